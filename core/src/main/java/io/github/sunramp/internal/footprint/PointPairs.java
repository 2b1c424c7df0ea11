package io.github.sunramp.internal.footprint;

import java.util.Arrays;

/**
 * The separations of points in about linear time. Far pairs come from a mesh's correlation and near ones are visited
 * one by one, with a smooth hand-over between the two; where near pairs are still too many, a finer mesh takes over.
 */
final class PointPairs {
    private static final int ALL_PAIRS_UP_TO = 1200;

    /** A tile's side, in units of the distance within which its pairs are wanted. */
    private static final double TILE = 6;

    private static final int MESH = 512;

    /** Looking at more candidate pairs than this costs more than a mesh. */
    private static final long MOST_CANDIDATES = 3_000_000;

    private final Separations separations;

    /** A mesh hands over to the finer level between half this many cells and this many. */
    private final double nearCells;

    private PointPairs(Separations separations, double nearCells) {
        this.nearCells = nearCells;
        this.separations = separations;
    }

    static Separations separations(double[] x, double[] y, double[] weights, double nearCells) {
        double total = Arrays.stream(weights).sum();
        double[] shares = Arrays.stream(weights).map(weight -> weight / total).toArray();
        PointGroup all =
                x.length <= ALL_PAIRS_UP_TO ? new PointGroup(x, y, shares, x.length) : PointGroup.merged(x, y, shares);
        PointPairs pairs = new PointPairs(new Separations(1.1 * Math.hypot(all.width, all.height)), nearCells);
        pairs.separations.addCoincident(
                Arrays.stream(all.weights).map(share -> share * share).sum());
        if (all.size() <= ALL_PAIRS_UP_TO) {
            pairs.addDirectly(all, all.new Cells(Double.POSITIVE_INFINITY), Double.POSITIVE_INFINITY);
        } else {
            int size = all.size() > 200_000 ? 4 * MESH : all.size() > 30_000 ? 2 * MESH : MESH;
            pairs.addByMesh(all, size, Math.max(all.width, all.height) / (size / 2.0 - 4), Double.POSITIVE_INFINITY);
        }
        return pairs.separations.finish();
    }

    /** 1 up to half the radius, falling smoothly to 0 at the radius. */
    private static double nearness(double distance, double radius) {
        double t = Math.max(0, Math.min(1, 2 * distance / radius - 1));
        return 1 - t * t * t * (10 + t * (6 * t - 15));
    }

    /** Adds the group's pairs, weighted by their nearness within the radius. */
    private void addByMesh(PointGroup group, int size, double cell, double radius) {
        double inner = nearCells * cell;
        double[][] correlation = MeshCorrelation.of(group, size, cell);
        int rows = (int) Math.min(radius / cell, group.height / cell + 3);
        int columns = (int) Math.min(radius / cell, group.width / cell + 3);
        for (int row = 0; row <= rows; row++) {
            for (int column = row == 0 ? 1 : -columns; column <= columns; column++) {
                double distance = cell * Math.sqrt((double) row * row + (double) column * column);
                double weight = nearness(distance, radius) - nearness(distance, inner);
                if (weight > 0) {
                    separations.add(column, row, distance, 2 * weight * correlation[row][column & (size - 1)]);
                }
            }
        }
        PointGroup.Cells cells = group.new Cells(inner);
        if (group.own == group.size() && Math.pow(3 * TILE * cells.fullest(), 2) <= MOST_CANDIDATES) {
            // No tile can be crowded, and without tiles each pair is met once.
            addDirectly(group, cells, inner);
        } else {
            group.forEachTile(TILE * inner, inner, tile -> addNear(tile, inner));
        }
    }

    private void addNear(PointGroup tile, double radius) {
        PointGroup.Cells cells = tile.new Cells(radius);
        long candidates = 0;
        for (int i = 0; i < tile.own; i++) {
            int row = cells.cellOf[i] / cells.columns;
            int column = cells.cellOf[i] % cells.columns;
            for (int near = Math.max(0, row - 1); near <= Math.min(cells.rows - 1, row + 1); near++) {
                candidates += cells.to(near, column) - cells.from(near, column);
            }
        }
        if (candidates <= MOST_CANDIDATES) {
            addDirectly(tile, cells, radius);
        } else {
            // One more radius than the tile and its margins, so that no wanted lag wraps around.
            addByMesh(tile, MESH, (TILE + 3) * radius / (MESH - 8), radius);
        }
    }

    private void addDirectly(PointGroup group, PointGroup.Cells cells, double radius) {
        double[] x = PointGroup.pick(group.x, cells.order, group.size());
        double[] y = PointGroup.pick(group.y, cells.order, group.size());
        int[] found = new int[group.size()];
        // Without neighbours, looking onward in the cells' order finds each pair; with them, the later point is the
        // partner.
        boolean onward = group.own == group.size();
        for (int at = 0; at < group.size(); at++) {
            int i = cells.order[at];
            if (i >= group.own) {
                continue;
            }
            int row = cells.cellOf[i] / cells.columns;
            int column = cells.cellOf[i] % cells.columns;
            int earliest = onward ? -1 : i;
            int count = 0;
            for (int near = Math.max(0, row - 1); near <= Math.min(cells.rows - 1, row + 1); near++) {
                int from = Math.max(cells.from(near, column), onward ? at + 1 : 0);
                for (int k = from, end = cells.to(near, column); k < end; k++) {
                    double dx = x[k] - x[at];
                    double dy = y[k] - y[at];
                    found[count] = cells.order[k];
                    // Sign bits in place of a branch that would be mispredicted half the time.
                    int inside = (int) (Double.doubleToRawLongBits(dx * dx + dy * dy - radius * radius) >>> 63);
                    count += inside & ((earliest - cells.order[k]) >>> 31);
                }
            }
            for (int k = 0; k < count; k++) {
                addPair(group, i, found[k], radius);
            }
        }
    }

    /** A pair of own points stands for both its orders; a neighbour's own group adds the other. */
    private void addPair(PointGroup group, int i, int j, double radius) {
        double dx = group.x[j] - group.x[i];
        double dy = group.y[j] - group.y[i];
        double distance = Math.sqrt(dx * dx + dy * dy);
        double orders = j < group.own ? 2 : 1;
        separations.add(dx, dy, distance, orders * group.weights[i] * group.weights[j] * nearness(distance, radius));
    }
}
