package io.github.sunramp.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import io.github.sunramp.Notice;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.Site;
import io.github.sunramp.testkit.Synthetic;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class IdealStorageTest {
    private static final RampLimit LIMIT = RampLimit.ofPercentPerMinute(10, 1000);
    private static final StorageStudy STUDY = StorageStudy.of(LIMIT);
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final double GAP = Double.NaN;

    static TimeSeries minutes(double... values) {
        return TimeSeries.of(Synthetic.START, MINUTE, values);
    }

    static List<String> codes(List<Notice> notices) {
        return notices.stream().map(Notice::code).toList();
    }

    static long allocatedBytes() {
        return ((ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes();
    }

    @Test
    void aFallFrom1000To100KwNeeds900KwAnd67Point5Kwh() {
        StorageSize size = STUDY.idealSize(Synthetic.seconds(1800, i -> i < 600 ? 1000 : 100));
        assertThat(size.powerKw()).isCloseTo(900, withinPercentage(0.5));
        assertThat(size.energyKwh()).isCloseTo(67.5, withinPercentage(0.5));
        assertThat(size.violationsWithoutStorage()).isEqualTo(1);
        assertThat(size.sampleCount()).isEqualTo(1800);
        assertThat(size.warnings()).isEmpty();
        assertThat(size)
                .asString()
                .startsWith("StorageSize[898.3 kW, 67.38 kWh, 1 violations without storage, checksum ");
    }

    @Test
    void limitsCanBeGivenInAnyUnitAndEachWayApart() {
        assertThat(LIMIT).isEqualTo(RampLimit.ofKwPerMinute(100)).isEqualTo(RampLimit.ofMwPerMinute(0.1));
        RampLimit fast = RampLimit.ofKwPerMinute(300);
        TimeSeries pulse = minutes(0, 400, 400, 0, 0);
        assertThat(grid(LIMIT.withUp(fast), pulse)).containsExactly(0, 300, 400, 300, 200);
        assertThat(grid(LIMIT.withDown(fast), pulse)).containsExactly(0, 100, 200, 0, 0);
        assertThat(grid(LIMIT.downOnly(), pulse)).containsExactly(0, 400, 400, 300, 200);
        assertThat(grid(LIMIT.upOnly(), pulse)).containsExactly(0, 100, 200, 0, 0);
    }

    @Test
    void aRampRightAtTheLimitIsNoViolation() {
        StorageSize size = STUDY.idealSize(Synthetic.seconds(600, i -> 1000 - i * 100.0 / 60));
        assertThat(size.violationsWithoutStorage()).isZero();
        assertThat(size.powerKw()).isLessThan(1e-9);
    }

    @Test
    void daysAreCutAtNightAndNotAtUtcMidnight() {
        // Three days at a site where noon is at 00:00 UTC; each has a slow rise and a sudden end just before then.
        double[] values = IntStream.range(0, 3 * 1440)
                .mapToDouble(i -> i % 1440 >= 360 && i % 1440 < 717 ? Math.min(1000, 10 * (i % 1440 - 360)) : 0)
                .toArray();
        TimeSeries power = TimeSeries.of(Instant.parse("2024-06-01T12:00:00Z"), MINUTE, values);
        StorageSize size = STUDY.idealSize(power);
        assertThat(size.energyKwh()).isCloseTo(4500 / 60.0, within(1e-9));
        assertThat(codes(size.notices())).doesNotContain("day-cut-in-output");
        assertThat(STUDY.withSite(Site.of(0, 180, 0))
                        .idealSize(power)
                        .energyKwhByDay()
                        .values())
                .containsExactly(size.energyKwh(), size.energyKwh(), size.energyKwh());
        assertThat(STUDY.withZone(ZoneOffset.UTC).idealSize(power).warnings())
                .anySatisfy(warning -> assertThat(warning).contains("midnight in zone Z", "days: 3", "withZone"));
    }

    @Test
    void shortGapsAreBridgedAndLongOnesEndTheRecord() {
        TimeSeries power = minutes(900, GAP, GAP, 300, 300);
        assertThat(grid(LIMIT, power)).containsExactly(900, GAP, GAP, 600, 500);
        assertThat(STUDY.idealSize(power).violationsWithoutStorage()).isEqualTo(3);
        assertThat(STUDY.idealSize(power).warnings())
                .anySatisfy(warning -> assertThat(warning).contains("2 of 4", "bridged"))
                .anySatisfy(warning -> assertThat(warning).contains("record ends"));
        StorageSize cut = STUDY.withMaxGap(1).idealSize(power);
        assertThat(cut.powerKw()).isZero();
        assertThat(cut.warnings()).anyMatch(text -> text.contains("withMaxGap"));
    }

    @Test
    void aCoarseStepIsWarnedOf() {
        assertThat(STUDY.idealSize(TimeSeries.of(Synthetic.START, Duration.ofMinutes(15), 0, 900, 0))
                        .warnings())
                .singleElement()
                .asString()
                .contains("15 min", "Downscaler");
    }

    @Property(seed = "1", tries = 40)
    void theSizeEqualsANaiveOneAndTheOutputKeepsTheLimit(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 600) int up,
            @ForAll @IntRange(min = 1, max = 600) int down) {
        TimeSeries power = minutes(Synthetic.withGaps(seed, Synthetic.noise(seed, 9000), 0.003, 9));
        StorageStudy study = StorageStudy.of(RampLimit.ofKwPerMinute(up).withDown(RampLimit.ofKwPerMinute(down)))
                .withZone(ZoneOffset.UTC);
        double[] plant = power.fillGaps(5).toArray();
        double[] grid = plant.clone();
        double powerKw = 0;
        double energyKwh = 0;
        int violations = 0;
        List<Double> levels = new ArrayList<>(List.of(0.0));
        for (int i = 1; i <= plant.length; i++) {
            if (i == plant.length || i % 1440 == 0 || Double.isNaN(plant[i])) {
                energyKwh = Math.max(energyKwh, Collections.max(levels) - Collections.min(levels));
                levels = new ArrayList<>(List.of(0.0));
            }
            if (i < plant.length && !Double.isNaN(plant[i] + plant[i - 1])) {
                grid[i] = Math.max(grid[i - 1] - down, Math.min(grid[i - 1] + up, plant[i]));
                powerKw = Math.max(powerKw, Math.abs(grid[i] - plant[i]));
                levels.add(levels.get(levels.size() - 1) + (grid[i] - plant[i]) / 60);
                violations += plant[i] - plant[i - 1] > up || plant[i - 1] - plant[i] > down ? 1 : 0;
            }
        }
        StorageSize size = study.idealSize(power);
        assertThat(size.powerKw()).isEqualTo(powerKw);
        assertThat(size.energyKwh()).isCloseTo(energyKwh, withinPercentage(1e-9));
        assertThat(size.violationsWithoutStorage()).isEqualTo(violations);
        TimeSeries output = study.idealGridPowerKw(power);
        assertThat(output).isEqualTo(power.combine(power.withValues(grid), (given, limited) -> limited));
        assertThat(study.idealSize(output).violationsWithoutStorage()).isZero();
    }

    @Test
    void aYearAtOneSecondTakesLittleHeap() {
        double[] page = IntStream.range(0, 1 << 15)
                .mapToDouble(i -> i < 9000 ? 1000 : 100)
                .toArray();
        TimeSeries.Builder builder = TimeSeries.builder(Synthetic.START, Duration.ofSeconds(1));
        while (builder.size() < 365 * 86_400) {
            builder.add(page, 0, page.length);
        }
        TimeSeries year = builder.build();
        long before = allocatedBytes();
        StorageSize size = STUDY.idealSize(year);
        assertThat(allocatedBytes() - before).isLessThan(16 << 20);
        assertThat(size.energyKwh()).isCloseTo(67.5, withinPercentage(0.5));
    }

    @Test
    void itReportsProgressAndStopsWhenInterrupted() {
        TimeSeries power = Synthetic.seconds(600_000, i -> i % 1000);
        List<Double> shares = new ArrayList<>();
        STUDY.idealSize(power, Execution.onCallerThread().withProgress(shares::add));
        assertThat(shares).hasSizeGreaterThan(2).isSorted().endsWith(1.0);
        Thread.currentThread().interrupt();
        try {
            assertThatExceptionOfType(CancellationException.class).isThrownBy(() -> STUDY.idealSize(power));
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void badInputIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> STUDY.idealSize(minutes(5)))
                .withMessageContaining("no two values");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> STUDY.idealSize(minutes(GAP, GAP)))
                .withMessageContaining("missing");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RampLimit.ofPercentPerMinute(0, 10))
                .withMessageContaining("percent");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RampLimit.ofPercentPerMinute(10, GAP))
                .withMessageContaining("capacity");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LIMIT.upOnly().downOnly())
                .withMessageContaining("neither");
    }

    private static double[] grid(RampLimit limit, TimeSeries power) {
        return StorageStudy.of(limit).idealGridPowerKw(power).toArray();
    }
}
