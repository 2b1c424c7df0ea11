package io.github.sunramp.io.internal.export;

import io.github.sunramp.Notice;
import io.github.sunramp.io.internal.text.FileFault;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.LabelText;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A record on its way out, as its format sees it.
 *
 * @param grid the first sample of the first column
 * @param units those of the written values, where the columns state them, each once
 * @param notices collects what the user of the files should know
 */
record OutgoingRecord(
        List<String> names,
        TimeSeries grid,
        List<String> units,
        ExportSettings settings,
        Destination destination,
        List<Notice> notices) {

    /** The time from which a row's value holds, for simulators that keep a value until the next. */
    Instant heldFrom(long row) {
        return grid.start().plus(grid.step().multipliedBy(grid.stamp() == Stamp.INTERVAL_END ? row - 1 : row));
    }

    DraftFiles files() {
        return destination.files();
    }

    boolean isInWholeSeconds() {
        return grid.step().toNanosPart() == 0 && grid.start().get(ChronoField.NANO_OF_SECOND) == 0;
    }

    boolean has(ExportSettings.Scale scale) {
        return settings.scale == scale;
    }

    /** The parameters are those of {@link Notice#of}. */
    void note(String code, String problem, String remedy, Object... values) {
        notices.add(Notice.of(code, problem, remedy, values));
    }

    /** The parameters are those of {@link Notice#of}. */
    FileFault refusal(String code, String problem, String remedy, Object... values) {
        return destination.position().refusal(code, problem, remedy, values);
    }

    /** The refusal of several columns where only one file can be written. */
    FileFault needsFolder(ExportFormat format) {
        return refusal(
                "export-needs-folder",
                "a {format} file holds one series, but there are {count}",
                "write them to a folder, or choose one of: {names}",
                format.title(),
                names.size(),
                LabelText.shortened(names));
    }

    /** Tells of the names that the format could not keep, and returns the written ones. */
    List<String> renamed(List<String> written) {
        int[] changed = IntStream.range(0, names.size())
                .filter(i -> !names.get(i).equalsIgnoreCase(written.get(i)))
                .toArray();
        if (changed.length > 0) {
            note(
                    "export-names-changed",
                    "the names {names} are written as {written}",
                    "",
                    LabelText.shortened(
                            IntStream.of(changed).mapToObj(names::get).toList()),
                    LabelText.shortened(
                            IntStream.of(changed).mapToObj(written::get).toList()));
        }
        return written;
    }
}
