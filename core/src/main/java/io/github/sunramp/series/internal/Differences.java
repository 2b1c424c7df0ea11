package io.github.sunramp.series.internal;

import io.github.sunramp.Notice;
import io.github.sunramp.series.TimeSeries;
import java.util.Optional;

/** Finds where two series first differ, for a test that must say why it fails. */
public final class Differences {
    private Differences() {}

    /** The difference of the grids, or else the first sample that is missing in one alone or beyond the tolerance. */
    public static Optional<Notice> first(TimeSeries one, TimeSeries other, double tolerance) {
        if (!one.hasSameGrid(other)) {
            return Optional.of(Grids.differ(one, other));
        }
        for (int i = 0; i < one.size(); i++) {
            double first = one.value(i);
            double second = other.value(i);
            if (Double.isNaN(first) != Double.isNaN(second)) {
                return Optional.of(Notice.of(
                        "missing-in-one",
                        "sample {index} at {time} is {first:9} in this series and {second:9} in the other",
                        "",
                        i,
                        one.time(i),
                        first,
                        second));
            }
            if (Math.abs(first - second) > tolerance) {
                return Optional.of(Notice.of(
                        "values-differ",
                        "sample {index} at {time} is {first:9} in this series and {second:9} in the other:"
                                + " {difference} apart, over the tolerance of {tolerance}",
                        "",
                        i,
                        one.time(i),
                        first,
                        second,
                        Math.abs(first - second),
                        tolerance));
            }
        }
        return Optional.empty();
    }
}
