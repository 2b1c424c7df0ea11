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
import java.util.function.Function;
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

    /** Prints a result, whose warnings go through the function first. */
    @FunctionalInterface
    interface Printer<R> {
        void print(R result, UnaryOperator<List<Notice>> warnings);
    }

    Use use() {
        return index ? Use.IRRADIANCE : Use.AS_WRITTEN;
    }

    /** Measures a whole record. */
    <R> void measure(
            Input input, SiteOptions options, Terminal terminal, Function<TimeSeries, R> metric, Printer<R> printer) {
        if (!index && minElevation == null) {
            printer.print(metric.apply(input.series()), UnaryOperator.identity());
            return;
        }
        ClearSky sky = options.requiredClearSky(input, terminal);
        Correction masked = masked(input.series(), sky);
        terminal.inform(List.of(masked.note()));
        printer.print(
                metric.apply(masked.series()),
                warnings(RecordCheck.of(input.series()).withSite(sky.site()), RecordCheck.of(masked.series())));
    }

    /** Measures a record in pieces. */
    <R> Pipe<TimeSeries> measuring(
            Input start, SiteOptions options, Terminal terminal, Feed<TimeSeries, R> metric, Printer<R> printer) {
        if (!index && minElevation == null) {
            return Pipe.into(metric, result -> printer.print(result, UnaryOperator.identity()));
        }
        ClearSky sky = options.requiredClearSky(start, terminal);
        Feed<TimeSeries, RecordCheck> asRead = RecordCheck.feed(sky.site());
        Feed<TimeSeries, RecordCheck> measured = RecordCheck.feed();
        terminal.inform(List.of(Notice.of("low-sun-left-out", "times with a low sun are left out", "")));
        return new Pipe<>(
                asRead.andThen(piece ->
                        metric.andThen(measured).accept(masked(piece, sky).series())),
                () -> printer.print(metric.finish(), warnings(asRead.finish(), measured.finish())));
    }

    /** Under a low sun the index is mostly the sensor's error, and at night it is calm. */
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
}
