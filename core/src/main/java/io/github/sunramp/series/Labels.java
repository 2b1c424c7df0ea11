package io.github.sunramp.series;

import io.github.sunramp.series.internal.SameUnit;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What a series says of itself, beside its grid and values. Empty text stands for unknown.
 *
 * @param unitOfTerms what the terms of a sum stated. A sum shows no unit, but kW plus kW plus MW must still be refused
 */
record Labels(
        String name,
        String unit,
        String unitOfTerms,
        @Nullable Duration downscaledFrom) {
    static final Labels NONE = new Labels("", "", "", null);

    Labels withName(String changed) {
        return new Labels(changed, unit, unitOfTerms, downscaledFrom);
    }

    Labels withUnit(String changed) {
        return new Labels(name, changed, "", downscaledFrom);
    }

    Labels withDownscaledFrom(Duration changed) {
        return new Labels(name, unit, unitOfTerms, changed);
    }

    /** The unit that another term of a sum must have; empty if any will do. */
    String statedUnit() {
        String stated = SameUnit.stated(name, unit);
        return stated.isEmpty() ? unitOfTerms : stated;
    }

    /** Arithmetic may change the quantity, but not where the variability came from. */
    Labels afterArithmetic(Labels other) {
        Duration theirs = other.downscaledFrom;
        boolean coarser = theirs != null && (downscaledFrom == null || theirs.compareTo(downscaledFrom) > 0);
        return new Labels("", "", "", coarser ? theirs : downscaledFrom);
    }

    /** The labels of a sum, a difference or two pieces joined; refuses different stated units. */
    Labels afterSum(Labels other) {
        return new Labels(
                "", "", SameUnit.common(statedUnit(), other.statedUnit()), afterArithmetic(other).downscaledFrom);
    }
}
