package io.github.sunramp.study;

import static io.github.sunramp.study.IdealStorageTest.codes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Records that cannot answer the question, or may answer it wrongly. */
class StorageNoticesTest {
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final StorageStudy PER_STEP = StorageStudy.of(RampLimit.ofPercentPerMinute(10, 1000));
    private static final StorageStudy ANY_MINUTE = StorageStudy.of(RampLimit.ofPercentWithin(10, 1000, MINUTE));

    @Test
    void aWindowOffTheGridIsRefusedWithThoseThatWouldDo() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ANY_MINUTE.idealSize(TimeSeries.of(Synthetic.START, Duration.ofMinutes(15), 1, 2)))
                .withMessageContainingAll("1 min", "window of 15 min", "Downscaler");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ANY_MINUTE.limiter(Duration.ofSeconds(25)))
                .withMessageContainingAll("50 s", "75 s");
    }

    @Test
    void aCoarseStepSaysHowFarItCanBeTrusted() {
        TimeSeries day = oahu();
        assertThat(told(PER_STEP, day.blockMeans(Duration.ofMinutes(15)))).contains("limit-allows-whole-rating");
        assertThat(told(PER_STEP, day.blockMeans(Duration.ofMinutes(5)))).contains("storage-step-too-coarse");
        assertThat(ANY_MINUTE.idealSize(day.blockMeans(MINUTE)).warnings())
                .anySatisfy(text -> assertThat(text).contains("12 to 32%", "16 to 68%", "Downscaler"));
    }

    @Test
    void aLenientPerStepSearchPointsToAWindowRule() {
        TimeSeries hour = oahu().slice(14_400, 18_000);
        assertThat(codes(PER_STEP.smallestBattery(hour, 0.99).notices())).contains("compliance-counts-steps");
        assertThat(codes(PER_STEP.smallestBattery(hour, 1).notices())).doesNotContain("compliance-counts-steps");
        assertThat(codes(ANY_MINUTE.smallestBattery(hour, 0.99).notices())).doesNotContain("compliance-counts-steps");
    }

    @Test
    void aShareGivenAsAPercentageIsWarnedOf() {
        assertThat(StorageStudy.of(RampLimit.ofPercentPerMinute(0.1, 1000))
                        .idealSize(oahu())
                        .warnings())
                .anyMatch(text -> text.contains("0.1% of the rating, not 10%"));
    }

    @Test
    void theRecordsOwnFaultsReachEveryResult() {
        TimeSeries day = oahu();
        assertThat(ANY_MINUTE.idealSize(day).notices()).isEmpty();
        double[] marked = day.toArray();
        marked[20_000] = -9999;
        assertThat(told(PER_STEP, day.withValues(marked))).contains("marker-samples");
        assertThat(PER_STEP.idealSize(day.withValues(marked)).warnings().get(0))
                .contains(day.time(20_000).toString());
        assertThat(told(PER_STEP, day.withName("ghi"))).contains("wrong-quantity");
        assertThat(told(StorageStudy.of(RampLimit.ofPercentPerMinute(10, 20_000)), day))
                .contains("under-rating");
        assertThat(told(PER_STEP, day.withDownscaledFrom(Duration.ofMinutes(15))))
                .contains("downscaled-record");
    }

    @Test
    void holesInTheDaylightAreWarnedOfThoughTheyAreBridged() {
        double[] values = oahu().toArray();
        Arrays.setAll(values, i -> i % 21 < 5 ? Double.NaN : values[i]);
        assertThat(told(PER_STEP, oahu().withValues(values))).contains("storage-gaps-bridged");
    }

    @Test
    void aRampCutShortIsWarnedOfAtTheEndAndBeforeAGap() {
        for (int size : new int[] {120, 121, 400}) {
            TimeSeries cut = Synthetic.seconds(size, i -> i < 60 ? 1000 : i < 120 || i >= 200 ? 100 : Double.NaN);
            assertThat(told(PER_STEP, cut)).contains("record-ends-within-ramp");
            assertThat(told(ANY_MINUTE, cut)).contains("record-ends-within-ramp");
        }
    }

    /** The codes that the ideal size, its feed and a real battery all carry. */
    private static List<String> told(StorageStudy study, TimeSeries plant) {
        Feed<TimeSeries, StorageSize> feed = study.idealSizeFeed();
        feed.accept(plant);
        List<String> all = new ArrayList<>(codes(study.idealSize(plant).notices()));
        all.retainAll(codes(feed.finish().notices()));
        all.retainAll(codes(study.dispatch(plant, Battery.ofTypical(1000, 250)).notices()));
        return all;
    }

    private static TimeSeries oahu() {
        return MeasuredDay.sensors().mean();
    }
}
