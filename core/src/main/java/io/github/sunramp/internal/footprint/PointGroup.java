package io.github.sunramp.internal.footprint;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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

    private record Spot(long x, long y) {
        @Override
        public int hashCode() {
            return Long.hashCode(x * 0x9E3779B97F4A7C15L + y * 0xC2B2AE3D27D4EB4FL);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Spot that && x == that.x && y == that.y;
        }
    }

    PointGroup(double[] x, double[] y, double[] weights, int own) {
        this.x = x;
        this.y = y;
        this.weights = weights;
        this.own = own;
        this.left = Arrays.stream(x).min().orElseThrow();
        this.bottom = Arrays.stream(y).min().orElseThrow();
        this.width = Arrays.stream(x).max().orElseThrow() - left;
        this.height = Arrays.stream(y).max().orElseThrow() - bottom;
    }

    /** The points with those within a millimetre of each other made one. */
    static PointGroup merged(double[] x, double[] y, double[] weights) {
        Map<Spot, Double> spots = new LinkedHashMap<>(2 * x.length);
        for (int i = 0; i < x.length; i++) {
            spots.merge(new Spot(Math.round(x[i] * PER_METER), Math.round(y[i] * PER_METER)), weights[i], Double::sum);
        }
        return new PointGroup(
                spots.keySet().stream()
                        .mapToDouble(spot -> (double) spot.x() / PER_METER)
                        .toArray(),
                spots.keySet().stream()
                        .mapToDouble(spot -> (double) spot.y() / PER_METER)
                        .toArray(),
                spots.values().stream().mapToDouble(Double::doubleValue).toArray(),
                spots.size());
    }

    int size() {
        return x.length;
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
