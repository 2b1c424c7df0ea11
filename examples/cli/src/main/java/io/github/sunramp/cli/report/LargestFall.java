package io.github.sunramp.cli.report;

import io.github.sunramp.cli.report.page.Chart;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.study.RampCompliance;
import io.github.sunramp.study.RampLimit;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A series' largest fall within a window, from any sample to any later one, as a grid operator would count it. */
record LargestFall(Duration window, double size, Instant end) {
    /** Empty if the series never falls. */
    static Optional<LargestFall> of(TimeSeries series, Duration window) {
        // The fall does not depend on the rule's amount.
        RampCompliance plain = RampCompliance.of(series, RampLimit.ofKwWithin(1, window));
        return plain.largestFallTime().map(end -> new LargestFall(window, plain.largestFallKw(), end));
    }

    Zoom zoom(TimeSeries series) {
        return Zoom.around(series, end, window.multipliedBy(5));
    }

    /** Shades the window on a chart of the series, and draws how far the strictest rule lets it fall from its top there. */
    Chart mark(Chart chart, TimeSeries series, List<LimitLine> limits) {
        int last = Zoom.index(series, end);
        TimeSeries within = series.slice((int) Math.max(0, last - window.dividedBy(series.step())), last + 1);
        limits.stream()
                .filter(limit -> limit.onFalls() && limit.window().equals(window) && limit.size() < within.max())
                .min(Comparator.comparingDouble(LimitLine::size))
                .ifPresent(
                        limit -> chart.markY(within.max() - limit.size(), limit.label())
                                .withCaption(
                                        "The dashed line is as far as the limit lets it fall from the top of the shaded window."));
        return chart.markEvent(within.start(), end, "The fall");
    }
}
