package io.github.sunramp.cli;

import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A plant's ramps as a table for people to read. */
final class RampTable {
    private RampTable() {}

    /** The step, and those of 10 s, 1 and 10 minutes and an hour that are multiples of it and fit in the record. */
    static List<Duration> usualTimescales(TimeSeries series) {
        return usualTimescales(series.step(), series.size());
    }

    static List<Duration> usualTimescales(Duration step, long size) {
        return Stream.of(
                        step,
                        Duration.ofSeconds(10),
                        Duration.ofMinutes(1),
                        Duration.ofMinutes(10),
                        Duration.ofHours(1))
                .filter(span -> isWholeSteps(span, step))
                .filter(span -> span.equals(step) || 3 * span.dividedBy(step) <= size)
                .distinct()
                .toList();
    }

    /** A step such as a third of a second is rounded to the nanosecond, so a minute of them is not quite 60 s. */
    private static boolean isWholeSteps(Duration span, Duration step) {
        long steps = span.plus(step.dividedBy(2)).dividedBy(step);
        long slack = step.toNanosPart() % 1000 == 0 ? 0 : steps / 2;
        return step.multipliedBy(steps).minus(span).abs().compareTo(Duration.ofNanos(slack)) <= 0;
    }

    static String of(TimeSeries powerKw, double capacityKw, Terminal terminal) {
        RampKind kind = RampKind.BLOCK;
        return of(RampRow.of(powerKw, usualTimescales(powerKw), kind), capacityKw, kind, terminal);
    }

    static String of(List<RampRow> rows, double capacityKw, RampKind kind, Terminal terminal) {
        StringBuilder text = new StringBuilder(
                KindOption.title(kind) + " ramps in kW and in percent of the rating, over all hours:\n");
        text.append(String.format(
                        Locale.ROOT,
                        "%10s %19s %19s %19s %10s",
                        "timescale",
                        "largest down",
                        "largest up",
                        "99th percentile",
                        "count"))
                .append('\n');
        for (RampRow row : rows) {
            text.append(String.format(Locale.ROOT, "%8s s", Rows.cell(row.timescale())));
            if (row.count() == 0) {
                text.append("  ").append(terminal.spell(row.whyNone())).append('\n');
                continue;
            }
            row.tell(terminal, terminal.untold(row.notices()));
            for (double kw : new double[] {row.largestDown(), row.largestUp(), row.p99()}) {
                text.append(String.format(
                        Locale.ROOT,
                        capacityKw < 1000 ? " %,11.2f %6.1f%%" : " %,11.0f %6.1f%%",
                        kw,
                        100 * kw / capacityKw));
            }
            text.append(String.format(Locale.ROOT, " %,10d", row.count())).append('\n');
        }
        return text.toString();
    }
}
