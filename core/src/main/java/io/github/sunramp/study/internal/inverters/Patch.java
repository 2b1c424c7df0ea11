package io.github.sunramp.study.internal.inverters;

import io.github.sunramp.plant.PlantLayout;
import java.util.ArrayList;
import java.util.List;

/** A part of a plant's footprint that can be cut further. Immutable. */
interface Patch {
    /** The whole footprint of a layout. */
    static Patch of(PlantLayout layout) {
        return layout.isSurface() ? SurfacePatch.of(layout) : PointPatch.of(layout);
    }

    /** Where the capacity lies. */
    Spread spread();

    /** Two parts, cut across the direction {@code (east, north)}, of which the first has this share of the capacity. */
    List<Patch> cut(double east, double north, double share);

    /** This part as a layout, moved so that its centre is the origin. */
    PlantLayout centred();

    /** So many compact parts of equal capacity. */
    default List<Patch> blocks(int count) {
        if (count == 1) {
            return List.of(this);
        }
        Spread spread = spread();
        double angle = spread.longAxis();
        // Cutting between whole rows of square blocks leaves them square, where halving would not.
        double aspect = Math.sqrt(spread.varianceAlong(angle) / spread.varianceAlong(angle + Math.PI / 2));
        int rows = aspect < count ? (int) Math.max(2, Math.round(Math.sqrt(count * aspect))) : count;
        int firstRows = rows / 2;
        int first = (int) Math.round((double) count * firstRows / rows);
        List<Patch> halves = cut(StrictMath.cos(angle), StrictMath.sin(angle), (double) first / count);
        List<Patch> blocks = new ArrayList<>(halves.get(0).blocks(first));
        blocks.addAll(halves.get(1).blocks(count - first));
        return blocks;
    }
}
