package io.github.sunramp.study.internal.motion;

import io.github.sunramp.internal.fourier.CrossCorrelations;
import io.github.sunramp.internal.statistics.Changes;
import io.github.sunramp.series.internal.Grids;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures the delays between sensors from their changes over one timescale. */
final class PairDelays {
    /** Longer delays are left to the coarser timescales. */
    private static final int MAX_LAG = 512;

    private static final double SLOWEST_M_S = 1;
    private static final double LEAST_CORRELATION = 0.4;

    /** Standard deviations by which a peak must top the highest one expected by chance. */
    private static final double MARGIN = 2.5;

    /** No delay is taken to be surer than this share of the peak's half width. */
    private static final double LEAST_MISMATCH = 0.1;

    private final List<SensorNetwork.Sensor> sensors;
    private final List<int[]> pairs;
    private final double step;
    private final Changes[] changes;
    private final int maxLag;
    private final double[][] products;
    private final double[] autocorrelation;
    private final double halfWidth;

    /** The standard deviation of the correlation of unrelated sensors, by Bartlett's formula. */
    private final double deviation;

    /** By |lag|: the highest chance peak to expect up to that lag, in Fisher's z. */
    private final double[] chance;

    PairDelays(List<SensorNetwork.Sensor> sensors, List<int[]> pairs, int halvings, int lag) {
        this.sensors = sensors;
        this.pairs = pairs;
        step = Math.scalb(Grids.seconds(sensors.get(0).series().step()), halvings);
        changes = sensors.stream()
                .map(sensor -> Changes.of(sensor.series().toArray(), halvings, lag))
                .toArray(Changes[]::new);
        maxLag = Math.min(MAX_LAG, changes[0].values().length / 3);
        Stream<int[]> selves = IntStream.range(0, changes.length).mapToObj(i -> new int[] {i, i});
        products = CrossCorrelations.of(
                Arrays.stream(changes).map(Changes::values).toArray(double[][]::new),
                Stream.concat(pairs.stream(), selves).toArray(int[][]::new),
                maxLag);
        autocorrelation = IntStream.rangeClosed(0, maxLag)
                .mapToDouble(this::meanAutocorrelation)
                .toArray();
        halfWidth = lagOfCorrelation(0.5);
        double samples =
                Arrays.stream(changes).mapToDouble(Changes::energy).average().orElseThrow();
        deviation =
                Math.sqrt((2 * Arrays.stream(autocorrelation).map(r -> r * r).sum() - 1) / samples);
        chance = IntStream.rangeClosed(0, maxLag)
                .mapToDouble(k -> deviation * Math.sqrt(2 * Math.log(2 + k / halfWidth)))
                .toArray();
    }

    /** The pairs that have a peak which chance does not explain. */
    List<PairDelay> measure() {
        return IntStream.range(0, pairs.size())
                .mapToObj(this::measure)
                .flatMap(Optional::stream)
                .toList();
    }

    /** The mismatch, in seconds, under which pairs count as equally good. */
    double leastMismatch() {
        return LEAST_MISMATCH * halfWidth * step;
    }

    private Optional<PairDelay> measure(int pair) {
        SensorNetwork.Sensor first = sensors.get(pairs.get(pair)[0]);
        SensorNetwork.Sensor second = sensors.get(pairs.get(pair)[1]);
        int reach = (int) Math.min(maxLag - 1, first.distanceTo(second) / SLOWEST_M_S / step + 2);
        int lag = likeliestPeak(pair, reach);
        // Ends and gaps tilt the raw sums, so the peak of the true correlation may lie a little to one side.
        while (Math.abs(lag) < reach) {
            int uphill = correlation(pair, lag + 1) > correlation(pair, lag - 1) ? lag + 1 : lag - 1;
            if (!(correlation(pair, uphill) > correlation(pair, lag))) {
                break;
            }
            lag = uphill;
        }
        if (Math.abs(lag) >= reach || !(correlation(pair, lag) > LEAST_CORRELATION)) {
            return Optional.empty();
        }
        // A cosine through the top three values gives the peak's place and height with less bias than a parabola.
        double before = correlation(pair, lag - 1);
        double top = correlation(pair, lag);
        double after = correlation(pair, lag + 1);
        double frequency = Math.acos((before + after) / (2 * top));
        double phase = Math.atan((after - before) / (2 * top * Math.sin(frequency)));
        double peak = Math.min(1, top / Math.cos(phase));
        double evidence = fisher(peak) - chance[Math.abs(lag)] - MARGIN * deviation;
        if (!(evidence > 0)) {
            return Optional.empty();
        }
        double mismatch = lagOfCorrelation(peak) * step;
        return Optional.of(new PairDelay(
                second.east() - first.east(),
                second.north() - first.north(),
                (lag + phase / frequency) * step,
                mismatch,
                Math.hypot(mismatch, leastMismatch()) / (peak * peak),
                evidence));
    }

    /** The peak that most exceeds chance, so that of two like peaks the nearer wins; {@code reach} if there is none. */
    private int likeliestPeak(int pair, int reach) {
        double[] sums = products[pair];
        double norm = Math.sqrt(changes[pairs.get(pair)[0]].energy() * changes[pairs.get(pair)[1]].energy());
        int best = reach;
        double bestExcess = 0;
        for (int lag = -reach; lag <= reach; lag++) {
            double sum = sums[maxLag + lag];
            if (sum > 0 && sum >= sums[maxLag + lag - 1] && sum >= sums[maxLag + lag + 1]) {
                double excess = fisher(sum / norm) - chance[Math.abs(lag)];
                if (excess > bestExcess) {
                    best = lag;
                    bestExcess = excess;
                }
            }
        }
        return best;
    }

    /** Over the samples that both sensors have at that lag. */
    private double correlation(int pair, int lag) {
        Changes first = changes[pairs.get(pair)[0]];
        Changes second = changes[pairs.get(pair)[1]];
        return products[pair][maxLag + lag]
                / Math.sqrt(first.energyShared(second, lag) * second.energyShared(first, -lag));
    }

    private double meanAutocorrelation(int lag) {
        double sum = 0;
        double energy = 0;
        for (int s = 0; s < changes.length; s++) {
            sum += products[pairs.size() + s][maxLag + lag];
            energy += products[pairs.size() + s][maxLag];
        }
        return sum / energy;
    }

    /** Where the autocorrelation first falls below a value. Near its top, √(1 − r) is linear in the lag. */
    private double lagOfCorrelation(double correlation) {
        for (int lag = 1; lag <= maxLag; lag++) {
            if (autocorrelation[lag] < correlation) {
                double near = Math.sqrt(Math.max(0, 1 - autocorrelation[lag - 1]));
                return lag - 1 + (Math.sqrt(1 - correlation) - near) / (Math.sqrt(1 - autocorrelation[lag]) - near);
            }
        }
        return maxLag;
    }

    private static double fisher(double correlation) {
        double capped = Math.min(0.99, correlation);
        return 0.5 * Math.log((1 + capped) / (1 - capped));
    }
}
