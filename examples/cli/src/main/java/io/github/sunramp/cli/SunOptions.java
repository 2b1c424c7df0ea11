package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Correction;
import io.github.sunramp.solar.QualityControl;
import io.github.sunramp.solar.RecordCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Taking the sun's course out of a series before it is measured. */
final class SunOptions {
    @Option(names = "--index", description = "Use the clear-sky index in place of the values; needs a site.")
    boolean index;

    @Option(
            names = "--min-elevation",
            paramLabel = "DEG",
            description = "Leave out times with the sun lower than this; needs a site (default with --index: 10).")
    @Nullable
    Double minElevation;

    /**
     * A metric's result.
     *
     * @param warnings turns the result's warnings into those to tell
     */
    record Measured<R>(R result, UnaryOperator<List<Notice>> warnings) {}

    ColumnUse use() {
        return index ? ColumnUse.IRRADIANCE : ColumnUse.AS_WRITTEN;
    }

    /** Feeds a metric the record, or its index and without a low sun if the options say so. */
    <R> Stage<TimeSeries, Measured<R>> measuring(
            Input start, SiteOptions options, Terminal terminal, Feed<TimeSeries, R> metric) {
        if (!index && minElevation == null) {
            return Stage.of(metric).giving(result -> new Measured<>(result, UnaryOperator.identity()));
        }
        ClearSky sky = options.requiredClearSky(start, terminal);
        Feed<TimeSeries, RecordCheck> asRead = SiteOptions.checkingDaylight(sky.site(), terminal);
        Feed<TimeSeries, RecordCheck> asMeasured = RecordCheck.feed();
        LowSunCount lowSun = new LowSunCount();
        return Stage.of(
                asRead.andThen(piece -> metric.andThen(asMeasured).accept(lowSun.add(masked(piece, sky)))), () -> {
                    UnaryOperator<List<Notice>> warnings = warnings(asRead.finish(), asMeasured.finish());
                    terminal.inform(lowSun.note());
                    return new Measured<>(metric.finish(), warnings);
                });
    }

    /** Leaves out a low sun, under which the index is mostly the sensor's error, and the night, which would pass for calm. */
    private Correction masked(TimeSeries values, ClearSky sky) {
        TimeSeries series = index ? sky.toIndex(values) : values;
        return minElevation == null
                ? QualityControl.maskLowSun(series, sky.site())
                : QualityControl.maskLowSun(series, sky.site(), minElevation);
    }

    /** Puts the check of the file's own record in place of that of the series made from it. */
    private UnaryOperator<List<Notice>> warnings(RecordCheck asRead, RecordCheck measured) {
        return ofResult -> {
            List<Notice> found = new ArrayList<>(ofResult);
            found.removeAll(measured.notices());
            found.addAll(0, (index ? asRead.asIrradiance() : asRead).notices());
            return found;
        };
    }

    /** Adds up the notes that the pieces get from {@link QualityControl#maskLowSun} into that of the record. */
    private static final class LowSunCount {
        private long masked;
        private long present;
        private Object elevation = "";

        TimeSeries add(Correction piece) {
            masked += piece.changedCount();
            present += piece.changedCount() + piece.series().presentCount();
            elevation = Objects.requireNonNull(piece.note().values().get("elevation"));
            return piece.series();
        }

        Notice note() {
            return Notice.of(
                    "low-sun-masked",
                    "masked {count} of {present} samples, with the sun under {elevation} degrees",
                    "",
                    masked,
                    present,
                    elevation);
        }
    }
}
