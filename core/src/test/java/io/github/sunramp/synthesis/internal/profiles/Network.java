package io.github.sunramp.synthesis.internal.profiles;

import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.testkit.PlainCsv;
import io.github.sunramp.testkit.SharedData;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A measured network, against which profiles get three scores: each point, their mean, and pairs. */
final class Network {
    private static final int[] TIMESCALES = {1, 10, 30, 60, 120, 300};

    final String site;
    final PlantLayout layout;
    final CloudMotion clouds;
    final TimeSeriesTable table;
    private final int[] inputs;
    private final int[] lags;
    private final long step;
    private final double[][] measured;
    private final double[][] figures;
    private final double[] figuresOfMean;

    private Network(String file, CloudMotion clouds) {
        this.site = file.substring(0, file.indexOf('/'));
        this.clouds = clouds;
        table = SharedData.csv("data/networks/" + file).table().completeColumns();
        layout = SharedData.layout(site).select(table.names());
        inputs = every(Math.max(1, layout.size() / 17), layout.size());
        step = table.column(0).step().toSeconds();
        lags = Arrays.stream(TIMESCALES)
                .filter(t -> t >= step)
                .map(t -> (int) (t / step))
                .toArray();
        measured = arrays(table);
        figures = Arrays.stream(inputs).mapToObj(i -> logFigures(measured[i])).toArray(double[][]::new);
        figuresOfMean = logFigures(sum(measured));
    }

    /** The eight files. */
    static List<Network> all() {
        PlainCsv card = SharedData.csv("reference/scorecard.csv");
        return IntStream.range(0, card.rowCount())
                .filter(row -> card.text(row, "file").contains("/"))
                .mapToObj(row -> new Network(
                        card.text(row, "file"),
                        CloudMotion.of(card.number(row, "speed_m_s"), card.number(row, "toward_deg"))))
                .toList();
    }

    /**
     * The three scores of the profiles that are made from each input sensor's id.
     *
     * @param mostSamples thins the inputs so that they hold about this many samples in all
     * @param mostPoints thins the points whose pairs are compared to about this many
     */
    double[] scores(Function<String, TimeSeriesTable> profiles, int mostSamples, int mostPoints) {
        int[] paired = every(1 + (layout.size() - 1) / mostPoints, layout.size());
        double[] correlations = correlations(measured, paired);
        int[] taken = every(1 + inputs.length * measured[0].length / mostSamples, inputs.length);
        double[] scores = new double[3];
        for (int input : taken) {
            double[][] made = arrays(profiles.apply(table.names().get(inputs[input])));
            double[] bias = new double[figuresOfMean.length];
            for (int other = 0; other < inputs.length; other++) {
                if (other != input) {
                    double[] error = minus(logFigures(made[inputs[other]]), figures[other]);
                    Arrays.setAll(bias, f -> bias[f] + error[f] / (inputs.length - 1));
                }
            }
            scores[0] += meanSize(bias) / taken.length;
            scores[1] += meanSize(minus(logFigures(sum(made)), figuresOfMean)) / taken.length;
            // A combiner that never changes has no correlation.
            scores[2] += Math.sqrt(Arrays.stream(minus(correlations(made, paired), correlations))
                            .filter(Double::isFinite)
                            .map(error -> error * error)
                            .average()
                            .orElseThrow())
                    / taken.length;
        }
        return scores;
    }

    /** The logarithms of the lagged ramps' standard deviation, 99th percentile and maximum, at each timescale. */
    private double[] logFigures(double[] series) {
        return Arrays.stream(lags)
                .mapToObj(lag -> figures(ramps(series, lag)))
                .flatMapToDouble(Arrays::stream)
                .map(Math::log)
                .toArray();
    }

    private static double[] figures(double[] ramps) {
        double deviation = deviation(ramps, mean(ramps));
        double rank = 0.99 * (ramps.length - 1);
        int wanted = ramps.length - (int) rank;
        // Only the largest ramps are sorted.
        double[] large = new double[ramps.length];
        int count = 0;
        for (double least = 3 * deviation; count < wanted; least = 0.7 * least - 1e-9) {
            count = 0;
            for (double ramp : ramps) {
                if (Math.abs(ramp) >= least) {
                    large[count++] = Math.abs(ramp);
                }
            }
        }
        Arrays.sort(large, 0, count);
        double below = large[count - wanted];
        return new double[] {deviation, below + rank % 1 * (large[count - wanted + 1] - below), large[count - 1]};
    }

    private double[] correlations(double[][] columns, int[] paired) {
        return Arrays.stream(lags)
                .filter(lag -> lag * step >= 10)
                .mapToObj(lag -> Arrays.stream(paired)
                        .mapToObj(point -> standardised(ramps(columns[point], lag)))
                        .toList())
                .flatMapToDouble(ramps -> IntStream.range(0, ramps.size())
                        .boxed()
                        .flatMapToDouble(a -> IntStream.range(0, a).mapToDouble(b -> dot(ramps.get(a), ramps.get(b)))))
                .toArray();
    }

    private static double[] standardised(double[] values) {
        double mean = mean(values);
        double scale = 1 / deviation(values, mean) / Math.sqrt(values.length - 1);
        for (int i = 0; i < values.length; i++) {
            values[i] = (values[i] - mean) * scale;
        }
        return values;
    }

    private static double deviation(double[] values, double mean) {
        return Math.sqrt((dot(values, values) - values.length * mean * mean) / (values.length - 1));
    }

    private static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }

    private static double dot(double[] a, double[] b) {
        double even = 0;
        double odd = a.length % 2 == 0 ? 0 : a[a.length - 1] * b[a.length - 1];
        for (int i = 0; i + 1 < a.length; i += 2) {
            even += a[i] * b[i];
            odd += a[i + 1] * b[i + 1];
        }
        return even + odd;
    }

    private static double[] ramps(double[] series, int lag) {
        return minus(Arrays.copyOfRange(series, lag, series.length), series);
    }

    /** Overwrites the first array. */
    private static double[] minus(double[] a, double[] b) {
        for (int i = 0; i < a.length; i++) {
            a[i] -= b[i];
        }
        return a;
    }

    private static double[] sum(double[][] columns) {
        double[] negated = new double[columns[0].length];
        Arrays.stream(columns).forEach(column -> minus(negated, column));
        return minus(new double[negated.length], negated);
    }

    private static double meanSize(double[] values) {
        return Arrays.stream(values).map(Math::abs).average().orElseThrow();
    }

    private static int[] every(int stride, int count) {
        return IntStream.range(0, count).filter(i -> i % stride == 0).toArray();
    }

    private static double[][] arrays(TimeSeriesTable table) {
        return table.names().stream().map(name -> table.column(name).toArray()).toArray(double[][]::new);
    }
}
