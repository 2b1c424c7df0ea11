package io.github.sunramp.study.internal.motion;

import io.github.sunramp.internal.statistics.Quantiles;
import io.github.sunramp.internal.statistics.RobustFit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/**
 * A cloud velocity fitted to the delays of one timescale.
 *
 * <p>A pair d metres apart peaks at the delay s·d, where the slowness s is square to the cloud edges. That is the way
 * the clouds move only if they are round or lie square to the wind. The heights of the peaks settle it: pairs stay most
 * alike along the wind. So the squared mismatch is fitted as dᵀN d, the direction u is that of (N + εI)⁻¹s, and the speed
 * is 1/(s·u). Under straight bands N is 0, and u is the direction of s.
 *
 * @param east m/s
 * @param north m/s
 * @param error the relative standard error of the slowness; good for comparing fits only, as pairs are not independent
 * @param quality from 0 to 1, as {@code CloudMotionEstimate.quality()} defines it
 * @param pairs the number of pairs that agree with the fit
 * @param longestDelay among those, in seconds
 * @param slowing the factor by which {@link FieldChange} has lowered the speed
 */
record MotionFit(
        double east,
        double north,
        double error,
        double quality,
        int pairs,
        double longestDelay,
        Shape shape,
        double slowing) {
    /**
     * What N says.
     *
     * @param turn radians by which N would turn the motion from s, were it trusted fully
     * @param change the squared mismatch over the squared delay, for a pair in line with the motion; 0 if N is unknown
     * @param doubt a bound on the standard error of {@code change}
     */
    record Shape(double turn, double change, double doubt) {
        double leastChange() {
            return Math.max(0, change - doubt / 2);
        }

        double mostChange() {
            return Math.max(0, change) + doubt;
        }
    }

    /** Under this many pairs, N is not fitted and the direction is that of s. */
    static final int PAIRS_FOR_SHAPE = 8;

    /** A fit of lower quality is no estimate. */
    static final double LEAST_QUALITY = 0.5;

    private static final double MOST_ERROR = 0.3;
    private static final int TRIALS = 300;

    // Bounds on the scatter of delays, in spreads.
    private static final double LEAST_SCATTER = 0.02;
    private static final double MOST_SCATTER = 0.5;

    /** A pair agrees if it misses by under its spread, or by under this share of its delay. */
    private static final double AGREEMENT = 0.2;

    /** The least ε/|s|²: a mismatch that grows this slowly with distance is within the errors of interpolation. */
    private static final double LEAST_DAMPING = 0.002;

    private static final double DISTINCT_BEARINGS = Math.toRadians(5);

    /** Empty unless pairs in three directions agree: any two fit some vector. */
    static Optional<MotionFit> of(List<PairDelay> delays, double leastMismatch) {
        if (!spansThreeBearings(delays)) {
            return Optional.empty();
        }
        return RobustFit.of(
                        delays.stream()
                                .map(pair -> new double[] {pair.east(), pair.north()})
                                .toArray(double[][]::new),
                        delays.stream().mapToDouble(PairDelay::delay).toArray(),
                        (row, fitted) -> delays.get(row).spread(),
                        consensus(delays),
                        // The delays around a triangle add up whatever the wind, so a close fit to few proves little.
                        Math.max(LEAST_SCATTER, 1.0 / delays.size()),
                        MOST_SCATTER)
                .flatMap(slowness -> fromSlowness(delays, slowness, leastMismatch));
    }

    double speed() {
        return Math.hypot(east, north);
    }

    double weight() {
        return 1 / (error * error);
    }

    boolean isSound() {
        return quality >= LEAST_QUALITY && error <= MOST_ERROR;
    }

    boolean hasShape() {
        return shape.doubt() > 0;
    }

    MotionFit slowedBy(double factor) {
        return new MotionFit(east / factor, north / factor, error, quality, pairs, longestDelay, shape, factor);
    }

    private static Optional<MotionFit> fromSlowness(List<PairDelay> delays, RobustFit slowness, double leastMismatch) {
        double se = slowness.coefficient(0);
        double sn = slowness.coefficient(1);
        double squared = se * se + sn * sn;
        List<PairDelay> agreeing = delays.stream()
                .filter(pair ->
                        Math.abs(pair.miss(se, sn)) < Math.max(pair.spread(), AGREEMENT * Math.abs(pair.delay())))
                .toList();
        if (!spansThreeBearings(agreeing) || squared == 0) {
            return Optional.empty();
        }
        double unexplained = medianSize(agreeing, pair -> pair.miss(se, sn)) / medianSize(agreeing, PairDelay::delay);
        double quality = unexplained < 1 ? (1 - unexplained) * evidence(agreeing) / evidence(delays) : 0;
        // The less the delays look like those of a frozen pattern, the less its shape is trusted.
        // At the least quality, the damping is as large as the N of round features.
        double distrust = (1 - quality) / (1 - LEAST_QUALITY);
        double damping = (LEAST_DAMPING + distrust * distrust) * squared;
        double length = medianSize(agreeing, pair -> Math.hypot(pair.east(), pair.north()));
        Optional<RobustFit> mismatch = fitMismatch(agreeing, length, leastMismatch);
        double[] way = mismatch.map(fit -> direction(fit, se, sn, damping * length * length, leastMismatch))
                .orElse(new double[] {se, sn});
        double along = se * way[0] + sn * way[1];
        double turn = mismatch.map(
                        fit -> direction(fit, se, sn, LEAST_DAMPING * squared * length * length, leastMismatch))
                .map(free -> Math.abs(Math.atan2(se * free[1] - sn * free[0], se * free[0] + sn * free[1])))
                .orElse(0.0);
        return Optional.of(new MotionFit(
                way[0] / along,
                way[1] / along,
                Math.sqrt((slowness.variance(0) + slowness.variance(1)) / squared),
                quality,
                agreeing.size(),
                agreeing.stream()
                        .mapToDouble(pair -> Math.abs(pair.delay()))
                        .max()
                        .orElseThrow(),
                mismatch.map(fit -> shape(fit, turn, way[0] / along / length, way[1] / along / length))
                        .orElse(new Shape(0, 0, 0)),
                1));
    }

    /** The velocity is in the unit of length that N was fitted in. */
    private static Shape shape(RobustFit fit, double turn, double east, double north) {
        return new Shape(
                turn,
                east * east * fit.coefficient(0)
                        + 2 * east * north * fit.coefficient(1)
                        + north * north * fit.coefficient(2),
                doubt(fit) * (east * east + north * north));
    }

    private static double doubt(RobustFit mismatch) {
        return Math.sqrt(mismatch.variance(0) + 2 * mismatch.variance(1) + mismatch.variance(2));
    }

    /** Of the slownesses that two pairs give exactly, the one with the most evidence near it. */
    private static double[] consensus(List<PairDelay> delays) {
        Random random = new Random(1);
        double[] best = {0, 0};
        double bestSupport = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            PairDelay a = delays.get(random.nextInt(delays.size()));
            PairDelay b = delays.get(random.nextInt(delays.size()));
            double determinant = a.east() * b.north() - a.north() * b.east();
            double se = (a.delay() * b.north() - b.delay() * a.north()) / determinant;
            double sn = (b.delay() * a.east() - a.delay() * b.east()) / determinant;
            double support = 0;
            for (PairDelay pair : delays) {
                double miss = pair.miss(se, sn) / (MOST_SCATTER * pair.spread());
                support += pair.evidence() / (1 + miss * miss);
            }
            if (support > bestSupport) { // never for parallel pairs, whose support is 0 or NaN
                best = new double[] {se, sn};
                bestSupport = support;
            }
        }
        return best;
    }

    /** (N + εI)⁻¹s, up to a positive factor. */
    private static double[] direction(RobustFit fit, double se, double sn, double damping, double leastMismatch) {
        double ee = fit.coefficient(0);
        double en = fit.coefficient(1);
        double nn = fit.coefficient(2);
        double leastEigenvalue = (ee + nn) / 2 - Math.hypot((ee - nn) / 2, en);
        double added = damping + doubt(fit) + leastMismatch * leastMismatch + Math.max(0, -leastEigenvalue);
        return new double[] {(nn + added) * se - en * sn, (ee + added) * sn - en * se};
    }

    /** N, with distances in units of {@code length}, and a constant that takes up sensor noise. */
    private static Optional<RobustFit> fitMismatch(List<PairDelay> pairs, double length, double leastMismatch) {
        if (pairs.size() < PAIRS_FOR_SHAPE) {
            return Optional.empty();
        }
        double[][] rows = new double[pairs.size()][];
        double[] squares = new double[pairs.size()];
        for (int i = 0; i < rows.length; i++) {
            double east = pairs.get(i).east() / length;
            double north = pairs.get(i).north() / length;
            rows[i] = new double[] {east * east, 2 * east * north, north * north, 1};
            squares[i] = pairs.get(i).mismatch() * pairs.get(i).mismatch();
        }
        RobustFit.Spread spread =
                (row, fitted) -> (Math.max(0, fitted) + squares[row]) / 2 + leastMismatch * leastMismatch;
        return RobustFit.of(rows, squares, spread, new double[4], LEAST_SCATTER, Double.MAX_VALUE);
    }

    private static boolean spansThreeBearings(List<PairDelay> pairs) {
        List<Double> bearings = new ArrayList<>();
        for (int i = 0; i < pairs.size() && bearings.size() < 3; i++) {
            double bearing = Math.atan2(pairs.get(i).east(), pairs.get(i).north());
            if (bearings.stream()
                    .allMatch(seen -> Math.abs(Math.IEEEremainder(bearing - seen, Math.PI)) > DISTINCT_BEARINGS)) {
                bearings.add(bearing);
            }
        }
        return bearings.size() == 3;
    }

    private static double medianSize(List<PairDelay> pairs, ToDoubleFunction<PairDelay> value) {
        return Quantiles.of(pairs.stream().mapToDouble(value).map(Math::abs).toArray(), 0.5);
    }

    private static double evidence(List<PairDelay> pairs) {
        return pairs.stream().mapToDouble(PairDelay::evidence).sum();
    }
}
