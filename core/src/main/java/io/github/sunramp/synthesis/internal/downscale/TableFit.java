package io.github.sunramp.synthesis.internal.downscale;

import io.github.sunramp.internal.statistics.Interpolation;
import io.github.sunramp.internal.statistics.LeastSquares;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Erf;

/** Reads a stage's tables off measured samples: the index in broken cloud, the activity, and what foretells it. */
final class TableFit {
    /** Cloud is broken where the index within an interval has this standard deviation, under a sky this bright. */
    private static final double BROKEN = 0.2;

    private static final double HIGH_SUN = 300;

    /** A site's quantiles count half when they rest on this many intervals. */
    private static final double FEW = 50;

    private final RefinementStage stage;
    private final Map<CalibrationTarget, Double> targets;
    private final double priorWeight;

    /** Takes the targets with their weights, which sum to 1 or less, and the weight of the prior beside that. */
    TableFit(RefinementStage stage, Map<CalibrationTarget, Double> targets, double priorWeight) {
        this.stage = stage;
        this.targets = targets;
        this.priorWeight = priorWeight;
    }

    StageConstants fit(StageConstants prior) {
        Blend quantiles = new Blend(prior.quantiles(), i -> IndexCurve.scoreOf(i, stage), 0.01);
        int brokenStep = stage.fittedSteps().get(1);
        targets.forEach((target, weight) -> {
            if (Math.abs(target.step / brokenStep - 1) < 0.3) {
                double[] broken = brokenIndices(target);
                quantiles.add(
                        broken,
                        weight * stage.fittedSteps().size() * broken.length / (broken.length + FEW * target.width));
            }
        });
        IndexCurve curve = new IndexCurve(quantiles.table());
        List<CalibrationTarget> order = List.copyOf(targets.keySet());
        List<List<double[]>> measured = order.stream()
                .map(target -> target.pieces.stream()
                        .map(piece -> activities(piece, target.width, curve))
                        .toList())
                .toList();
        Blend activities = new Blend(prior.activities(), i -> i - (StageConstants.ACTIVITIES - 1) / 2.0, 0.05);
        for (int t = 0; t < order.size(); t++) {
            activities.add(
                    measured.get(t).stream()
                            .flatMapToDouble(Arrays::stream)
                            .filter(Double::isFinite)
                            .toArray(),
                    targets.getOrDefault(order.get(t), 0.0));
        }
        StageConstants tables =
                new StageConstants(quantiles.table(), activities.table(), prior.weights(), prior.texture());
        LeastSquares equations = new LeastSquares(prior.weights(), 0.02 * priorWeight);
        for (int t = 0; t < order.size(); t++) {
            regress(order.get(t), measured.get(t), tables, curve, equations);
        }
        return new StageConstants(tables.quantiles(), tables.activities(), equations.solve(), prior.texture());
    }

    private static double[] brokenIndices(CalibrationTarget target) {
        DoubleStream.Builder broken = DoubleStream.builder();
        double[] index = new double[target.width];
        for (CalibrationTarget.Piece piece : target.pieces) {
            for (int i = 0; i < piece.means().size(); i++) {
                if (piece.means().mean(i) > 0 && piece.means().sky(i) > HIGH_SUN) {
                    indices(piece, i, index);
                    double mean = piece.means().mean(i) / piece.means().sky(i);
                    double squares = 0;
                    for (double k : index) {
                        squares += (k - mean) * (k - mean);
                    }
                    if (squares > BROKEN * BROKEN * index.length) {
                        Arrays.stream(index).forEach(k -> broken.add(Interpolation.clamp(k, 0.01, 1.7)));
                    }
                }
            }
        }
        return broken.build().toArray();
    }

    private static void indices(CalibrationTarget.Piece piece, int interval, double[] index) {
        piece.means().sky(interval, index.length, index, 0);
        for (int j = 0; j < index.length; j++) {
            index[j] = piece.values()[interval * index.length + j] / index[j];
        }
    }

    /** The activity of each interval; NaN outside daylight. */
    private static double[] activities(CalibrationTarget.Piece piece, int width, IndexCurve curve) {
        double[] activities = new double[piece.means().size()];
        double[] index = new double[width];
        Arrays.fill(activities, Double.NaN);
        for (int i = 0; i < activities.length; i++) {
            if (piece.means().mean(i) >= RampFigures.DAYLIGHT && piece.means().sky(i) > 50) {
                indices(piece, i, index);
                double squares = 0;
                double before = curve.thinness(index[0]);
                for (int j = 1; j < width; j++) {
                    double now = curve.thinness(index[j]);
                    squares += (now - before) * (now - before);
                    before = now;
                }
                activities[i] = Math.log(5e-4 + Math.sqrt(squares / (width - 1)));
            }
        }
        return activities;
    }

    /** Bright intervals weigh more, as their ramps do. */
    private void regress(
            CalibrationTarget target,
            List<double[]> activities,
            StageConstants tables,
            IndexCurve curve,
            LeastSquares equations) {
        double position = stage.position(target.step);
        double each = targets.getOrDefault(target, 0.0) * target.step / (3600 * target.hours() * 500);
        double[] row = new double[2 * ActivityPredictors.COUNT];
        for (int p = 0; p < activities.size(); p++) {
            Intervals means = target.pieces.get(p).means();
            ActivityPredictors predictors = new ActivityPredictors(means, curve);
            for (int i = 0; i < means.size(); i++) {
                if (!Double.isNaN(activities.get(p)[i])) {
                    predictors.write(i, row);
                    for (int j = 0; j < ActivityPredictors.COUNT; j++) {
                        row[ActivityPredictors.COUNT + j] = position * row[j];
                        row[j] *= 1 - position;
                    }
                    equations.add(row, tables.score(activities.get(p)[i]), each * means.sky(i));
                }
            }
        }
    }

    /** A weighted mean of tables of quantiles, each entry at a normal score of its own. */
    private final class Blend {
        private final double[] sums;
        private final IntToDoubleFunction scores;
        private final double leastRise;
        private double total = priorWeight;

        Blend(double[] prior, IntToDoubleFunction scores, double leastRise) {
            this.sums = Arrays.stream(prior).map(value -> priorWeight * value).toArray();
            this.scores = scores;
            this.leastRise = leastRise;
        }

        void add(double[] sample, double weight) {
            if (sample.length > 0) {
                Arrays.sort(sample);
                total += weight;
                for (int i = 0; i < sums.length; i++) {
                    double share = Erf.erfc(-scores.applyAsDouble(i) / Math.sqrt(2)) / 2;
                    sums[i] += weight * Interpolation.interpolate(sample, share * (sample.length - 1));
                }
            }
        }

        double[] table() {
            double[] table = new double[sums.length];
            for (int i = 0; i < table.length; i++) {
                table[i] = i == 0 ? sums[i] / total : Math.max(sums[i] / total, table[i - 1] + leastRise);
            }
            return table;
        }
    }
}
