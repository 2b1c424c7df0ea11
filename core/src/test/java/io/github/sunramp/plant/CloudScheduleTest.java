package io.github.sunramp.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CloudScheduleTest {
    private static final Instant START = Synthetic.START;
    private static final Duration HOUR = Duration.ofHours(1);
    private static final CloudMotion SLOW = CloudMotion.ofSpeed(4);
    private static final CloudMotion FAST = CloudMotion.ofSpeed(20);

    @Test
    void keepsItsOwnCopyInOrderOfTime() {
        SortedMap<Instant, CloudMotion> backwards = new TreeMap<>(Comparator.reverseOrder());
        backwards.putAll(Map.of(START, SLOW, START.plus(HOUR), FAST));
        CloudSchedule schedule = CloudSchedule.of(backwards);
        backwards.clear();
        assertThat(schedule.motions().values()).containsExactly(SLOW, FAST);
        assertThatThrownBy(() -> schedule.motions().clear()).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void aConstantScheduleHasOneMotion() {
        assertThat(CloudSchedule.ofConstant(FAST).motions().values()).containsExactly(FAST);
    }

    @ParameterizedTest
    @CsvSource({"INSTANT, 0", "INTERVAL_START, 0", "INTERVAL_END, -3600"})
    void aSpeedHoldsFromTheStartOfItsIntervalAndOverGaps(Stamp stamp, int shift) {
        TimeSeries speeds = TimeSeries.of(START, HOUR, 4, Double.NaN, 20).withStamp(stamp);
        assertThat(CloudSchedule.ofSpeeds(speeds).motions())
                .isEqualTo(Map.of(START.plusSeconds(shift), SLOW, START.plusSeconds(shift + 7200L), FAST));
    }

    @Test
    void refusesNoMotionAndNamesTheTimeOfABadSpeed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CloudSchedule.of(Map.of()))
                .withMessageContaining("empty");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CloudSchedule.ofSpeeds(TimeSeries.of(START, HOUR, Double.NaN)))
                .withMessageContaining("missing");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CloudSchedule.ofSpeeds(TimeSeries.of(START, HOUR, 5, 0)))
                .withMessageContaining("2024-06-01T01:00:00Z is 0");
    }
}
