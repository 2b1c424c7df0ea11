package io.github.sunramp.internal.footprint;

import io.github.sunramp.internal.statistics.Sums;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * How the ordered pairs of a footprint's points are spread over distance and direction. A sum over pairs becomes a sum
 * over this table, whose size does not depend on the number of points. Each pair is shared between the nodes around it,
 * which keeps the error of such a sum near 0.001%. Once built it is only read.
 */
public final class Separations {
    /** Nodes each time the distance doubles. */
    static final int PER_OCTAVE = 64;

    /** Nodes over half a turn: one a degree, counter-clockwise from the x axis. */
    static final int ANGLES = 180;

    /** The first node's distance; closer pairs count as one point. */
    static final double NEAREST = 0x1p-14;

    private static final double NODES_PER_LOG = PER_OCTAVE / Math.log(2);

    /** An octave is cut into 2^SLICE_BITS even slices, each narrower than the space between two nodes. */
    private static final int SLICE_BITS = 8;

    private static final int[] NODE_BY_SLICE = IntStream.range(0, 1 << SLICE_BITS)
            .map(slice -> node(NEAREST * (1 + Math.scalb((double) slice, -SLICE_BITS))))
            .toArray();

    private static final int SLOPES = 1024;
    private static final double[] DEGREES_BY_SLOPE = IntStream.rangeClosed(0, SLOPES + 1)
            .mapToDouble(i -> Math.toDegrees(Math.atan(i / (double) SLOPES)))
            .toArray();

    private final double[] distances;
    private final double[] shares;
    private final double[] ringShares;
    private double coincident;

    Separations(double longest) {
        int nodes = Math.max(0, node(Math.max(longest, NEAREST))) + 3;
        this.distances = new double[nodes];
        Arrays.setAll(distances, k -> NEAREST * Math.exp(k / NODES_PER_LOG));
        this.shares = new double[nodes * ANGLES];
        this.ringShares = new double[nodes];
    }

    /**
     * The separations of weighted points, fine enough for terms that oscillate. Handing near pairs to the mesh as soon as
     * {@link #ofPointsForDecay} does would put the gain 1.6% off for a dense line of points.
     */
    public static Separations ofPoints(double[] x, double[] y, double[] weights) {
        return PointPairs.separations(x, y, weights, 14);
    }

    /** The separations of weighted points in less time, fine enough for {@link #meanDecay} and {@link #mean} only. */
    public static Separations ofPointsForDecay(double[] x, double[] y, double[] weights) {
        return PointPairs.separations(x, y, weights, 10);
    }

    /** The separations within a surface, whose rings are as {@link ChordScan} takes them. */
    public static Separations ofSurface(List<double[][]> rings, double area) {
        return SurfacePairs.separations(rings, area);
    }

    /** The mean over all pairs of exp(−distance / length). */
    public double meanDecay(double length) {
        double sum = coincident;
        for (int k = 0; k < distances.length && distances[k] < 50 * length; k++) {
            sum += ringShares[k] == 0 ? 0 : ringShares[k] * Math.exp(-distances[k] / length);
        }
        return sum;
    }

    /** The mean distance over all pairs. */
    public double meanDistance() {
        return mean(distance -> distance);
    }

    /** The mean over all pairs of a smooth function of their distance. */
    public double mean(DoubleUnaryOperator ofDistance) {
        return coincident * ofDistance.applyAsDouble(0)
                + IntStream.range(0, size())
                        .mapToDouble(k -> ringShares[k] * ofDistance.applyAsDouble(distances[k]))
                        .sum();
    }

    /** The last node at or below a distance; negative under {@link #NEAREST}. */
    static int node(double distance) {
        return (int) Math.floor(Math.log(distance / NEAREST) * NODES_PER_LOG);
    }

    int size() {
        return distances.length;
    }

    double distance(int node) {
        return distances[node];
    }

    double coincident() {
        return coincident;
    }

    double share(int node, int angle) {
        return shares[node * ANGLES + angle];
    }

    double ringShare(int node) {
        return ringShares[node];
    }

    void addCoincident(double share) {
        coincident += share;
    }

    /** Adds pairs that lie (dx, dy) apart. */
    void add(double dx, double dy, double distance, double share) {
        if (distance <= NEAREST) {
            coincident += share;
            return;
        }
        int node = nodeByTable(distance);
        double upper = share * (distance - distances[node]) / (distances[node + 1] - distances[node]);
        double degrees = degrees(dx, dy);
        addAtNode(node, degrees, share - upper);
        addAtNode(node + 1, degrees, upper);
    }

    /** Adds pairs at a node's distance, in a direction from 0 to 180 degrees. */
    void addAtNode(int node, double degrees, double share) {
        int angle = Math.min(ANGLES - 1, (int) degrees);
        double next = share * (degrees - angle);
        shares[node * ANGLES + angle] += share - next;
        shares[node * ANGLES + (angle == ANGLES - 1 ? 0 : angle + 1)] += next;
    }

    /**
     * Makes the shares sum to 1. What sampling missed or added is charged to the far pairs, where it arose; the near
     * ones decide the fast ramps and are left as they are.
     */
    Separations finish() {
        double total = coincident;
        double moment = 0;
        for (int k = 0; k < size(); k++) {
            ringShares[k] = Sums.of(shares, k * ANGLES, (k + 1) * ANGLES);
            total += ringShares[k];
            moment += ringShares[k] * distances[k];
        }
        for (int k = 0; k < size() && moment > 0 && Math.abs(1 - total) > 1e-12; k++) {
            double factor = 1 + (1 - total) * distances[k] / moment;
            ringShares[k] *= factor;
            for (int i = k * ANGLES; i < (k + 1) * ANGLES; i++) {
                shares[i] *= factor;
            }
        }
        return this;
    }

    /** As {@link #node}, from the bits of the distance, because a logarithm would be much of the cost. */
    private int nodeByTable(double distance) {
        long bits = Double.doubleToRawLongBits(distance) - Double.doubleToRawLongBits(NEAREST);
        int slices = (int) (bits >>> (52 - SLICE_BITS));
        int node = (slices >>> SLICE_BITS) * PER_OCTAVE + NODE_BY_SLICE[slices & (NODE_BY_SLICE.length - 1)];
        return node + (int) (Double.doubleToRawLongBits(distances[node + 1] - distance) >>> 63);
    }

    /** The direction of a line from 0 to 180 degrees; a table, because Math.atan2 would be most of the cost. */
    private static double degrees(double dx, double dy) {
        double ax = Math.abs(dx);
        double ay = Math.abs(dy);
        double position = SLOPES * Math.min(ax, ay) / Math.max(ax, ay);
        int cell = (int) position;
        double low = DEGREES_BY_SLOPE[cell] + (position - cell) * (DEGREES_BY_SLOPE[cell + 1] - DEGREES_BY_SLOPE[cell]);
        // Signs in place of branches, which scattered points would mispredict half the time.
        double acute = 45 + Math.copySign(45 - low, ay - ax);
        return 90 - Math.copySign(90 - acute, dx * dy);
    }
}
