package io.github.sunramp.cli;

import io.github.sunramp.metrics.RampStatistics;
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
        Duration step = series.step();
        return Stream.of(
                        step,
                        Duration.ofSeconds(10),
                        Duration.ofMinutes(1),
                        Duration.ofMinutes(10),
                        Duration.ofHours(1))
                .filter(span -> step.multipliedBy(span.dividedBy(step)).equals(span))
                .filter(span -> span.equals(step) || 3 * span.dividedBy(step) <= series.size())
                .distinct()
                .toList();
    }

    static String of(TimeSeries powerKw, double capacityKw, Terminal terminal) {
        StringBuilder text = new StringBuilder("Block ramps in kW and in percent of the rating, over all hours:\n");
        text.append(String.format(
                        Locale.ROOT,
                        "%10s %19s %19s %19s %10s",
                        "timescale",
                        "largest down",
                        "largest up",
                        "99th percentile",
                        "count"))
                .append('\n');
        for (Duration timescale : usualTimescales(powerKw)) {
            text.append(String.format(Locale.ROOT, "%8s s", Rows.cell(timescale)));
            try {
                RampStatistics ramps = RampStatistics.of(powerKw, timescale);
                terminal.warnInWords(ramps.warnings());
                for (double kw : new double[] {ramps.largestDown(), ramps.largestUp(), ramps.quantile(0.99)}) {
                    text.append(String.format(
                            Locale.ROOT,
                            capacityKw < 1000 ? " %,11.2f %6.1f%%" : " %,11.0f %6.1f%%",
                            kw,
                            100 * kw / capacityKw));
                }
                text.append(String.format(Locale.ROOT, " %,10d", ramps.count())).append('\n');
            } catch (IllegalArgumentException tooFew) {
                text.append("  ").append(tooFew.getMessage()).append('\n');
            }
        }
        return text.toString();
    }
}
