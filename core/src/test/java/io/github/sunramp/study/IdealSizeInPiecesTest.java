package io.github.sunramp.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.sunramp.Notice;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.Site;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The ideal size of a record in pieces, against that of the whole record. */
class IdealSizeInPiecesTest {
    private static final Instant START = Instant.parse("2024-03-27T00:00:00Z");
    private static final int DAY = 86_400;
    private static final String PERIODS_DIFFER = "periods-cut-before-nights-known";
    private static final RampLimit LIMIT = RampLimit.ofKwWithin(100, Duration.ofMinutes(1));

    @Property(seed = "4", tries = 150)
    void piecesCutAnywhereGiveTheWholeRecordsFiguresAndNotices(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Duration step = Duration.ofSeconds(List.of(20, 35, 60, 300).get(random.nextInt(4)));
        TimeSeries power = days(random, step, random.nextInt(3, 6), random.nextInt(3));
        StorageStudy study = study(random, power);
        StorageSize whole = study.idealSize(power);

        StorageSize fed = fed(study.idealSizeFeed(random.nextInt(50, 5000)), power, random);

        assertThat(figures(fed)).isEqualTo(figures(whole));
        // Periods that are cut in other nights may also be joined otherwise.
        boolean sameNights =
                fed.notices().stream().noneMatch(notice -> notice.code().equals(PERIODS_DIFFER));
        Predicate<Notice> compared =
                notice -> sameNights || !Set.of(PERIODS_DIFFER, "period-joined").contains(notice.code());
        assertThat(fed.notices().stream().filter(compared))
                .isEqualTo(whole.notices().stream().filter(compared).toList());
        assertThat(fed.withoutStorage().producingSteps())
                .isEqualTo(whole.withoutStorage().producingSteps());
        if (sameNights) {
            assertThat(fed.withoutStorage().byPeriod())
                    .isEqualTo(whole.withoutStorage().byPeriod());
            assertThat(fed.complianceWithoutStorage()).isEqualTo(whole.complianceWithoutStorage());
        }
    }

    @Test
    void aRecordThatIsBlankForItsFirst13DaysHasItsDaysCutInItsNights() {
        // The plant works across midnight in UTC, and each half of that ramp alone needs less energy.
        double[] kw = new double[16 * DAY];
        Arrays.setAll(kw, i -> i < 13 * DAY ? Double.NaN : (i + 300) % DAY < 8 * 3600 ? 1000 : 0);
        TimeSeries power = TimeSeries.of(START, Duration.ofSeconds(1), kw);
        StorageStudy study = StorageStudy.of(LIMIT);

        StorageSize fed = fed(study.idealSizeFeed(), power, new SplittableRandom(1));

        assertThat(figures(fed)).isEqualTo(figures(study.idealSize(power)));
        assertThat(fed.energyKwhByDay())
                .isNotEqualTo(study.withZone(ZoneId.of("UTC")).idealSize(power).energyKwhByDay());
    }

    @Test
    void periodsAreCutInTheNightsOfTheFirstDaysWithOutput() {
        // The later days are longer, which moves the middle of the night but not into any output.
        double[] kw = new double[9 * 1440];
        Arrays.setAll(kw, i -> i < 3 * 1440 ? Double.NaN : (i + 120) % 1440 < 400 + i / 100 ? 500 + i % 7 * 60 : 0);
        TimeSeries power = TimeSeries.of(START, Duration.ofMinutes(1), kw);
        StorageStudy daily = StorageStudy.of(LIMIT).withCompliancePeriod(ChronoUnit.DAYS);
        StorageSize fed = fed(daily.idealSizeFeed(2880), power, new SplittableRandom(1));
        assertThat(power.slice(0, 5760).nightCenteredZone()).isNotEqualTo(power.nightCenteredZone());
        assertThat(fed.notices()).isEqualTo(daily.idealSize(power).notices());
        assertThat(fed.withoutStorage().byPeriod())
                .hasSizeGreaterThan(5)
                .isEqualTo(daily.idealSize(power).withoutStorage().byPeriod());
    }

    @Test
    void periodsCutInOtherNightsAreWarnedOfUnlessTheZoneIsGiven() {
        SplittableRandom random = new SplittableRandom(2);
        // The first day has its output in the hours of the others' nights.
        double[] kw = new double[5 * 1440];
        Arrays.setAll(kw, i -> (i < 1440 ? i + 720 : i) % 1440 < 480 ? 500 + i % 7 * 60 : 0);
        TimeSeries power = TimeSeries.of(START, Duration.ofMinutes(1), kw);
        StorageStudy daily = StorageStudy.of(LIMIT).withCompliancePeriod(ChronoUnit.DAYS);
        StorageStudy zoned = daily.withZone(power.nightCenteredZone());

        assertThat(fed(daily.idealSizeFeed(1000), power, random).notices())
                .filteredOn(notice -> notice.code().equals(PERIODS_DIFFER))
                .singleElement()
                .satisfies(notice -> assertThat(notice.message()).contains("withZone", "withSite"));
        assertThat(fed(zoned.idealSizeFeed(1000), power, random).notices())
                .isEqualTo(daily.idealSize(power).notices());
    }

    @Test
    void aForecastOfAnotherLengthIsRefused() {
        SplittableRandom random = new SplittableRandom(3);
        TimeSeries power = days(random, Duration.ofMinutes(1), 2, 0);
        TimeSeries shorter = power.slice(0, 2000);
        for (List<TimeSeries> pair : List.of(List.of(power, shorter), List.of(shorter, power))) {
            StorageStudy study = StorageStudy.of(LIMIT).withLookAhead(Duration.ofMinutes(3), pair.get(1));
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> fed(study.idealSizeFeed(500), pair.get(0), random))
                    .withMessageContaining("different grids");
        }
    }

    private static StorageStudy study(SplittableRandom random, TimeSeries power) {
        Duration step = power.step();
        RampLimit limit = RampLimit.ofKwWithin(random.nextDouble(5, 300), step.multipliedBy(random.nextInt(1, 20)));
        limit = random.nextBoolean() ? limit : limit.byEnds();
        limit = random.nextBoolean() ? limit : limit.and(RampLimit.ofKwPerMinute(random.nextDouble(10, 200)));
        limit = random.nextInt(4) > 0 ? limit : limit.downOnly();
        limit = random.nextInt(4) > 0 ? limit : limit.withExportCapKw(800);
        StorageStudy study = StorageStudy.of(limit).withMaxGap(random.nextInt(8));
        Duration ahead = step.multipliedBy(random.nextInt(1, 200));
        study = switch (random.nextInt(4)) {
            case 0 -> study.withLookAhead(ahead);
            case 1 -> study.withLookAhead(ahead, power.map(kw -> random.nextInt(9) == 0 ? Double.NaN : 0.9 * kw));
            default -> study;
        };
        study = switch (random.nextInt(4)) {
            case 0 -> study.withZone(ZoneId.of("Europe/Berlin"));
            case 1 -> study.withSite(Site.of(20, random.nextDouble(-180, 180), 0));
            default -> study;
        };
        return random.nextInt(3) > 0
                ? study
                : study.withCompliancePeriod(random.nextBoolean() ? ChronoUnit.DAYS : ChronoUnit.WEEKS);
    }

    /** Days of broken cloud with gaps. The first ones are blank, or dim and with their light at other hours. */
    private static TimeSeries days(SplittableRandom random, Duration step, int days, int oddDays) {
        double[] kw = new double[(int) ((long) days * DAY / step.toSeconds())];
        boolean blank = random.nextBoolean();
        int dawn = random.nextInt(DAY);
        int light = random.nextInt(DAY / 4, DAY + DAY / 8);
        double level = 500;
        for (int i = 0; i < kw.length; i++) {
            long second = i * step.toSeconds();
            boolean odd = second < (long) oddDays * DAY;
            level = random.nextInt(30) == 0 ? random.nextDouble(1000) : level + random.nextDouble(-15, 15);
            level = Math.max(1, Math.min(1000, level));
            boolean lit = odd ? (second + dawn + DAY / 2) % DAY < DAY / 4 : (second + dawn) % DAY < light;
            kw[i] = odd && blank ? Double.NaN : !lit ? 0 : odd ? level / 20 : level;
        }
        double[] holed = Synthetic.withGaps(random.nextLong(), kw, random.nextBoolean() ? 0 : 0.01, 12);
        return TimeSeries.of(START.plusSeconds(random.nextInt(DAY)), step, holed);
    }

    private static StorageSize fed(Feed<TimeSeries, StorageSize> feed, TimeSeries power, SplittableRandom random) {
        for (int from = 0; from < power.size(); ) {
            int to = Math.min(power.size(), from + random.nextInt(1, power.size() / 8));
            feed.accept(power.slice(from, to));
            from = to;
        }
        return feed.finish();
    }

    private static List<?> figures(StorageSize size) {
        RampCompliance plant = size.withoutStorage();
        return List.of(
                size.powerKw(),
                size.powerTime(),
                size.energyKwhByDay(),
                size.equivalentFullCycles(),
                size.curtailedKwh(),
                size.sampleCount(),
                plant.byRule().stream().map(RampCompliance::violations).toList(),
                plant.events(),
                plant.largestFallKw(),
                plant.largestChangeTime());
    }
}
