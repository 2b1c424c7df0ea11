package io.github.sunramp.study.internal.storage;

import io.github.sunramp.series.TimeSeries;
import java.time.Instant;
import java.util.Optional;

/** The largest of some powers, as a positive number of kW, with the index of its sample; −1 if there was none. */
public record PeakPower(double kw, long index) {
    static final PeakPower NONE = new PeakPower(0, -1);

    /** The stamp of its sample in a record that begins as this series does. */
    public Optional<Instant> time(TimeSeries origin) {
        return index < 0
                ? Optional.empty()
                : Optional.of(origin.start().plus(origin.step().multipliedBy(index)));
    }

    /** The larger of the two; of equal ones, the earlier. */
    PeakPower orLarger(PeakPower other) {
        return other.kw > kw || (other.kw == kw && other.index < index) ? other : this;
    }
}
