package io.github.sunramp.solar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.Notice;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.smoothing.TimeAverage;
import io.github.sunramp.solar.internal.quality.Findings;
import io.github.sunramp.study.RampLimit;
import io.github.sunramp.study.StorageStudy;
import io.github.sunramp.testkit.SharedData;
import io.github.sunramp.testkit.Stations;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordCheckTest {
    private static final Site SITE = Site.of(48, 11, 500);
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final Duration HOUR = Duration.ofHours(1);
    private static final Instant MIDNIGHT = Instant.parse("2024-06-13T00:00:00Z");
    private static final Instant TEN = MIDNIGHT.plus(HOUR.multipliedBy(10));
    private static final Map<List<Object>, TimeSeries> CLEAR = new ConcurrentHashMap<>();

    @ParameterizedTest
    @ValueSource(doubles = {1e6, 65_535, -9999, -32_768, 7999, -99.9, 2_147_483_647, 9.9e37})
    void aMarkerOnASmallRoofIsNamedAndScreened(double marker) {
        TimeSeries roof = with(line(30, 4, 0.01), 12, 13, marker).withName("power_kw");
        RecordCheck check = RecordCheck.of(roof).asPower(7);
        assertThat(codes(check)).containsExactly("marker-samples");
        assertThat(check.warnings().get(0)).contains("2024-06-13T10:12");
        assertThat(check.screened()).isEqualTo(with(roof, 12, 13, Double.NaN));
        assertThat(check.screened().name()).contains("power_kw");
        assertThat(storageKw(check.screened(), 7)).isZero();
    }

    @Test
    void amongValuesLikeItAMarkersNumberIsTrue() {
        assertThat(codes(RecordCheck.of(line(30, 65_523, 1)))).isEmpty();
    }

    @Test
    void aDropoutSetsTheStorageUntilItIsScreened() {
        TimeSeries record = with(line(120, 900, 0.5), 60, 61, 0);
        Notice notice = RecordCheck.of(record).notices().get(0);
        assertThat(notice.code()).isEqualTo("dropout-samples");
        assertThat(notice.values()).containsEntry("times", List.of(TEN.plus(HOUR)));
        assertThat(notice.calls()).containsExactly("RecordCheck.screened");
        assertThat(storageKw(record, 1000)).isCloseTo(830, within(1.0));
        assertThat(storageKw(RecordCheck.of(record).screened(), 1000)).isZero();
    }

    @Test
    void aFrozenStretchIsNamedFromFirstToLast() {
        TimeSeries day = clear(MINUTE, 1440);
        RecordCheck check = RecordCheck.of(with(day, 480, 780, day.value(480))).withSite(SITE);
        assertThat(check.suspects())
                .singleElement()
                .hasToString("frozen from 2024-06-13T08:00:00Z to 2024-06-13T12:59:00Z");
        assertThat(check.warnings().get(0)).contains("T08:00", "T12:59");
        assertThat(check.screened().missingCount()).isEqualTo(300);
    }

    @Test
    void clippingAndCurtailmentAreNotFrozen() {
        TimeSeries power = clear(MINUTE, 1440).map(value -> Math.min(800, value));
        assertThat(codes(RecordCheck.of(power))).isEmpty();
        assertThat(codes(RecordCheck.of(with(power, 600, 720, 300).withName("power_kw"))))
                .isEmpty();
    }

    @Test
    void whatTheSunCannotGiveIsImpossibleOnlyForIrradianceOnThatPlane() {
        double[] values = clear(MINUTE, 1440).toArray();
        for (int i = 270; i < 280; i++) {
            values[i] += 500;
        }
        RecordCheck check =
                RecordCheck.of(TimeSeries.of(MIDNIGHT, MINUTE, values)).withSite(SITE);
        assertThat(check.asIrradiance().suspects())
                .singleElement()
                .hasToString("impossible from 2024-06-13T04:30:00Z to 2024-06-13T04:39:00Z");
        assertThat(codes(check.asTiltedIrradiance())).isEmpty();
        assertThat(codes(check.asPower())).isEmpty();
    }

    /** docs/quality.md states the rate. Set {@code sunramp.seed} to try other faults. */
    @ParameterizedTest
    @ValueSource(strings = {"marker", "spike", "dropout", "frozen"})
    void aPlainFaultInARealDayIsFoundWhereItIsIn99Of100Tries(String kind) {
        SplittableRandom random = new SplittableRandom(Long.getLong("sunramp.seed", 12));
        List<String> misses = new ArrayList<>();
        for (int tries = 0; tries < 1000; ) {
            int first = 1440 * random.nextInt(60, 300);
            TimeSeries day =
                    Stations.lyngby().slice(first, first + 1440).fillGaps(200).withName("ghi");
            int at = random.nextInt(600, 780);
            int end = at + random.nextInt(1, 4);
            // A frozen stretch would begin earlier if the value before it were the same.
            if (Math.min(day.value(at), day.value(end)) <= day.max() / 3 || day.value(at - 1) == day.value(at)) {
                continue;
            }
            tries++;
            TimeSeries faulty = switch (kind) {
                case "marker" -> with(day, at, end, -9999);
                case "spike" -> with(day, at, end, 3 * day.max() * Math.pow(3, random.nextDouble()));
                case "dropout" -> with(day, at, end, 0);
                default -> with(day, at, at + 45, day.value(at));
            };
            List<String> found = RecordCheck.of(faulty).suspects().stream()
                    .map(suspect -> suspect.kind() + suspect.first())
                    .toList();
            if (!found.equals(List.of(kind + day.time(at)))) {
                misses.add(day.time(at) + ": " + found);
            }
        }
        assertThat(misses).hasSizeLessThanOrEqualTo(10);
    }

    @Test
    void faultsUnderACloudAreFoundAtOneSecond() {
        TimeSeries day = Stations.oahu().column("DH3");
        assertThat(codes(RecordCheck.of(with(day, 21_988, 22_127, 0)))).containsExactly("dropout-samples");
        assertThat(codes(RecordCheck.of(with(day, 21_988, 21_989, 1700)))).containsExactly("spike-samples");
    }

    /** The plain rules, in the depth and height at which no station's clouds could explain them. */
    @ParameterizedTest
    @CsvSource({
        "ghi, 1, 0.09, 1", "ghi, 15, 0.05, 1", "ghi, 60, 0.03, 1", "poa, 1, 0.05, 1", "power_kw, 1, 0.05, 1",
        "power_kw, 15, 0.05, 1", "ghi, 1, 1.7, 1", "power_kw, 1, 3, 1", "power_kw, 1, 2, 30", "power_kw, 15, 2, 30",
        "'', 60, 2, 30"
    })
    void aDipOrASpikeAmongCloudsIsFound(String name, int stepMinutes, double factor, int days) {
        for (int first = 100; first < 240; first += 7) {
            TimeSeries record = Stations.lyngby()
                    .slice(first * 1440, (first + days) * 1440)
                    .fillGaps(1440)
                    .blockMeans(Duration.ofMinutes(stepMinutes))
                    .withName(name);
            int at = 660 / stepMinutes;
            double sides = Math.min(record.value(at - 1), record.value(at + 1));
            double top = name.equals("ghi") ? Math.max(1000, record.max()) : record.max();
            if (factor > 1 || sides > record.max() / 5) {
                assertThat(RecordCheck.of(with(record, at, at + 1, factor * (factor > 1 ? top : sides)))
                                .suspects())
                        .extracting(RecordCheck.Suspect::first)
                        .containsExactly(record.time(at));
            }
        }
    }

    @Test
    void aSpikeOfTwiceThePeakIsFoundInOneCloudyDayOfAMeter() {
        TimeSeries meter = SharedData.csv("data/stations/nist-ground-2017-01-01.csv")
                .series("power_kw")
                .withName("power_kw");
        for (int at = 500; at < 900; at += 13) {
            assertThat(codes(RecordCheck.of(with(meter, at, at + 2, 2 * meter.max()))))
                    .containsExactly("spike-samples");
        }
    }

    @Test
    void aJumpFarOverTheRatingIsWarnedOfThoughACloudCouldExplainItsShape() {
        TimeSeries day = Stations.lyngby().slice(179 * 1440, 180 * 1440);
        RecordCheck check = RecordCheck.of(with(day, 660, 670, 1700).withName("power_kw"));
        assertThat(codes(check.asPower(1000))).containsExactly("over-rating");
        assertThat(codes(check.asPower(1200))).isEmpty();
    }

    @Test
    void aSensorThatGoesDarkSoonAfterDawnIsFound() {
        TimeSeries day = clear(MINUTE, 1440).withName("ghi");
        int at = IntStream.range(0, 1440)
                .filter(i -> day.value(i) > 30)
                .findFirst()
                .orElseThrow();
        assertThat(codes(RecordCheck.of(with(day, at + 1, at + 2, 0)))).containsExactly("dropout-samples");
    }

    @Test
    void aFewHolesInADayOfSecondsPassUnlessOneLiesOnTheLargestRamp() {
        TimeSeries day = Stations.oahu().column("DH3");
        double[] values = day.toArray();
        IntStream.range(1, 12).forEach(k -> values[3000 * k] = Double.NaN);
        assertThat(codes(RecordCheck.of(day.withValues(values)))).isEmpty();
        IntStream.range(0, 120).forEach(k -> values[300 * k + 150] = Double.NaN);
        assertThat(codes(RecordCheck.of(day.withValues(values)))).containsExactly("daylight-gaps");

        TimeSeries fall = with(with(line(600, 900, 0.1), 300, 600, 200), 299, 301, Double.NaN);
        Notice notice = RecordCheck.of(fall).notices().get(0);
        assertThat(notice.code()).isEqualTo("gap-on-ramp");
        assertThat(notice.values()).containsEntry("time", fall.time(299));
    }

    @Test
    void oneHoleIsWarnedOfInTheOnlyCloudsOfADayAndNotInItsCalm() {
        TimeSeries clear = clear(MINUTE, 1440).withName("ghi");
        int noon = IntStream.range(0, 1440)
                .filter(i -> clear.value(i) == clear.max())
                .findFirst()
                .orElseThrow();
        TimeSeries day = with(clear, noon, noon + 8, clear.max() / 2);
        assertThat(codes(RecordCheck.of(with(day, noon - 100, noon - 99, Double.NaN))))
                .isEmpty();
        assertThat(codes(RecordCheck.of(with(clear, noon - 200, noon - 199, Double.NaN))))
                .isEmpty();
        assertThat(RecordCheck.of(with(day, noon + 4, noon + 5, Double.NaN)).notices())
                .singleElement()
                .satisfies(notice -> {
                    assertThat(notice.code()).isEqualTo("gaps-in-variable-sky");
                    assertThat(notice.values()).containsEntry("time", day.time(noon + 4));
                });
    }

    @Test
    void valuesThatStartOrStopInDimLightAreACutWhereNightsAreLogged() {
        TimeSeries day = Stations.lyngby().slice(119 * 1440, 120 * 1440);
        int[] lit = IntStream.range(0, 1440)
                .filter(i -> day.value(i) > day.max() / 12)
                .toArray();
        int dawn = lit[0];
        int dusk = lit[lit.length - 1];
        for (TimeSeries cut : List.of(with(day, 0, dawn, Double.NaN), with(day, dusk, 1440, Double.NaN))) {
            assertThat(codes(RecordCheck.of(cut))).containsExactly("daylight-gaps");
            assertThat(codes(RecordCheck.of(cut).withSite(Stations.LYNGBY))).containsExactly("daylight-gaps");
        }
        TimeSeries sleepsAtNight = with(with(day, 0, dawn, Double.NaN), dusk, 1440, Double.NaN);
        assertThat(codes(RecordCheck.of(sleepsAtNight))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, 5, 120", "1, 5, -120", "1, 1, 120", "60, 150, 120", "1, 5, 0"})
    void piecesLoseWhatTheWholeLosesUnderAWrongClock(int stepSeconds, int days, int late) {
        TimeSeries right = clear(Duration.ofSeconds(stepSeconds), days * 86_400 / stepSeconds);
        int noon = 40_000 / stepSeconds;
        TimeSeries record = TimeSeries.of(
                        MIDNIGHT.plusSeconds(60L * late),
                        right.step(),
                        with(right, noon, noon + 5, 2500).toArray())
                .withName("ghi");
        TimeSeries streamed = screenedInPieces(record, sink -> RecordCheck.screening(SITE, sink));
        assertThat(streamed.missingCount()).isEqualTo(5);
        assertThat(streamed).isEqualTo(RecordCheck.of(record).withSite(SITE).screened());
    }

    @Test
    void anEnergyCounterInPiecesKeepsItsRests() {
        double[] values = clear(MINUTE, 100 * 1440).toArray();
        Arrays.setAll(values, i -> i == 0 ? 0 : values[i - 1] + values[i]);
        TimeSeries counter = TimeSeries.of(MIDNIGHT, MINUTE, values).map(Math::rint);
        assertThat(screenedInPieces(counter, RecordCheck::screening)).isEqualTo(counter);
    }

    private static TimeSeries screenedInPieces(
            TimeSeries record, Function<Consumer<TimeSeries>, Feed<TimeSeries, RecordCheck>> screening) {
        TimeSeries.Builder screened = TimeSeries.builder(record.start(), record.step());
        Feed<TimeSeries, RecordCheck> feed = screening.apply(screened::add);
        for (int from = 0; from < record.size(); from += 50_000) {
            feed.accept(record.slice(from, Math.min(record.size(), from + 50_000)));
        }
        feed.finish();
        return screened.build();
    }

    @Test
    void valuesThatStopInFullLightLeaveAGap() {
        assertThat(codes(RecordCheck.of(with(clear(MINUTE, 1440), 840, 1440, Double.NaN))))
                .containsExactly("daylight-gaps");
    }

    @Test
    void loggedNightsDoNotHideHolesInDaylight() {
        double[] values = clear(MINUTE, 10 * 1440).toArray();
        TimeSeries nightsAbsent = TimeSeries.of(MIDNIGHT, MINUTE, values).map(value -> value > 0 ? value : Double.NaN);
        Arrays.setAll(values, i -> values[i] > 100 && i % 20 == 0 ? Double.NaN : values[i]);
        RecordCheck holed = RecordCheck.of(TimeSeries.of(MIDNIGHT, MINUTE, values));
        for (RecordCheck check : List.of(holed, holed.withSite(SITE))) {
            assertThat(codes(check)).containsExactly("daylight-gaps");
            assertThat(check.daylightCoverage()).isCloseTo(0.95, within(0.01));
        }
        assertThat(RecordCheck.of(nightsAbsent).daylightCoverage()).isEqualTo(1);
        assertThat(RecordCheck.of(nightsAbsent).withSite(SITE).daylightCoverage())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "ghi, '', '', wrong-quantity",
        "POA_Irradiance, '', '', wrong-quantity",
        "sensor, W/m², '', wrong-quantity",
        "sensor, kW/m2, wrong-unit, wrong-quantity",
        "sensor, Wh/m2, wrong-unit, wrong-quantity",
        "power_kw, '', wrong-quantity, ''",
        "meter, W, wrong-quantity, wrong-unit",
        "meter, kWh, wrong-quantity, wrong-unit",
        "module_temp, '', wrong-quantity, wrong-quantity",
        "DH3, '', '', ''"
    })
    void labelsTellTheWrongQuantityOrUnit(String name, String unit, String asIrradiance, String asPower) {
        RecordCheck check = RecordCheck.of(clear(MINUTE, 1440).withName(name).withUnit(unit));
        assertThat(String.join(" ", codes(check.asIrradiance()))).isEqualTo(asIrradiance);
        assertThat(String.join(" ", codes(check.asPower()))).isEqualTo(asPower);
        assertThat(codes(check)).isEmpty();
    }

    @Test
    void valuesTellTheWrongScale() {
        TimeSeries day = clear(MINUTE, 1440);
        assertThat(codes(RecordCheck.of(day.times(0.001)).asIrradiance())).containsExactly("implausible-irradiance");
        assertThat(codes(RecordCheck.of(day.times(20)).asIrradiance())).containsExactly("implausible-irradiance");
        assertThat(codes(RecordCheck.of(day).asPower(20_000))).containsExactly("under-rating");
        assertThat(codes(RecordCheck.of(day).asPower(7))).containsExactly("over-rating");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anEnergyCounterIsToldFromPower(boolean resetsDaily) {
        double[] values = clear(Duration.ofMinutes(5), 2 * 288).toArray();
        for (int i = 1; i < values.length; i++) {
            values[i] = resetsDaily && i % 288 == 0 ? 0 : values[i - 1] + values[i] / 12;
        }
        RecordCheck check = RecordCheck.of(TimeSeries.of(MIDNIGHT, Duration.ofMinutes(5), values));
        assertThat(codes(check.withSite(SITE).asPower(1000))).containsExactly("energy-counter");
    }

    @ParameterizedTest
    @CsvSource({
        "2, 720, 60",
        "1, 1440, -30",
        "60, 240, 60",
        "60, 35040, 60",
        "60, 47000, 60",
        "60, 95000, 60",
        "15, 960, -420"
    })
    void aClockThatIsOffIsFoundWithItsShift(int stepMinutes, int size, int late) {
        TimeSeries right = clear(Duration.ofMinutes(stepMinutes), size);
        assertThat(codes(RecordCheck.of(right).withSite(SITE).asIrradiance())).isEmpty();
        TimeSeries shifted = TimeSeries.of(MIDNIGHT.plusSeconds(60L * late), right.step(), right.toArray());
        RecordCheck check = RecordCheck.of(shifted).withSite(SITE).asIrradiance();
        Notice notice = check.notices().get(0);
        assertThat(notice.code()).isEqualTo("clock-off");
        assertThat(notice.values()).containsEntry("direction", late > 0 ? "late" : "early");
        assertThat(((Number) notice.values().get("minutes")).intValue()).isCloseTo(Math.abs(late), within(15));
        assertThat(check.screened()).isSameAs(shifted);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 15, 60})
    void summerTimeInARealYearIsAJump(int stepMinutes) {
        TimeSeries year = Stations.lyngby().blockMeans(Duration.ofMinutes(stepMinutes));
        double[] values = year.toArray();
        int hour = 60 / stepMinutes;
        System.arraycopy(values, 86 * 24 * hour, values, (86 * 24 + 1) * hour, 217 * 24 * hour);
        RecordCheck check = RecordCheck.of(year.withValues(values))
                .withSite(Stations.LYNGBY)
                .asIrradiance();
        assertThat(codes(check)).containsExactly("clock-jumps");
        assertThat(check.notices().get(0).values()).containsEntry("direction", "ahead");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -34, 66, 79})
    void polarDaysAndNightsAndTheDateLinePass(double latitude) {
        Site site = Site.of(latitude, 179, 0);
        TimeSeries grid = Synthetic.grid("2023-11-01T00:00:00Z", Duration.ofMinutes(10), 366 * 144);
        TimeSeries snowy = ClearSky.at(site).withLinkeTurbidity(2).ghi(grid).map(value -> Math.rint(1.15 * value - 2));
        assertThat(codes(RecordCheck.of(snowy).withSite(site).asIrradiance())).isEmpty();
    }

    @Test
    void aMarkerDoesNotHideThatGapsCutTheSmoothingInDaylight() {
        TimeSeries day = with(with(clear(MINUTE, 1440), 600, 602, Double.NaN), 700, 701, 65_535);
        TimeAverage model = TimeAverage.of(PlantLayout.ofAreaHectares(400), CloudMotion.of(5, 270))
                .withMaxGap(0);
        assertThat(model.notices(day)).extracting(Notice::code).contains("marker-samples", "gaps-cut-smoothing");
        assertThat(model.notices(with(clear(MINUTE, 1440), 60, 62, Double.NaN))).isEmpty();
    }

    @Test
    void aSeriesIsScannedOnceWhateverItsUse() {
        TimeSeries day = clear(MINUTE, 1440);
        assertThat(Findings.of(RecordCheck.of(day).asPower()).scan())
                .isSameAs(Findings.of(RecordCheck.of(day).asIrradiance()).scan());
    }

    @Test
    void aRecordOfOneSampleOrOfNoValueIsChecked() {
        assertThat(codes(RecordCheck.of(line(1, 500, 0)).withSite(SITE))).isEmpty();
        assertThat(RecordCheck.of(line(600, Double.NaN, 0)).withSite(SITE).daylightCoverage())
                .isLessThan(0.2);
    }

    private static TimeSeries clear(Duration step, int size) {
        // The sun repeats itself after four years.
        int cycle = (int) Math.min(size, Duration.ofDays(1461).dividedBy(step));
        TimeSeries once = CLEAR.computeIfAbsent(
                List.of(step, cycle), key -> ClearSky.at(SITE).ghi(Synthetic.grid(MIDNIGHT.toString(), step, cycle)));
        return TimeSeries.of(
                MIDNIGHT,
                step,
                IntStream.range(0, size).mapToDouble(i -> once.value(i % cycle)).toArray());
    }

    private static TimeSeries line(int minutes, double first, double rise) {
        return TimeSeries.of(
                TEN,
                MINUTE,
                IntStream.range(0, minutes).mapToDouble(i -> first + i * rise).toArray());
    }

    private static TimeSeries with(TimeSeries record, int from, int to, double value) {
        double[] values = record.toArray();
        Arrays.fill(values, from, to, value);
        return record.withValues(values).withName(record.name().orElse(""));
    }

    private static double storageKw(TimeSeries power, double ratingKw) {
        return StorageStudy.of(RampLimit.ofPercentPerMinute(10, ratingKw))
                .idealSize(power)
                .powerKw();
    }

    private static List<String> codes(RecordCheck check) {
        return check.notices().stream().map(Notice::code).toList();
    }
}
