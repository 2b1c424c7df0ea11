package io.github.sunramp.internal.footprint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Cuts a surface with evenly spaced parallel lines and gives the stretches of each line that lie inside. */
public final class ChordScan {
    private final List<double[][]> rings;

    /** Takes the chords on one line. */
    @FunctionalInterface
    public interface Visitor {
        /** {@code ends[0..count)} ascend and alternately enter and leave; the line stands for a strip of that width. */
        void line(double[] ends, int count, double width);
    }

    private record Crossing(long line, double along, int winding) {}

    private record Cut(List<Crossing> crossings, double spacing) {}

    /** Each ring is {x, y}; outlines run counter-clockwise and holes clockwise. */
    public ChordScan(List<double[][]> rings) {
        this.rings = rings;
    }

    /**
     * The area that the rings count wrongly (overlaps, and holes outside any outline) over the area that they cover.
     * Both are measured on the same lines, so a sound surface gives 0 however few lines meet each of its parts.
     */
    public double miscountedShare(int lines) {
        // An odd angle keeps the lines off the edges of rectangular plants.
        List<Crossing> crossings = cut(0.7, lines, 0.5).crossings();
        double covered = 0;
        double miscounted = 0;
        int winding = 0;
        for (int i = 0; i + 1 < crossings.size(); i++) {
            winding += crossings.get(i).winding();
            double length = crossings.get(i + 1).along() - crossings.get(i).along();
            covered += winding > 0 ? length : 0;
            miscounted += (winding > 0 ? winding - 1 : -winding) * length;
        }
        return miscounted == 0 ? 0 : miscounted / covered;
    }

    /** Visits about {@code lines} lines that run at an angle, in radians from the x axis, and meet the surface. Each lies {@code phase}, between 0 and 1, of the way across its strip. */
    public void scan(double angle, int lines, double phase, Visitor visitor) {
        Cut cut = cut(angle, lines, phase);
        visit(cut.crossings(), cut.spacing(), visitor);
    }

    private Cut cut(double angle, int lines, double phase) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        double widths = 0;
        List<double[]> offsets = new ArrayList<>();
        for (double[][] ring : rings) {
            double[] across = new double[ring[0].length];
            Arrays.setAll(across, i -> ring[1][i] * cos - ring[0][i] * sin);
            offsets.add(across);
            double low = Arrays.stream(across).min().orElseThrow();
            double high = Arrays.stream(across).max().orElseThrow();
            widths += high - low;
            least = Math.min(least, low);
            most = Math.max(most, high);
        }
        double spacing = Math.min(widths, most - least) / lines;
        List<Crossing> crossings = new ArrayList<>();
        for (int r = 0; r < rings.size(); r++) {
            double[][] ring = rings.get(r);
            double[] across = offsets.get(r);
            for (int to = 0, from = across.length - 1; to < across.length; from = to++) {
                addCrossings(
                        (across[from] - least) / spacing - phase,
                        (across[to] - least) / spacing - phase,
                        ring[0][from] * cos + ring[1][from] * sin,
                        ring[0][to] * cos + ring[1][to] * sin,
                        crossings);
            }
        }
        crossings.sort(Comparator.comparingLong(Crossing::line).thenComparingDouble(Crossing::along));
        return new Cut(crossings, spacing);
    }

    /** Adds where an edge meets the lines, which lie at whole offsets. */
    private static void addCrossings(
            double fromOffset, double toOffset, double fromAlong, double toAlong, List<Crossing> crossings) {
        double end = Math.max(fromOffset, toOffset);
        for (long line = (long) Math.ceil(Math.min(fromOffset, toOffset)); (double) line < end; line++) {
            double share = ((double) line - fromOffset) / (toOffset - fromOffset);
            crossings.add(
                    new Crossing(line, fromAlong + share * (toAlong - fromAlong), toOffset < fromOffset ? 1 : -1));
        }
    }

    private static void visit(List<Crossing> crossings, double spacing, Visitor visitor) {
        double[] ends = new double[crossings.size()];
        int count = 0;
        int winding = 0;
        for (int i = 0; i < crossings.size(); i++) {
            Crossing crossing = crossings.get(i);
            boolean wasInside = winding > 0;
            winding += crossing.winding();
            if (wasInside != (winding > 0)) {
                ends[count++] = crossing.along();
            }
            if (i + 1 == crossings.size() || crossings.get(i + 1).line() != crossing.line()) {
                visitor.line(ends, count, spacing);
                count = 0;
            }
        }
    }
}
