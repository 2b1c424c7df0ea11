package io.github.sunramp.internal.footprint;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The separations of points in about linear time. Far pairs come from a mesh's correlation and near ones are visited
 * one by one, with a smooth hand-over between the two; where near pairs are still too many, a finer mesh takes over. An
 * instance is one such level: the pairs within a radius, weighted by their nearness.
 */
final class PointPairs {
    private static final int ALL_PAIRS_UP_TO = 1200;
    private static final int MANY_POINTS = 30_000;

    /** A tile's side, in units of the distance within which its pairs are wanted. */
    private static final double TILE = 7;

    private static final int MESH = 512;

    /** Looking at more candidate pairs than this costs more than a mesh. */
    private static final long MOST_CANDIDATES = 3_000_000;

    /** Within a radius of this many metres, a table of lags is far finer than any cloud's edge. */
    private static final double TABLED_RADIUS = 15;

    private final Plan plan;
    private final double radius;
    private final NearPairs near;
    private @Nullable MeshCorrelation mesh;
    private @Nullable PointPairs finer;

    /** What all levels share. A mesh hands over to the finer level between half of {@code nearCells} and all. */
    private record Plan(Separations separations, double nearCells, boolean many) {}

    private PointPairs(Plan plan, double radius) {
        this.plan = plan;
        this.radius = radius;
        this.near = new NearPairs(plan.separations, radius, plan.many && radius < TABLED_RADIUS);
    }

    static Separations separations(double[] x, double[] y, double[] weights, double nearCells) {
        double total = Arrays.stream(weights).sum();
        double[] shares = Arrays.stream(weights).map(weight -> weight / total).toArray();
        PointGroup all = x.length <= ALL_PAIRS_UP_TO
                ? new PointGroup(x, y, shares, x.length)
                : PointGroup.merged(x, y, shares).inCellOrder();
        Separations separations = new Separations(1.1 * Math.hypot(all.width, all.height));
        separations.addCoincident(
                Arrays.stream(all.weights).map(share -> share * share).sum());
        PointPairs pairs =
                new PointPairs(new Plan(separations, nearCells, all.size() > MANY_POINTS), Double.POSITIVE_INFINITY);
        if (all.size() <= ALL_PAIRS_UP_TO) {
            pairs.near.add(all, all.new Cells(Double.POSITIVE_INFINITY));
        } else {
            int size = all.size() > 200_000 ? 4 * MESH : all.size() > MANY_POINTS ? 2 * MESH : MESH;
            pairs.addByMesh(all, size, Math.max(all.width, all.height) / (size / 2.0 - 4));
        }
        pairs.finish();
        return separations.finish();
    }

    private void addByMesh(PointGroup group, int size, double cell) {
        if (mesh == null || finer == null) {
            mesh = new MeshCorrelation(size, cell);
            finer = new PointPairs(plan, plan.nearCells * cell);
        }
        mesh.add(group);
        PointGroup close = group.withNeighboursWithin(finer.radius);
        PointGroup.Cells cells = close.new Cells(finer.radius);
        if (Math.pow(3 * TILE * cells.fullest(), 2) <= MOST_CANDIDATES) {
            // No tile can be crowded.
            finer.near.add(close, cells);
        } else {
            close.forEachTile(TILE * finer.radius, finer.radius, finer::addTile);
        }
    }

    private void addTile(PointGroup tile) {
        PointGroup.Cells cells = tile.new Cells(radius);
        long candidates = 0;
        for (int i = 0; i < tile.size(); i++) {
            int row = cells.cellOf[i] / cells.columns;
            int column = cells.cellOf[i] % cells.columns;
            for (int other = Math.max(0, row - 1); other <= Math.min(cells.rows - 1, row + 1); other++) {
                candidates += cells.to(other, column) - cells.from(other, column);
            }
        }
        if (candidates <= MOST_CANDIDATES) {
            near.add(tile, cells);
        } else {
            // One more radius than the tile and its margins, so that no wanted lag wraps around.
            addByMesh(tile, MESH, (TILE + 3) * radius / (MESH - 8));
        }
    }

    private void finish() {
        near.finish();
        if (mesh != null && finer != null) {
            double cell = mesh.cell();
            double inner = finer.radius;
            mesh.finish(radius, (columns, rows, share) -> {
                double distance = cell * Math.sqrt((double) rows * rows + (double) columns * columns);
                double weight = NearPairs.nearness(distance, radius) - NearPairs.nearness(distance, inner);
                if (weight > 0) {
                    plan.separations.add(columns, rows, distance, weight * share);
                }
            });
            finer.finish();
        }
    }
}
