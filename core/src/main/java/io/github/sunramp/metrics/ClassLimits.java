package io.github.sunramp.metrics;

import io.github.sunramp.internal.Checks;
import java.time.Duration;
import java.util.Optional;

/** Where the day classes meet, for an index at a step of one minute. */
record ClassLimits(double mixedFrom, double highlyVariableFrom, double clearFrom) {
    static final ClassLimits DEFAULT = new ClassLimits(2, 10, 0.5);

    ClassLimits {
        Checks.positive("the index from which a day is mixed", mixedFrom);
        Checks.positive("the index from which a day is highly variable", highlyVariableFrom);
        Checks.within("the clearness from which a calm day is clear", clearFrom, 0, 1);
        if (highlyVariableFrom <= mixedFrom) {
            throw Checks.refusal(
                    "days would be highly variable from %s but mixed from %s; give the lower limit first",
                    Checks.show(highlyVariableFrom), Checks.show(mixedFrom));
        }
    }

    /** Eq. 2 scales only the part of the index above 1: scaled whole, a cloudless day at 4 minutes would be mixed. */
    Optional<DayClass> classify(double index, double clearness, Duration step) {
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
