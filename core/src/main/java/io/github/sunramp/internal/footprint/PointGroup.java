package io.github.sunramp.internal.footprint;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Weighted points, of which the first {@code own} are the group's own and the rest its neighbours. The group stands for
 * the ordered pairs that start at one of its own points.
 */
final class PointGroup {
    /** Points are merged on a grid this fine, so that splitting a crowded group always ends. */
    private static final double PER_METER = 1024;

    final double[] x;
    final double[] y;
    final double[] weights;
    final int own;
    final double left;
    final double bottom;
    final double width;
    final double height;

    PointGroup(double[] x, double[] y, double[] weights, int own) {
        this.x = x;
        this.y = y;
        this.weights = weights;
        this.own = own;
        this.left = -greatest(x, -1);
        this.bottom = -greatest(y, -1);
        this.width = greatest(x, 1) - left;
        this.height = greatest(y, 1) - bottom;
    }

    private static double greatest(double[] values, double sign) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            greatest = sign * value > greatest ? sign * value : greatest;
        }
        return greatest;
    }

    /** The points with those within a millimetre of each other made one. */
    static PointGroup merged(double[] x, double[] y, double[] weights) {
        double[] spotX = new double[x.length];
        double[] spotY = new double[x.length];
        double[] sums = new double[x.length];
        // An open hash table of spots counted from 1, since a map of a million boxed keys takes a second.
        int[] slots = new int[4 * Integer.highestOneBit(x.length)];
        int count = 0;
        for (int i = 0; i < x.length; i++) {
            long column = Math.round(x[i] * PER_METER);
            long row = Math.round(y[i] * PER_METER);
            spotX[count] = (double) column / PER_METER;
            spotY[count] = (double) row / PER_METER;
            long hash = column * 0x9E3779B97F4A7C15L + row * 0xC2B2AE3D27D4EB4FL;
            int slot = (int) (((hash ^ (hash >>> 29)) * 0xBF58476D1CE4E5B9L) >>> 32) & (slots.length - 1);
            while (slots[slot] > 0
                    && (spotX[slots[slot] - 1] != spotX[count] || spotY[slots[slot] - 1] != spotY[count])) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = slots[slot] == 0 ? ++count : slots[slot];
            sums[slots[slot] - 1] += weights[i];
        }
        return new PointGroup(
                Arrays.copyOf(spotX, count), Arrays.copyOf(spotY, count), Arrays.copyOf(sums, count), count);
    }

    int size() {
        return x.length;
    }

    /** This group, which has no neighbours, with points that are close on the ground close in memory. */
    PointGroup inCellOrder() {
        int[] order = new Cells(Math.max(1, Math.max(width, height) / 64)).order;
        return new PointGroup(pick(x, order, own), pick(y, order, own), pick(weights, order, own), own);
    }

    /** This group without the neighbours that lie further than a distance from the box around its own points. */
    PointGroup withNeighboursWithin(double distance) {
        if (own == size()) {
            return this;
        }
        PointGroup box = new PointGroup(Arrays.copyOf(x, own), Arrays.copyOf(y, own), weights, own);
        int[] kept = IntStream.range(0, size())
                .filter(i -> Math.abs(x[i] - box.left - box.width / 2) <= box.width / 2 + distance
                        && Math.abs(y[i] - box.bottom - box.height / 2) <= box.height / 2 + distance)
                .toArray();
        return new PointGroup(
                pick(x, kept, kept.length), pick(y, kept, kept.length), pick(weights, kept, kept.length), own);
    }

    /** Splits the own points into square tiles, each with its neighbours within {@code margin} of the tile. */
    void forEachTile(double side, double margin, Consumer<PointGroup> action) {
        Cells cells = new Cells(side);
        int[] members = new int[size()];
        for (int row = 0; row < cells.rows; row++) {
            for (int column = 0; column < cells.columns; column++) {
                int home = row * cells.columns + column;
                int count = 0;
                for (int k = cells.starts[home]; k < cells.starts[home + 1] && cells.order[k] < own; k++) {
                    members[count++] = cells.order[k];
                }
                int tileOwn = count;
                double middleX = left + (column + 0.5) * side;
                double middleY = bottom + (row + 0.5) * side;
                for (int near = Math.max(0, row - 1);
                        tileOwn > 0 && near <= Math.min(cells.rows - 1, row + 1);
                        near++) {
                    for (int k = cells.from(near, column); k < cells.to(near, column); k++) {
                        int i = cells.order[k];
                        boolean taken = k >= cells.starts[home] && k < cells.starts[home] + tileOwn;
                        if (!taken
                                && Math.abs(x[i] - middleX) <= side / 2 + margin
                                && Math.abs(y[i] - middleY) <= side / 2 + margin) {
                            members[count++] = i;
                        }
                    }
                }
                if (tileOwn > 0) {
                    action.accept(new PointGroup(
                            pick(x, members, count), pick(y, members, count), pick(weights, members, count), tileOwn));
                }
            }
        }
    }

    static double[] pick(double[] values, int[] places, int count) {
        double[] picked = new double[count];
        for (int i = 0; i < count; i++) {
            picked[i] = values[places[i]];
        }
        return picked;
    }

    /** The points sorted into square cells, row by row; within a cell they keep their order. */
    final class Cells {
        final int columns;
        final int rows;
        final int[] starts;
        final int[] order = new int[size()];
        final int[] cellOf = new int[size()];

        Cells(double side) {
            columns = (int) (width / side) + 1;
            rows = (int) (height / side) + 1;
            starts = new int[columns * rows + 1];
            for (int i = 0; i < size(); i++) {
                int row = (int) ((y[i] - bottom) / side);
                cellOf[i] = row * columns + (int) ((x[i] - left) / side);
                starts[cellOf[i] + 1]++;
            }
            for (int cell = 1; cell < starts.length; cell++) {
                starts[cell] += starts[cell - 1];
            }
            int[] next = starts.clone();
            for (int i = 0; i < size(); i++) {
                order[next[cellOf[i]]++] = i;
            }
        }

        /** The most points in one cell. */
        int fullest() {
            return IntStream.range(1, starts.length)
                    .map(cell -> starts[cell] - starts[cell - 1])
                    .max()
                    .orElseThrow();
        }

        /** Where the three cells of a row around a column begin in {@code order}. */
        int from(int row, int column) {
            return starts[row * columns + Math.max(0, column - 1)];
        }

        /** Where they end. */
        int to(int row, int column) {
            return starts[row * columns + Math.min(columns, column + 2)];
        }
    }
}
