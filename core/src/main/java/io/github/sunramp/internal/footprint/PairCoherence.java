package io.github.sunramp.internal.footprint;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The mean over a footprint's pairs of cos(2π·q·a)·exp(−q·√((α·a)² + (β·c)²)), where a and c are a pair's separations
 * along and across a direction and q is a wave number. Values are computed at fixed wave numbers when first needed, and
 * interpolated between them. Thread-safe.
 */
public final class PairCoherence {
    private static final double ALPHA = 1;
    private static final double BETA = 4;

    /** The term is tabulated for q·distance from 2^LOWEST, under which it is 1, to 2^HIGHEST, over which it is 0. */
    private static final int LOWEST = -24;

    private static final int HIGHEST = 5;
    private static final int TERMS = (HIGHEST - LOWEST) * Separations.PER_OCTAVE;

    /** Wave numbers lie this many distance nodes apart. */
    private static final int STRIDE = 2;

    /** Nodes are computed this many at a time, so that the separations are read once for them all. */
    private static final int BATCH = 4;

    /** Angles from 0 to 90 degrees off the direction. */
    private static final int FOLDED = 91;

    private static final int ANY_DIRECTION = -1;
    private static final double[][] TERM_BY_ANGLE = terms();
    private static final double[][] MEAN_TERM = meanTerms();
    private static final double[] COHERENT =
            DoubleStream.generate(() -> 1).limit(FOLDED).toArray();
    private static final double[] INCOHERENT = new double[FOLDED];

    private final Separations separations;
    private final boolean manyDirections;
    private final Map<Double, Map<Integer, double[]>> batchesByDirection = new ConcurrentHashMap<>();

    /**
     * The coherence of a footprint.
     *
     * @param manyDirections whether to compute whole degrees only, and interpolate the others from them: that costs
     *     four times as much for one direction, but no more for thousands than for 180
     */
    public PairCoherence(Separations separations, boolean manyDirections) {
        this.manyDirections = manyDirections;
        this.separations = separations;
    }

    /** The mean at each wave number, averaged over all directions. */
    public double[] at(double[] waveNumbers) {
        return new Curve(ANY_DIRECTION).at(waveNumbers);
    }

    /** The mean at each wave number, for a direction in degrees counter-clockwise from the x axis. */
    public double[] at(double[] waveNumbers, double degrees) {
        double direction = degrees - Separations.ANGLES * Math.floor(degrees / Separations.ANGLES);
        int below = (int) direction;
        if (!manyDirections || direction == below) {
            return new Curve(direction).at(waveNumbers);
        }
        double[] means = new double[waveNumbers.length];
        for (int k = 0; k < 4; k++) {
            double weight = cubicWeight(k, direction - below);
            double[] whole = new Curve(Math.floorMod(below - 1 + k, Separations.ANGLES)).at(waveNumbers);
            Arrays.setAll(means, i -> means[i] + weight * whole[i]);
        }
        return means;
    }

    /** The weight of node k, from 0 to 3, in the cubic at t between nodes 1 and 2. */
    private static double cubicWeight(int k, double t) {
        double[] unit = new double[4];
        unit[k] = 1;
        return Curve.cubic(unit, t);
    }

    /** About the mean of √((α·a)² + (β·c)²), which sets how long the filter's response lasts. */
    public double meanDecayLength() {
        return (ALPHA + 2 * BETA) / 3.3 * separations.meanDistance();
    }

    private static double[][] terms() {
        double[][] terms = new double[TERMS][FOLDED];
        for (int angle = 0; angle <= 90; angle++) {
            double along = Math.cos(Math.toRadians(angle));
            double decay = Math.hypot(ALPHA * along, BETA * Math.sin(Math.toRadians(angle)));
            for (int n = 0; n < TERMS; n++) {
                double cycles = Math.exp(Math.log(2) * (LOWEST + n / (double) Separations.PER_OCTAVE));
                terms[n][angle] = Math.cos(2 * Math.PI * cycles * along) * Math.exp(-cycles * decay);
            }
        }
        Arrays.stream(terms).forEach(PairCoherence::sharpen);
        return sharpenedInDistance(terms);
    }

    /** Takes out the blur of sharing pairs between two distances, whose nodes are even in the logarithm. */
    private static double[][] sharpenedInDistance(double[][] plain) {
        double spacing = Math.log(2) / Separations.PER_OCTAVE;
        double[][] terms = plain.clone();
        for (int n = 1; n < TERMS - 1; n++) {
            terms[n] = new double[FOLDED];
            for (int angle = 0; angle <= 90; angle++) {
                double slope = (plain[n + 1][angle] - plain[n - 1][angle]) / 2;
                double bend = plain[n + 1][angle] - 2 * plain[n][angle] + plain[n - 1][angle];
                terms[n][angle] = plain[n][angle] - (bend - spacing * slope) / 12;
            }
        }
        return terms;
    }

    /** Sharing pairs between two angles blurs them by a variance of 1/6; this takes that out again. */
    private static void sharpen(double[] byAngle) {
        double[] plain = byAngle.clone();
        for (int angle = 0; angle <= 90; angle++) {
            byAngle[angle] -= (plain[Math.abs(angle - 1)] - 2 * plain[angle] + plain[90 - Math.abs(89 - angle)]) / 12;
        }
    }

    private static double[][] meanTerms() {
        return Arrays.stream(TERM_BY_ANGLE)
                .map(terms -> new double[] {(Arrays.stream(terms).sum() - (terms[0] + terms[90]) / 2) / 90})
                .toArray(double[][]::new);
    }

    /** The curve for one direction. Node n is at the wave number 2^(LOWEST + n·STRIDE/PER_OCTAVE)/NEAREST. */
    private final class Curve {
        private final double direction;
        private final Map<Integer, double[]> batches;
        private final double[] @Nullable [] folded = new double[separations.size()][];

        Curve(double direction) {
            this.direction = direction;
            this.batches = batchesByDirection.computeIfAbsent(direction, key -> new ConcurrentHashMap<>());
        }

        double[] at(double[] waveNumbers) {
            double[] means = new double[waveNumbers.length];
            double[] y = new double[4];
            int loaded = Integer.MIN_VALUE;
            for (int i = 0; i < means.length; i++) {
                if (waveNumbers[i] == 0) {
                    means[i] = 1;
                    continue;
                }
                double octaves = Math.log(waveNumbers[i] * Separations.NEAREST) / Math.log(2) - LOWEST;
                double position = Math.max(-1e6, Math.min(1e6, octaves * Separations.PER_OCTAVE / STRIDE));
                int node = (int) Math.floor(position);
                if (node != loaded) {
                    Arrays.setAll(y, k -> atNode(node - 1 + k));
                    loaded = node;
                }
                means[i] = cubic(y, position - node);
            }
            return means;
        }

        private static double cubic(double[] y, double t) {
            return t * (t - 1) * ((t + 1) * y[3] - (t - 2) * y[0]) / 6
                    + (t + 1) * (t - 2) * ((t - 1) * y[1] - t * y[2]) / 2;
        }

        private double atNode(int node) {
            return batches.computeIfAbsent(Math.floorDiv(node, BATCH), this::batch)[Math.floorMod(node, BATCH)];
        }

        private double[] batch(int batch) {
            double[] sums = new double[BATCH];
            Arrays.fill(sums, separations.coincident());
            for (int k = 0, n = batch * BATCH * STRIDE; k < separations.size() && n < TERMS; k++, n++) {
                if (separations.ringShare(k) != 0) {
                    addRing(ring(k), n, sums);
                }
            }
            return sums;
        }

        private void addRing(double[] ring, int n, double[] sums) {
            double[] first = term(n);
            double[] second = term(n + STRIDE);
            double[] third = term(n + 2 * STRIDE);
            double[] fourth = term(n + 3 * STRIDE);
            double s0 = 0;
            double s1 = 0;
            double s2 = 0;
            double s3 = 0;
            for (int angle = 0; angle < ring.length; angle++) {
                s0 += ring[angle] * first[angle];
                s1 += ring[angle] * second[angle];
                s2 += ring[angle] * third[angle];
                s3 += ring[angle] * fourth[angle];
            }
            sums[0] += s0;
            sums[1] += s1;
            sums[2] += s2;
            sums[3] += s3;
        }

        private double[] term(int n) {
            if (n < 0) {
                return COHERENT;
            }
            if (n >= TERMS) {
                return INCOHERENT;
            }
            return direction == ANY_DIRECTION ? MEAN_TERM[n] : TERM_BY_ANGLE[n];
        }

        /** A distance's shares by their angle off the direction. */
        private double[] ring(int k) {
            double[] ring = folded[k];
            if (ring == null) {
                ring = direction == ANY_DIRECTION ? new double[] {separations.ringShare(k)} : new double[FOLDED];
                int below = (int) direction;
                for (int whole = 0; direction != ANY_DIRECTION && whole < 4; whole++) {
                    double weight = cubicWeight(whole, direction - below);
                    int axis = Math.floorMod(below - 1 + whole, Separations.ANGLES);
                    for (int angle = 0; weight != 0 && angle < Separations.ANGLES; angle++) {
                        int off = Math.abs(angle - axis);
                        ring[Math.min(off, Separations.ANGLES - off)] += weight * separations.share(k, angle);
                    }
                }
                folded[k] = ring;
            }
            return ring;
        }
    }
}
