package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.metrics.RampSummary;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/**
 * The ramps at one timescale, from a whole record or from a summary. With no ramp, the last notice says why.
 *
 * @param notes what is to be said of the percentiles
 */
record RampRow(
        Duration timescale,
        long count,
        double largestDown,
        double largestUp,
        double standardDeviation,
        double p95,
        double p99,
        List<Notice> notices,
        List<Notice> notes) {
    private static final Set<String> NO_RAMP = Set.of("too-short-for-ramps", "gaps-leave-too-few-ramps");

    static List<RampRow> of(TimeSeries series, List<Duration> timescales, RampKind kind) {
        return timescales.stream().map(timescale -> of(series, timescale, kind)).toList();
    }

    static RampRow of(RampSummary ramps) {
        return ramps.count() == 0
                ? none(ramps.timescale(), ramps.notices())
                : new RampRow(
                        ramps.timescale(),
                        ramps.count(),
                        ramps.largestDown(),
                        ramps.largestUp(),
                        ramps.standardDeviation(),
                        ramps.quantile(0.95),
                        ramps.quantile(0.99),
                        ramps.notices(),
                        ramps.notes());
    }

    Notice whyNone() {
        return notices.get(notices.size() - 1);
    }

    /** Prints the given warnings, and this row's notes. */
    void tell(Terminal terminal, List<Notice> warnings) {
        terminal.warn(warnings);
        terminal.inform(notes);
    }

    private static RampRow of(TimeSeries series, Duration timescale, RampKind kind) {
        try {
            RampStatistics ramps = RampStatistics.of(series, timescale, kind);
            return new RampRow(
                    timescale,
                    ramps.count(),
                    ramps.largestDown(),
                    ramps.largestUp(),
                    ramps.standardDeviation(),
                    ramps.quantile(0.95),
                    ramps.quantile(0.99),
                    ramps.notices(),
                    List.of());
        } catch (IllegalArgumentException refusal) {
            return none(
                    timescale,
                    List.of(Notice.from(refusal)
                            .filter(why -> NO_RAMP.contains(why.code()))
                            .orElseThrow(() -> refusal)));
        }
    }

    private static RampRow none(Duration timescale, List<Notice> notices) {
        return new RampRow(
                timescale, 0, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, notices, List.of());
    }
}
