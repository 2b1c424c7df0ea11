package io.github.sunramp.internal.footprint;

import io.github.sunramp.internal.Interrupts;
import java.util.Arrays;
import java.util.List;

/**
 * The separations within a surface, from its autocorrelation. Along each of many parallel lines, the overlap of the
 * surface with its copy shifted by r is Σ ±(d − r) over the distances d &gt; r between two ends of chords, and that
 * integrates over each distance cell in closed form.
 */
final class SurfacePairs {
    private static final int MOST_LINES = 256;
    private static final int FEWEST_LINES = 16;
    private static final int MOST_ANGLES_A_DEGREE = 64;
    private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

    /** Bounds the pairs of chord ends, and the corners, visited for an intricate surface. */
    private static final double WORK = 5e7;

    private final Separations separations;
    private final double[] count;
    private final double[] first;
    private final double[] third;
    private final double[] fourth;
    private double areaSeen;
    private double total;

    private SurfacePairs(Separations separations) {
        this.separations = separations;
        this.count = new double[separations.size()];
        this.first = new double[separations.size()];
        this.third = new double[separations.size()];
        this.fourth = new double[separations.size()];
    }

    static Separations separations(List<double[][]> rings, double area) {
        double diameter = Math.hypot(extent(rings, 0), extent(rings, 1));
        ChordScan scan = new ChordScan(rings);
        double pairsALine = pairsALine(scan);
        int corners = rings.stream().mapToInt(ring -> ring[0].length).sum();
        double affordable = WORK / Separations.ANGLES / (corners + FEWEST_LINES * pairsALine);
        // A long or scattered surface shows its far pairs only within a narrow angle.
        double wanted = Math.ceil(diameter * diameter / area / 8);
        int angles =
                Separations.ANGLES * (int) Math.max(1, Math.min(MOST_ANGLES_A_DEGREE, Math.min(wanted, affordable)));
        double mostLines = Math.max(MOST_LINES / Math.sqrt(angles / (double) Separations.ANGLES), 8.0 * rings.size());
        int lines = (int) Math.max(FEWEST_LINES, Math.min(mostLines, WORK / angles / pairsALine));

        SurfacePairs pairs = new SurfacePairs(new Separations(diameter));
        for (int i = 0; i < angles; i++) {
            Interrupts.check();
            double angle = (i + 0.5) * Math.PI / angles;
            // Lines through the middle of their strips would always miss the tips of a long surface.
            scan.scan(angle, lines, (0.5 + i * GOLDEN_RATIO) % 1, pairs::addLine);
            pairs.flush(Math.toDegrees(angle), 2 * Math.PI / angles / area);
        }
        // Parts can lie too far apart for any line to meet both; their pairs are what is missing.
        if (pairs.total < 0.99) {
            pairs.separations.add(extent(rings, 0), extent(rings, 1), diameter, 1 - pairs.total);
        }
        return pairs.separations.finish();
    }

    private static double extent(List<double[][]> rings, int axis) {
        var range = rings.stream()
                .flatMapToDouble(ring -> Arrays.stream(ring[axis]))
                .summaryStatistics();
        return range.getMax() - range.getMin();
    }

    private static double pairsALine(ChordScan scan) {
        double[] pairs = {0};
        for (int i = 0; i < 4; i++) {
            scan.scan(
                    0.3 + i * Math.PI / 4,
                    FEWEST_LINES,
                    0.5,
                    (ends, count, width) -> pairs[0] += count * (count - 1.0) / 2);
        }
        return Math.max(1, pairs[0] / 4 / FEWEST_LINES);
    }

    private void addLine(double[] ends, int size, double width) {
        for (int i = 0; i < size; i++) {
            for (int j = i + 1; j < size; j++) {
                double d = ends[j] - ends[i];
                double signed = (j - i) % 2 == 1 ? width : -width;
                areaSeen += signed * d;
                if (d > Separations.NEAREST) {
                    int cell = Separations.node(d);
                    count[cell] += signed;
                    first[cell] += signed * d;
                    third[cell] += signed * d * d * d;
                    fourth[cell] += signed * d * d * d * d;
                }
            }
        }
    }

    /** Integrates overlap × r over each cell, and shares it between the cell's nodes so that its mean r is kept. */
    private void flush(double degrees, double weight) {
        double scale = areaSeen > 0 ? weight / areaSeen : 0;
        double countAbove = 0;
        double firstAbove = 0;
        for (int cell = separations.size() - 2; cell >= 0; cell--) {
            double low = separations.distance(cell);
            double high = separations.distance(cell + 1);
            double low2 = low * low;
            double high2 = high * high;
            double cubes = (high2 * high - low2 * low) / 3;
            double mass = firstAbove * (high2 - low2) / 2
                    - countAbove * cubes
                    + (third[cell] / 6 - first[cell] * low2 / 2 + count[cell] * low2 * low / 3);
            double moment = firstAbove * cubes
                    - countAbove * (high2 * high2 - low2 * low2) / 4
                    + (fourth[cell] / 12 - first[cell] * low2 * low / 3 + count[cell] * low2 * low2 / 4);
            double upper = (moment - low * mass) / (high - low);
            separations.addAtNode(cell, degrees, scale * (mass - upper));
            separations.addAtNode(cell + 1, degrees, scale * upper);
            total += scale * mass;
            countAbove += count[cell];
            firstAbove += first[cell];
        }
        List.of(count, first, third, fourth).forEach(sums -> Arrays.fill(sums, 0));
        areaSeen = 0;
    }
}
