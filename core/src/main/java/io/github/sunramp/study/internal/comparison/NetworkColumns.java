package io.github.sunramp.study.internal.comparison;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.internal.statistics.Quantiles;
import io.github.sunramp.metrics.internal.quality.ColumnNotices;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.study.internal.network.SensorFluctuation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The columns of a network that make its measured mean. A stuck one would damp the mean's ramps, and one wild sample
 * would set the largest.
 *
 * @param checked the complete columns, kept or not
 */
public record NetworkColumns(TimeSeriesTable kept, TimeSeriesTable checked, List<Notice> notices) {
    /** A column is stuck if it varies by under this share of what the median one does. */
    private static final double STUCK_SHARE = 0.02;

    /** Up to this share of stuck columns damps the ramps by too little to matter, and most large plants have some. */
    private static final double HARMLESS_SHARE = 0.02;

    /** Leaves out the columns with gaps, and then the faulty ones if they are a minority and two remain. */
    public static NetworkColumns of(TimeSeriesTable network) {
        TimeSeriesTable complete = network.completeColumns();
        List<String> names = complete.names();
        if (names.size() < 2) {
            throw Refusals.of(
                    "too-few-complete-columns",
                    "only the column {column} has no missing sample, and a network needs two",
                    "fill short gaps with `fillGaps`",
                    names.get(0));
        }
        List<Notice> notices = new ArrayList<>();
        if (names.size() < network.names().size()) {
            notices.add(Notice.of(
                    "gappy-columns-left-out",
                    "{count} of {total} columns have missing samples and are left out",
                    "`fillGaps` keeps those whose gaps are short",
                    network.names().size() - names.size(),
                    network.names().size()));
        }
        List<String> faulty = faulty(complete);
        if (faulty.isEmpty() || 2 * faulty.size() >= names.size()) {
            return new NetworkColumns(complete, complete, notices);
        }
        notices.add(Notice.of(
                "faulty-columns-left-out",
                "left out as stuck, or for suspect samples: {columns}",
                "",
                ColumnNotices.names(faulty)));
        List<String> sound = new ArrayList<>(names);
        sound.removeAll(faulty);
        return new NetworkColumns(complete.select(sound), complete, notices);
    }

    /** The columns that are constant or a straight line, apart from rounding and a few wild samples. */
    static List<String> stuck(TimeSeriesTable table) {
        double[] fluctuations = new double[table.names().size()];
        for (int i = 0; i < fluctuations.length; i++) {
            Interrupts.check();
            fluctuations[i] = SensorFluctuation.of(table.column(i));
        }
        double least = Math.max(SensorFluctuation.NONE, STUCK_SHARE * Quantiles.of(fluctuations.clone(), 0.5));
        return IntStream.range(0, fluctuations.length)
                .filter(i -> fluctuations[i] < least)
                .mapToObj(table.names()::get)
                .toList();
    }

    private static List<String> faulty(TimeSeriesTable table) {
        List<String> stuck = stuck(table);
        boolean harmless = stuck.size() <= HARMLESS_SHARE * table.names().size();
        return table.names().stream()
                .filter(name -> (!harmless && stuck.contains(name))
                        || !RecordCheck.of(table.column(name)).suspects().isEmpty())
                .toList();
    }
}
