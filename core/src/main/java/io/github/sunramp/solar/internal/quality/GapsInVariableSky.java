package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.solar.internal.quality.Thresholds.Gaps;
import java.util.Optional;

/** Finds gaps that are too few to cost much daylight, but lie where much of the record's variability is. */
final class GapsInVariableSky implements GapWalk.Listener {
    /** The share of the squared steps that lies next to gaps, and the index in the record of the gap with the most. */
    record Finding(double share, long worst) {}

    private final Window window;
    private final Levels levels;
    private double all;
    private double nearGaps;
    private double most;
    private long worst;
    private long counted;

    GapsInVariableSky(Window window, Levels levels) {
        this.window = window;
        this.levels = levels;
    }

    void scan() {
        int stride = Window.stride(window.to - window.from);
        all += stride * squaredSteps(window.from, window.to, stride);
    }

    @Override
    public void gap(GapWalk.Gap gap) {
        // A gap spoils the windows that hold it, and so reaches some way to each side.
        int reach = (int) Math.min(Gaps.NEXT_TO_SAMPLES, Gaps.NEXT_TO / window.step);
        long start = Math.max(counted, gap.from() - reach);
        counted = gap.to() + reach;
        double change = gap.after() - gap.before();
        double across = change * change / (gap.length() + 1);
        double near = across + squaredSteps((int) (start - window.origin), (int) (counted - window.origin), 1);
        all += across;
        nearGaps += Math.sqrt(near) > Gaps.CALM_SHARE * levels.peak() ? near : 0;
        if (near > most) {
            most = near;
            worst = gap.from();
        }
    }

    Optional<Finding> finish() {
        return nearGaps > Gaps.VARIABILITY_SHARE * all
                ? Optional.of(new Finding(Math.min(1, nearGaps / all), worst))
                : Optional.empty();
    }

    private double squaredSteps(int from, int to, int stride) {
        double sum = 0;
        for (int i = Math.max(1, from); i < Math.min(to, window.filled); i += stride) {
            double step = window.values[i] - window.values[i - 1];
            sum += Double.isNaN(step) ? 0 : step * step;
        }
        return sum;
    }
}
