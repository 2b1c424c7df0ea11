package io.github.sunramp.spark;

import io.github.sunramp.solar.RecordCheck;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.spark.sql.Row;

/**
 * One record's values in one chunk of the grid; NaN where it has no row, or a logger's marker.
 *
 * @param markers the indexes of the markers
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and never changed once made
record Chunk(String name, long number, double[] values, BitSet markers) implements Serializable {
    /** The reader takes these as missing wherever they stand. */
    private static final double[] USUAL_MARKERS = {-99_999, -9999.9, -9999, -7999, -999};

    /** The chunk of rows of microseconds and a value. */
    static Chunk of(String name, long number, List<Row> samples, Grid grid) {
        double[] values = grid.missing(number);
        BitSet seen = new BitSet();
        for (Row sample : samples) {
            long offset = sample.getLong(0) - grid.firstOf(number);
            int index = (int) (offset / grid.step());
            if (offset % grid.step() != 0 || seen.get(index)) {
                throw Tables.refusal(
                        "row-misplaced",
                        "{name} has {fault} at {time}",
                        "give at most one for each step of {step} from {start}",
                        name,
                        offset % grid.step() != 0 ? "a row off the grid" : "two rows",
                        Grid.time(sample.getLong(0)),
                        grid.duration(),
                        grid.start());
            }
            seen.set(index);
            values[index] = sample.isNullAt(1) ? Double.NaN : sample.getDouble(1);
        }
        return new Chunk(name, number, values, blankMarkers(values, number, grid));
    }

    private static BitSet blankMarkers(double[] values, long number, Grid grid) {
        BitSet markers = new BitSet();
        for (int i = 0; i < values.length; i++) {
            if (Math.abs(values[i]) > 1e100 || (values[i] < 0 && Arrays.binarySearch(USUAL_MARKERS, values[i]) >= 0)) {
                markers.set(i);
                values[i] = Double.NaN;
            }
        }
        // The check judges the likes of 65535 by their neighbours, and lists only so many at a time.
        for (int known = -1; known < markers.cardinality(); ) {
            known = markers.cardinality();
            for (RecordCheck.Suspect suspect :
                    RecordCheck.of(grid.series(number, values)).suspects()) {
                int from = (int) ((Grid.micros(suspect.first()) - grid.firstOf(number)) / grid.step());
                for (int i = from; suspect.kind().equals("marker") && i < from + suspect.count(); i++) {
                    markers.set(i, markers.get(i) || !Double.isNaN(values[i]));
                    values[i] = Double.NaN;
                }
            }
        }
        return markers;
    }
}
