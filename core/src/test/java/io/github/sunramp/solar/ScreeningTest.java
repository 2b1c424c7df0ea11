package io.github.sunramp.solar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.sunramp.Notice;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** A record that is screened in pieces loses what the whole record loses, or says that it does not. */
class ScreeningTest {
    private static final Site SITE = Site.of(48, 11, 500);
    private static final String MIDNIGHT = "2024-03-13T00:00:00Z";
    private static final int DAY = 86_400;

    /** Each is long enough to cross two of the check's spans. */
    private static final List<TimeSeries> CLOUDY = List.of(cloudy(2), cloudy(60));

    private static final List<UnaryOperator<RecordCheck>> USES = List.of(
            check -> check,
            RecordCheck::asIrradiance,
            RecordCheck::asTiltedIrradiance,
            RecordCheck::asPower,
            check -> check.asPower(500));

    private record Screened(TimeSeries series, RecordCheck check) {}

    @Property(tries = 60, seed = "12", shrinking = ShrinkingMode.OFF)
    void piecesGiveWhatTheWholeGivesWhateverTheSiteUseLabelsFaultsAndCuts(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        TimeSeries record = faulty(any(CLOUDY, random), random)
                .withStamp(any(List.of(Stamp.values()), random))
                .withName(any(List.of("", "ghi", "poa", "sensor1", "power_kw"), random))
                .withUnit(any(List.of("", "", "W/m2", "kW"), random));
        UnaryOperator<RecordCheck> use = any(USES, random);
        UnaryOperator<RecordCheck> place = random.nextInt(3) == 0 ? check -> check : check -> check.withSite(SITE);
        RecordCheck whole = use.apply(place.apply(RecordCheck.of(record)));

        Screened pieces = inPieces(record, use.apply(place.apply(RecordCheck.of(record.slice(0, 1)))), random);

        assertThat(whole.suspects()).isNotEmpty().isEqualTo(pieces.check.suspects());
        assertThat(pieces.check.notices()).isEqualTo(whole.notices());
        assertThat(pieces.check.daylightCoverage()).isEqualTo(whole.daylightCoverage());
        assertThat(pieces.series).isEqualTo(whole.screened());
        assertThat(pieces.series.name()).isEqualTo(record.name());
        assertThat(pieces.series.unit()).isEqualTo(record.unit());
        assertThatIllegalStateException().isThrownBy(pieces.check::screened);
    }

    @Test
    void aClockThatJumpsAfterThePiecesHadToGoIsWarnedOf() {
        TimeSeries record = brightAtDawnThenLate(12);
        RecordCheck whole = RecordCheck.of(record).withSite(SITE).asIrradiance();
        Screened pieces = inPieces(record, whole, new SplittableRandom(1));

        assertThat(whole.screened().missingCount()).isZero();
        assertThat(pieces.series.missingCount()).isEqualTo(60);
        assertThat(pieces.check.notices()).startsWith(whole.notices().toArray(Notice[]::new));
        assertThat(pieces.check.notices()).last().satisfies(notice -> {
            assertThat(notice.code()).isEqualTo("screened-too-early");
            assertThat(notice.values())
                    .containsEntry("lost", 60L)
                    .containsEntry("kept", 0L)
                    .containsEntry("first", record.time(21_000));
        });
    }

    @Test
    void aClockThatJumpsWithinTheWaitChangesNothing() {
        TimeSeries record = brightAtDawnThenLate(6);
        RecordCheck whole = RecordCheck.of(record).withSite(SITE).asIrradiance();
        Screened pieces = inPieces(record, whole, new SplittableRandom(1));

        assertThat(pieces.series).isEqualTo(record).isEqualTo(whole.screened());
        assertThat(pieces.check.notices()).isEqualTo(whole.notices());
    }

    /** Clear days of seconds with a minute that is too bright for the first dawn, then three days that are 2 hours late. */
    private static TimeSeries brightAtDawnThenLate(int soundDays) {
        TimeSeries grid = Synthetic.grid(MIDNIGHT, Duration.ofSeconds(1), (soundDays + 3) * DAY);
        double[] values = ClearSky.at(SITE).ghi(grid).toArray();
        for (int i = 0; i < 60; i++) {
            values[21_000 + i] = 600 + i;
        }
        System.arraycopy(values, soundDays * DAY, values, soundDays * DAY + 7200, 3 * DAY - 7200);
        return grid.withValues(values).withName("ghi");
    }

    private static TimeSeries cloudy(int stepSeconds) {
        return Synthetic.cloudyGhi(7, SITE, Synthetic.grid(MIDNIGHT, Duration.ofSeconds(stepSeconds), 230_000));
    }

    /** The record with gaps and bad samples, and at times as a counter or with a clock that goes wrong on the way. */
    private static TimeSeries faulty(TimeSeries sound, SplittableRandom random) {
        double[] values = sound.toArray();
        int kind = random.nextInt(5);
        if (kind == 0) {
            Arrays.setAll(values, i -> i == 0 ? 0 : values[i - 1] + Math.rint(values[i]));
        } else if (kind == 1) {
            int from = random.nextInt(values.length / 2);
            int late = (int) Duration.ofHours(2).dividedBy(sound.step());
            System.arraycopy(values, from, values, from + late, values.length - from - late);
        }
        int frozen = (int) Duration.ofMinutes(50).dividedBy(sound.step());
        for (int at = 304; at < values.length - frozen; at += 5000) {
            double bad = any(List.of(0.0, -9999.0, 1100.0, 3000.0, values[at]), random);
            Arrays.fill(values, at, at + 1 + random.nextInt(bad == values[at] ? frozen : 3), bad);
        }
        return sound.withValues(Synthetic.withGaps(random.nextLong(), values, 0.001, 300));
    }

    private static Screened inPieces(TimeSeries record, RecordCheck alike, SplittableRandom random) {
        TimeSeries.Builder kept =
                TimeSeries.builder(record.start(), record.step()).stamp(record.stamp());
        Feed<TimeSeries, RecordCheck> feed = alike.screeningAlike(kept::add);
        for (int from = 0, to; from < record.size(); from = to) {
            to = Math.min(record.size(), from + 1 + random.nextInt(1 << random.nextInt(18)));
            feed.accept(record.slice(from, to));
        }
        RecordCheck check = feed.finish();
        return new Screened(kept.build(), check);
    }

    private static <T> T any(List<T> choices, SplittableRandom random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
