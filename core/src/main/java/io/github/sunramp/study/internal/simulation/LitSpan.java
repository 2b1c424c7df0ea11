package io.github.sunramp.study.internal.simulation;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.smoothing.internal.index.WindowIndex;
import io.github.sunramp.solar.internal.SunTrack;
import java.util.ArrayList;
import java.util.List;

/** Samples {@code from} (included) to {@code to} (excluded) of a window, outside which a plant gives nothing. */
public record LitSpan(int from, int to) {
    /** The share of a year's pages of seconds that hold some light. */
    public static final double SHARE_OF_PAGES = 0.63;

    /** The sun is looked at this often, in seconds. */
    private static final double PROBE = 300;
    /** The most that the sine of its elevation changes in half that time. */
    private static final double MOST_CHANGE = PROBE / 2 * 2 * Math.PI / 86_400 * 1.01;
    /** A longer interval could hold light although its centre is dark, and coarse records are cheap anyway. */
    private static final double LONGEST_STEP = 300;

    /** The spans within part of a window, in order; those up to {@code joined} samples apart are one. */
    public static List<LitSpan> within(TimeSeries window, int from, int to, SunTrack sun, long joined) {
        double step = Grids.seconds(window.step());
        if (step > LONGEST_STEP) {
            return List.of(new LitSpan(from, to));
        }
        double first = Grids.epochSeconds(Grids.centre(window, 0));
        int stride = (int) (PROBE / step);
        List<LitSpan> spans = new ArrayList<>();
        for (int start = from; start < to; start += stride) {
            int end = Math.min(to, start + stride);
            if (sun.moveTo(first + (start + end - 1) / 2.0 * step).cosZenith() > WindowIndex.DARK - MOST_CHANGE) {
                int last = spans.size() - 1;
                boolean continues = last >= 0 && start - spans.get(last).to <= joined;
                spans.add(new LitSpan(continues ? spans.remove(last).from : start, end));
            }
        }
        return spans;
    }
}
