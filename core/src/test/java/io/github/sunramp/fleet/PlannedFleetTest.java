package io.github.sunramp.fleet;

import static io.github.sunramp.fleet.Fleets.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.Notice;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.Site;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up plants, whose right answer is known. {@link RealFleetTest} has the real ones. */
class PlannedFleetTest {
    private static final Duration STEP = Duration.ofMinutes(5);
    private static final Duration HOUR = Duration.ofHours(1);
    private static final PlantLayout THREE = plants(3, 40, 1, -4, 2);
    private static final PlantLayout PLAN = plants(12, 40, 1, -4, 2);
    private static final TimeSeriesTable CLOUDY = power(THREE, "2025-03-01T00:00:00Z", STEP, 20, 0.4);

    /** Plants of 20 to 80 MW, scattered within so many degrees of a place. */
    private static PlantLayout plants(
            int count, double latitude, double northOrSouth, double longitude, double eastOrWest) {
        SplittableRandom random = new SplittableRandom(count);
        return PlantLayout.ofDegrees(
                        random.doubles(count, -1, 1)
                                .map(x -> latitude + x * northOrSouth)
                                .toArray(),
                        random.doubles(count, -1, 1)
                                .map(x -> Math.IEEEremainder(longitude + x * eastOrWest, 360))
                                .toArray())
                .withWeights(random.doubles(count, 20_000, 80_000).toArray())
                .withIds(IntStream.range(0, count).mapToObj(i -> "p" + i).toList());
    }

    /** Power that follows the sun's height, less up to a share that clouds take at random. */
    private static TimeSeriesTable power(PlantLayout plants, String start, Duration step, int days, double shade) {
        TimeSeries grid =
                Synthetic.grid(start, step, (int) Duration.ofDays(days).dividedBy(step));
        SplittableRandom random = new SplittableRandom(1);
        Map<String, TimeSeries> columns = new LinkedHashMap<>();
        List<Site> sites = plants.sites();
        for (int i = 0; i < plants.size(); i++) {
            double capacity = plants.weights()[i];
            columns.put(
                    plants.ids().get(i),
                    grid.withValues(sites.get(i).sunElevation(grid).stream()
                            .map(degrees -> capacity
                                    * Math.max(0, Math.sin(Math.toRadians(degrees)))
                                    * (1 - shade * random.nextDouble()))
                            .toArray()));
        }
        return TimeSeriesTable.of(columns);
    }

    private static List<String> codes(List<Notice> notices) {
        return notices.stream().map(Notice::code).toList();
    }

    /** The naive twin adds up every planned plant's own record. */
    @ParameterizedTest
    @CsvSource({
        "40, -100, 20, 2025-06-10T07:13:00Z, 1, 200",
        "-20, 179, 8, 2024-12-20T00:00:00Z, 15, 30",
        "60, 10, 1, 2025-06-10T00:00:00Z, 30, 30"
    })
    void underAClearSkyTheSunsPartIsTheWholeFleet(
            double latitude, double longitude, double eastOrWest, String start, int stepMinutes, int count) {
        Duration step = Duration.ofMinutes(stepMinutes);
        PlantLayout measured = plants(3, latitude, 0.2, longitude, eastOrWest);
        PlantLayout planned = plants(count, latitude, 1, longitude, eastOrWest);
        PlannedFleet fleet = PlannedFleet.of(power(measured, start, step, 4, 0), measured, planned);
        double[] real = Fleets.producingRamps(power(planned, start, step, 4, 0).sum(), fleet.capacityKw(), HOUR);

        PlannedFleet.Ramps ramps = fleet.ramps(HOUR);

        for (PlannedFleet.Ramps made : List.of(ramps, ramps.sun())) {
            assertThat(made.standardDeviationKw()).isCloseTo(Fleets.deviation(real), withinPercentage(2));
            assertThat(made.quantileKw(0.9)).isCloseTo(Fleets.sizeQuantile(real, 0.9), withinPercentage(2));
        }
        assertThat(ramps.clouds().standardDeviationKw()).isLessThan(0.02 * ramps.standardDeviationKw());
    }

    @Test
    void thePartsAddUpAndOnlyTheCloudsAverageOut() {
        PlannedFleet few = PlannedFleet.of(CLOUDY, THREE, PLAN);
        PlannedFleet many = PlannedFleet.of(CLOUDY, THREE, plants(2000, 40, 1, -4, 2));
        PlannedFleet.Ramps ofFew = few.ramps(HOUR);
        PlannedFleet.Ramps ofMany = many.ramps(HOUR);
        double growth = many.capacityKw() / few.capacityKw();

        assertThat(Math.hypot(ofFew.sun().standardDeviationKw(), ofFew.clouds().standardDeviationKw()))
                .isCloseTo(ofFew.standardDeviationKw(), withinPercentage(0.5));
        assertThat(ofMany.sun().standardDeviationKw())
                .isCloseTo(growth * ofFew.sun().standardDeviationKw(), withinPercentage(2));
        assertThat(ofMany.clouds().standardDeviationKw())
                .isLessThan(0.8 * growth * ofFew.clouds().standardDeviationKw());
        assertThat(ofFew.clouds().down().quantileKw(0.99))
                .isEqualTo(ofFew.down().clouds().quantileKw(0.99));
        assertThat(ofFew.exceedance(ofFew.quantileKw(0.99))).isCloseTo(0.01, within(1e-9));
        assertThat(ofFew.notices()).isEmpty();
    }

    @Test
    void risesAndFallsStayApart() {
        // Each plant is cut to a third at 13:00, so its falls are far larger than its rises.
        TimeSeriesTable cut = CLOUDY.map(column -> column.withValues(IntStream.range(0, column.size())
                .mapToDouble(i -> column.value(i) / (i % 288 < 156 ? 1 : 3))
                .toArray()));
        PlannedFleet fleet = PlannedFleet.of(cut, THREE, THREE);
        double[] real = Fleets.producingRamps(cut.sum(), fleet.capacityKw(), HOUR);

        PlannedFleet.Ramps ramps = fleet.ramps(HOUR);

        assertThat(ramps.up().quantileKw(0.95))
                .isCloseTo(
                        Fleets.sizeQuantile(
                                Arrays.stream(real).filter(x -> x > 0).toArray(), 0.95),
                        withinPercentage(8));
        assertThat(ramps.down().quantileKw(0.95))
                .isCloseTo(
                        Fleets.sizeQuantile(
                                Arrays.stream(real).filter(x -> x < 0).toArray(), 0.95),
                        withinPercentage(8))
                .isGreaterThan(1.5 * ramps.up().quantileKw(0.95));
    }

    @Test
    void threadsChangeNothing() {
        TimeSeriesTable months = power(THREE, "2025-03-01T00:00:00Z", Duration.ofMinutes(30), 90, 0.4);
        PlannedFleet.Ramps alone = PlannedFleet.of(months, THREE, PLAN).ramps(HOUR);
        PlannedFleet.Ramps shared =
                PlannedFleet.of(months, THREE, PLAN).ramps(HOUR, Execution.on(ForkJoinPool.commonPool()));

        assertThat(shared.quantileKw(0.999)).isEqualTo(alone.quantileKw(0.999));
        assertThat(shared.standardDeviationKw()).isEqualTo(alone.standardDeviationKw());
    }

    @Test
    void gapsSleepingLoggersAndOutagesLeaveTheRampsAsTheyWere() {
        SplittableRandom random = new SplittableRandom(3);
        TimeSeries first = CLOUDY.column(0);
        double[] off = first.toArray();
        Arrays.fill(off, 5 * 288, 15 * 288, 0);
        Map<String, TimeSeriesTable> damaged = Map.of(
                "daylight-gaps", CLOUDY.map(column -> column.map(value -> random.nextInt(4) == 0 ? Double.NaN : value)),
                "", CLOUDY.map(column -> column.map(value -> value == 0 ? Double.NaN : value)),
                "plant-off", CLOUDY.withColumn("p0", first.withValues(off)),
                "plant-left-out", CLOUDY.withColumn("p0", first.map(value -> Double.NaN)));

        for (Duration timescale : List.of(STEP, HOUR)) {
            PlannedFleet.Ramps whole = PlannedFleet.of(CLOUDY, THREE, PLAN).ramps(timescale);
            damaged.forEach((code, power) -> {
                PlannedFleet.Ramps ramps = PlannedFleet.of(power, THREE, PLAN).ramps(timescale);
                assertThat(ramps.standardDeviationKw())
                        .as(code)
                        .isCloseTo(whole.standardDeviationKw(), withinPercentage(8));
                assertThat(ramps.quantileKw(0.99)).as(code).isCloseTo(whole.quantileKw(0.99), withinPercentage(8));
                assertThat(codes(ramps.notices()).stream().findFirst().orElse(""))
                        .isEqualTo(code);
            });
        }
    }

    @Test
    void warnsWhereTheMetersMayNotStandForThePlan() {
        PlantLayout roofs =
                PLAN.withWeights(Arrays.stream(PLAN.weights()).map(size -> 5).toArray());

        assertThat(codes(PlannedFleet.of(CLOUDY.map(column -> column.slice(0, 3 * 288)), THREE, PLAN)
                        .notices()))
                .containsExactly("few-measured-days");
        assertThat(codes(PlannedFleet.of(CLOUDY.select(List.of("p1")), THREE, PLAN)
                        .notices()))
                .containsExactly("few-measured-plants");
        for (PlantLayout far : List.of(plants(9, 48, 1, -4, 2), plants(9, -40, 1, -4, 2), plants(9, 40, 1, 30, 2))) {
            assertThat(codes(PlannedFleet.of(CLOUDY, THREE, far).notices())).containsExactly("plan-far-away");
        }
        assertThat(codes(PlannedFleet.of(CLOUDY, THREE, roofs).notices())).containsExactly("plan-of-other-size");
        assertThat(codes(PlannedFleet.of(CLOUDY, THREE, PlantLayout.ofDegrees(new double[] {40}, new double[] {-4}))
                        .notices()))
                .containsExactly("plan-without-capacities");
        assertThat(codes(PlannedFleet.of(CLOUDY, THREE, PLAN)
                        .ramps(Duration.ofHours(6))
                        .notices()))
                .containsExactly("timescale-beyond-fleet-test");
    }

    @Test
    void refusesWhatWouldGiveAWrongNumber() {
        PlantLayout meters = PlantLayout.ofMeters(THREE.east(), THREE.north()).withIds(THREE.ids());
        PlannedFleet fleet = PlannedFleet.of(CLOUDY, THREE, PLAN);
        TimeSeriesTable everyOther = CLOUDY.map(column -> column.withValues(IntStream.range(0, column.size())
                .mapToDouble(i -> i % 2 == 0 ? column.value(i) : Double.NaN)
                .toArray()));

        assertRefused("the plan is in metres", () -> PlannedFleet.of(CLOUDY, THREE, meters));
        assertRefused("measured plants is in metres", () -> PlannedFleet.of(CLOUDY, meters, PLAN));
        assertRefused("the plan is a surface", () -> PlannedFleet.of(CLOUDY, THREE, PlantLayout.ofAreaHectares(9)));
        assertRefused(
                "no point \"new\"; add it",
                () -> PlannedFleet.of(CLOUDY.withColumn("new", CLOUDY.column(0)), THREE, PLAN));
        assertRefused(
                "planned plant \"p1\" has a capacity of 0; give",
                () -> PlannedFleet.of(CLOUDY, THREE, THREE.withWeights(1, 0, 1)));
        assertRefused(
                "measured plant \"p2\" has a capacity of 0",
                () -> PlannedFleet.of(CLOUDY, THREE.withWeights(1, 1, 0), PLAN));
        assertRefused("but its capacity is 1 kW", () -> PlannedFleet.of(CLOUDY, THREE.withWeights(1, 1, 1), PLAN));
        assertRefused("do not pass 1%", () -> PlannedFleet.of(CLOUDY.map(column -> column.times(1e-3)), THREE, PLAN));
        assertRefused(
                "under two measurements",
                () -> PlannedFleet.of(CLOUDY.map(column -> column.slice(120, 170)), THREE, PLAN));
        assertRefused(
                "step of 1 h or less",
                () -> PlannedFleet.of(CLOUDY.map(column -> column.blockMeans(Duration.ofHours(3))), THREE, PLAN));
        assertRefused(
                "under two ramps",
                () -> PlannedFleet.of(everyOther, THREE, PLAN).ramps(STEP));
        assertRefused("under two ramps", () -> fleet.ramps(Duration.ofDays(40)));
        assertRefused("use 5 min or a multiple", () -> fleet.ramps(Duration.ofMinutes(1)));
        assertRefused("0.99 for 99%", () -> fleet.ramps(STEP).quantileKw(99));
    }
}
