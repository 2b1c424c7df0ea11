package io.github.sunramp.synthesis.internal.downscale;

import io.github.sunramp.internal.Refusals;
import io.github.sunramp.internal.statistics.Interpolation;
import io.github.sunramp.internal.statistics.LeastSquares;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Fits the constants to measured records. The tables are read off the samples; the texture is then moved until the
 * records, averaged and downscaled again, ramp as they did. The less data there are, the nearer all stay to a prior.
 */
public final class Calibration {
    /** The least daylight, in hours of complete intervals, that a fit takes. */
    private static final double LEAST_HOURS = 0.5;

    private static final int ROUNDS = 4;
    private static final double NUDGE = 0.15;
    private static final double FARTHEST_MOVE = 1.5;

    private Calibration() {}

    /** The constants for some records of GHI by site. A stage for which none is fine enough keeps the prior's. */
    public static FittedConstants fit(FittedConstants prior, Map<Site, List<TimeSeries>> records) {
        FittedConstants fitted = new FittedConstants(stage -> fit(stage, prior.of(stage), targets(stage, records)));
        if (fitted.text().equals(prior.text())) {
            throw Refusals.of(
                    "reference-unusable",
                    "the reference has under {hours} hours of unbroken daylight at a step of 30 min or less",
                    "give a longer or finer record of GHI in W/m², best weeks of it at 1 s",
                    LEAST_HOURS);
        }
        return fitted;
    }

    /** One target for each site, fine step and coarse step, in an order that does not depend on the map's. */
    private static List<CalibrationTarget> targets(RefinementStage stage, Map<Site, List<TimeSeries>> records) {
        List<CalibrationTarget> targets = new ArrayList<>();
        records.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(
                        Comparator.comparingDouble(Site::latitude).thenComparingDouble(Site::longitude)))
                .forEach(site -> {
                    Map<Duration, List<TimeSeries>> byStep = new TreeMap<>();
                    for (TimeSeries record : site.getValue()) {
                        long joined = Math.max(1, Math.round(stage.unit() / Grids.seconds(record.step())));
                        if (record.size() >= joined) {
                            TimeSeries fine = record.blockMeans(record.step().multipliedBy(joined));
                            byStep.computeIfAbsent(fine.step(), step -> new ArrayList<>())
                                    .add(fine);
                        }
                    }
                    byStep.forEach((fine, alike) -> {
                        for (int coarse : stage.fittedSteps()) {
                            if (2 * Grids.seconds(fine) <= coarse) {
                                CalibrationTarget target = new CalibrationTarget(stage, fine, coarse);
                                alike.forEach(record -> target.add(record, ClearSky.at(site.getKey())));
                                targets.add(target);
                            }
                        }
                    });
                });
        targets.removeIf(target -> target.hours() < LEAST_HOURS);
        return targets;
    }

    private static StageConstants fit(RefinementStage stage, StageConstants prior, List<CalibrationTarget> targets) {
        if (targets.isEmpty()) {
            return prior;
        }
        // Sites weigh alike once they have well over this many hours, and the prior weighs as much as that.
        double priorHours = stage == RefinementStage.MINUTES ? 40 : 10;
        double priorWeight = priorHours
                * stage.fittedSteps().size()
                / targets.stream().mapToDouble(CalibrationTarget::hours).sum();
        Map<CalibrationTarget, Double> weights = new LinkedHashMap<>();
        targets.forEach(target -> weights.put(target, target.hours() / (target.hours() + priorHours)));
        double total = weights.values().stream().mapToDouble(w -> w).sum();
        weights.replaceAll((target, weight) -> weight / total);
        Map<CalibrationTarget, Double> atUnit = new LinkedHashMap<>(weights);
        atUnit.keySet().removeIf(target -> !target.isAtUnit());
        StageConstants tables = atUnit.isEmpty() ? prior : new TableFit(stage, atUnit, priorWeight).fit(prior);
        return tables.withTexture(texture(tables, weights, priorWeight));
    }

    /** Gauss–Newton steps on slopes that are measured once, with the same random numbers throughout. */
    private static double[] texture(StageConstants tables, Map<CalibrationTarget, Double> weights, double priorWeight) {
        List<Match> matches = weights.entrySet().stream()
                .map(entry -> new Match(entry.getKey(), entry.getValue(), tables))
                .toList();
        double[] moves = new double[tables.texture().length];
        for (int round = 0; round < ROUNDS; round++) {
            LeastSquares equations = new LeastSquares(new double[moves.length], 0.003 + 0.05 * priorWeight);
            for (Match match : matches) {
                match.addTo(equations, moves, round == 0 ? match.atStart : match.made(moves));
            }
            moves = Arrays.stream(equations.solve())
                    .map(move -> Interpolation.clamp(move, -FARTHEST_MOVE, FARTHEST_MOVE))
                    .toArray();
        }
        return moved(tables, moves);
    }

    private static double[] moved(StageConstants constants, double[] moves) {
        return IntStream.range(0, moves.length)
                .mapToDouble(i -> constants.texture()[i] + moves[i])
                .toArray();
    }

    /** A target's measured figures, and how the made ones answer to each entry of the texture. */
    private static final class Match {
        private final CalibrationTarget target;
        private final double weight;
        private final StageConstants tables;
        private final List<double[]> scores;
        private final double[] measured;
        private final double[] atStart;
        private final double[][] slopes;

        Match(CalibrationTarget target, double weight, StageConstants tables) {
            this.target = target;
            this.weight = weight;
            this.tables = tables;
            scores = target.scores(tables);
            measured = target.measured();
            int entries = tables.texture().length;
            atStart = made(new double[entries]);
            slopes = new double[measured.length][entries];
            for (int entry = 0; entry < entries; entry++) {
                double[] moves = new double[entries];
                moves[entry] = NUDGE;
                double[] nudged = made(moves);
                for (int figure = 0; figure < measured.length; figure++) {
                    slopes[figure][entry] = (nudged[figure] - atStart[figure]) / NUDGE;
                }
            }
        }

        double[] made(double[] moves) {
            return target.made(tables.withTexture(moved(tables, moves)), scores);
        }

        void addTo(LeastSquares equations, double[] moves, double[] made) {
            for (int figure = 0; figure < measured.length; figure++) {
                double wanted = measured[figure] - made[figure];
                for (int entry = 0; entry < moves.length; entry++) {
                    wanted += slopes[figure][entry] * moves[entry];
                }
                equations.add(slopes[figure], wanted, weight / measured.length);
            }
        }
    }
}
