package io.github.sunramp.internal.footprint;

import io.github.sunramp.internal.Interrupts;
import java.util.Arrays;

/** The pairs within a radius, visited one by one and weighted by their {@linkplain #nearness nearness}. For one thread. */
final class NearPairs {
    /** Nodes of the table of lags in one radius. */
    private static final int NODES = 128;

    private static final int WIDTH = 2 * NODES + 2;

    /** Closer pairs, as a share of the radius, would be blurred too much by the table. */
    private static final double CLOSE = 0.2;

    private final Separations separations;
    private final double radius;
    private final double closeSquared;
    private final double[] lags;

    /**
     * Pairs to be added to these separations.
     *
     * @param many whether to gather them in a table of lags first, which costs a quarter as much for each
     */
    NearPairs(Separations separations, double radius, boolean many) {
        this.separations = separations;
        this.radius = radius;
        this.closeSquared = many ? CLOSE * CLOSE * radius * radius : Double.POSITIVE_INFINITY;
        this.lags = new double[many ? WIDTH * (NODES + 2) : 0];
    }

    /** 1 up to half the radius, falling smoothly to 0 at the radius. */
    static double nearness(double distance, double radius) {
        double t = Math.max(0, Math.min(1, 2 * distance / radius - 1));
        return 1 - t * t * t * (10 + t * (6 * t - 15));
    }

    /** Adds the group's pairs. Each is met once, by looking onward in the order of the cells. */
    void add(PointGroup group, PointGroup.Cells cells) {
        int size = group.size();
        double[] x = PointGroup.pick(group.x, cells.order, size);
        double[] y = PointGroup.pick(group.y, cells.order, size);
        double[] weights = PointGroup.pick(group.weights, cells.order, size);
        double[] own = new double[size];
        Arrays.setAll(own, at -> cells.order[at] < group.own ? 1 : 0);
        int[] found = new int[size];
        for (int at = 0; at < size; at++) {
            if (at % 1024 == 0) {
                Interrupts.check();
            }
            int row = cells.cellOf[cells.order[at]] / cells.columns;
            int column = cells.cellOf[cells.order[at]] % cells.columns;
            int count = findWithin(x, y, at, at + 1, cells.to(row, column), found, 0);
            if (row + 1 < cells.rows) {
                count = findWithin(x, y, at, cells.from(row + 1, column), cells.to(row + 1, column), found, count);
            }
            for (int k = 0; k < count; k++) {
                int other = found[k];
                // Each order of a pair belongs to the group that owns its first point.
                addPair(x[other] - x[at], y[other] - y[at], (own[at] + own[other]) * weights[at] * weights[other]);
            }
        }
    }

    /** Empties the table of lags. */
    void finish() {
        for (int node = 0; node < lags.length; node++) {
            if (lags[node] != 0) {
                int row = node / WIDTH;
                addExactly((node % WIDTH - NODES) * radius / NODES, row * radius / NODES, lags[node]);
            }
        }
    }

    private int findWithin(double[] x, double[] y, int at, int from, int to, int[] found, int before) {
        double hereX = x[at];
        double hereY = y[at];
        double limit = radius * radius;
        int count = before;
        for (int k = from; k < to; k++) {
            double dx = x[k] - hereX;
            double dy = y[k] - hereY;
            found[count] = k;
            // The sign bit in place of a branch that would be mispredicted half the time.
            count += (int) (Double.doubleToRawLongBits(dx * dx + dy * dy - limit) >>> 63);
        }
        return count;
    }

    private void addPair(double dx, double dy, double share) {
        if (dx * dx + dy * dy < closeSquared) {
            addExactly(dx, dy, share);
            return;
        }
        double scale = Math.copySign(NODES / radius, dy);
        double across = dx * scale + NODES;
        double up = dy * scale;
        int column = (int) across;
        int row = (int) up;
        double upper = share * (up - row);
        double right = across - column;
        int node = row * WIDTH + column;
        lags[node] += (share - upper) * (1 - right);
        lags[node + 1] += (share - upper) * right;
        lags[node + WIDTH] += upper * (1 - right);
        lags[node + WIDTH + 1] += upper * right;
    }

    private void addExactly(double dx, double dy, double share) {
        double distance = Math.sqrt(dx * dx + dy * dy);
        separations.add(dx, dy, distance, share * nearness(distance, radius));
    }
}
