package io.github.sunramp.series;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What a series says of itself, beside its grid and values. Empty text stands for unknown. */
record Labels(String name, String unit, @Nullable Duration downscaledFrom) {
    static final Labels NONE = new Labels("", "", null);

    /** Arithmetic may change the quantity, but not where the variability came from. */
    Labels afterArithmetic(Labels other) {
        Duration theirs = other.downscaledFrom;
        boolean coarser = theirs != null && (downscaledFrom == null || theirs.compareTo(downscaledFrom) > 0);
        return new Labels("", "", coarser ? theirs : downscaledFrom);
    }
}
