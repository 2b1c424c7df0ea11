package io.github.sunramp.metrics.internal.variability;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.metrics.DayClass;
import java.time.Duration;
import java.util.Optional;

/** Where the day classes meet, for an index at a step of one minute. */
public record ClassLimits(double mixedFrom, double highlyVariableFrom, double clearFrom) {
    public static final ClassLimits DEFAULT = new ClassLimits(2, 10, 0.5);

    public ClassLimits {
        Checks.positive("the index from which a day is mixed", mixedFrom);
        Checks.positive("the index from which a day is highly variable", highlyVariableFrom);
        Checks.within("the clearness from which a calm day is clear", clearFrom, 0, 1);
        if (highlyVariableFrom <= mixedFrom) {
            throw Refusals.of(
                    "class-limits-out-of-order",
                    "days would be highly variable from {highlyVariableFrom} but mixed from {mixedFrom}",
                    "give the lower limit first",
                    highlyVariableFrom,
                    mixedFrom);
        }
    }

    /** Eq. 2 scales only the part of the index above 1: scaled whole, a cloudless day at 4 minutes would be mixed. */
    public Optional<DayClass> classify(double index, double clearness, Duration step) {
        if (Double.isNaN(index + clearness)) {
            return Optional.empty();
        }
        double atOneMinute = 1 + (index - 1) * Math.sqrt(PathTally.minutes(step));
        if (atOneMinute < mixedFrom) {
            return Optional.of(clearness >= clearFrom ? DayClass.CLEAR : DayClass.OVERCAST);
        }
        return Optional.of(atOneMinute < highlyVariableFrom ? DayClass.MIXED : DayClass.HIGHLY_VARIABLE);
    }
}
