package io.github.sunramp.study.internal.storage;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A ramp rule as a contract writes it, before it meets a record.
 *
 * @param window null for a per-step rule, whose amounts are kW a minute
 * @param upKw infinite if rises are free
 */
public record RampRule(@Nullable Duration window, double upKw, double downKw, boolean byEnds) {
    /** The remedy for coarse power. The downscaler refuses power itself. */
    static final String FINER =
            "use finer data; if the power is simulated, make its irradiance finer with `Downscaler`";

    private static final double FREE = Double.POSITIVE_INFINITY;

    /** The rises of some rules with the falls of others; two that read the same window become one. */
    public static List<RampRule> combined(List<RampRule> rises, List<RampRule> falls) {
        List<RampRule> all =
                new ArrayList<>(rises.stream().map(RampRule::upOnly).toList());
        for (RampRule fall : falls) {
            int at = 0;
            while (at < all.size() && !all.get(at).hasRoomFor(fall)) {
                at++;
            }
            if (at == all.size()) {
                all.add(fall.downOnly());
            } else {
                all.set(at, new RampRule(fall.window, all.get(at).upKw, fall.downKw, fall.byEnds));
            }
        }
        return all;
    }

    /** Whether a direction is limited. */
    public boolean limitsAnything() {
        return upKw != FREE || downKw != FREE;
    }

    /** With falls free. */
    public RampRule upOnly() {
        return new RampRule(window, upKw, FREE, byEnds);
    }

    /** With rises free. */
    public RampRule downOnly() {
        return new RampRule(window, FREE, downKw, byEnds);
    }

    /** With the window, if there is one, read by its ends. */
    public RampRule readByEnds() {
        return new RampRule(window, upKw, downKw, window != null);
    }

    /** With so many times the amounts; refuses one that would overflow or vanish. */
    public RampRule times(double factor) {
        return new RampRule(window, scaled(upKw, factor), scaled(downKw, factor), byEnds);
    }

    /** The rise over the window. */
    public double upKwPerMinute() {
        return upKw / minutes();
    }

    /** The fall over the window. */
    public double downKwPerMinute() {
        return downKw / minutes();
    }

    /** Whether {@link #onGrid} takes this step. */
    public boolean fits(Duration step) {
        try {
            onGrid(step);
            return true;
        } catch (IllegalArgumentException refusal) {
            return false;
        }
    }

    /** The rule in steps; refuses a window that is not a whole number of them. */
    public StepRule onGrid(Duration step) {
        double minutes = Checks.positive("the step in seconds", Grids.seconds(step)) / 60;
        if (window == null) {
            return new StepRule(1, upKw * minutes, downKw * minutes, false);
        }
        if (window.compareTo(step) < 0) {
            throw Refusals.of(
                    "window-shorter-than-step",
                    "the rule's window of {window} is shorter than the step of {step}",
                    "use a window of {step} or a multiple of it, or " + FINER,
                    window,
                    step);
        }
        return new StepRule(Grids.steps("the rule's window", window, step), upKw, downKw, byEnds);
    }

    /** The rule in words. */
    public String describe() {
        String amount = upKw == downKw
                ? words("{kw} kW", upKw)
                : downKw == FREE
                        ? words("{kw} kW up", upKw)
                        : upKw == FREE
                                ? words("{kw} kW down", downKw)
                                : words("{up} kW up and {down} kW down", upKw, downKw);
        if (window == null) {
            return amount + " a minute from step to step";
        }
        return amount + words(byEnds ? " between samples {window} apart" : " in any {window}", window);
    }

    private static double scaled(double kw, double factor) {
        return kw == FREE ? FREE : Checks.positive("the ramp limit in kW times the factor", factor * kw);
    }

    private static String words(String template, Object... values) {
        return Notice.of("rule", template, "", values).message();
    }

    private boolean hasRoomFor(RampRule fall) {
        return downKw == FREE && Objects.equals(window, fall.window) && byEnds == fall.byEnds;
    }

    private double minutes() {
        return window == null ? 1 : Grids.seconds(window) / 60;
    }
}
