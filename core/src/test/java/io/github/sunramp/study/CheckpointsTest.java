package io.github.sunramp.study;

import static io.github.sunramp.study.SteppedPlants.CLOUDS;
import static io.github.sunramp.study.SteppedPlants.DAWN;
import static io.github.sunramp.study.SteppedPlants.FIELD;
import static io.github.sunramp.study.SteppedPlants.ROOFS;
import static io.github.sunramp.study.SteppedPlants.SECOND;
import static io.github.sunramp.study.SteppedPlants.SITE;
import static io.github.sunramp.study.SteppedPlants.broken;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.Notice;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.Mounting;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.plant.PowerModel;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.smoothing.CoherenceModel;
import io.github.sunramp.smoothing.MarcosFilter;
import io.github.sunramp.smoothing.WaveletVariabilityModel;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import io.github.sunramp.testkit.ChildJvm;
import io.github.sunramp.testkit.Synthetic;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Copies and checkpoints of the three steppers. */
class CheckpointsTest {
    private static final List<PlantSimulation> PLANTS = SteppedPlants.all();
    private static final RampLimit LIMIT = RampLimit.ofPercentWithin(10, 1000, Duration.ofMinutes(1));
    private static final Battery BATTERY = Battery.ofTypical(200, 10);

    /** Any stepper: a step gives all that can be read of it. */
    private record Subject<S>(
            Supplier<S> fresh,
            BiFunction<S, Double, List<?>> step,
            UnaryOperator<S> copy,
            Function<S, byte[]> state,
            BiFunction<S, byte[], S> restore) {}

    @Property(seed = "22", tries = 120, shrinking = ShrinkingMode.OFF)
    void aPlantNeverReadsALaterSampleAndItsCopyOrCheckpointGoesOnBitForBit(@ForAll long seed) {
        PlantSimulation plant = PLANTS.get(new SplittableRandom(~seed).nextInt(PLANTS.size()));
        int last = plant.inverterRatingsKw().size() - 1;
        goesOnAlike(
                new Subject<>(
                        () -> plant.stepper(DAWN, SECOND),
                        (live, ghi) -> List.of(live.inverterPowerKw(0), live.next(ghi), live.inverterPowerKw(last)),
                        PlantStepper::copy,
                        PlantStepper::state,
                        PlantStepper::restore),
                seed);
    }

    @Property(seed = "22", tries = 60, shrinking = ShrinkingMode.OFF)
    void aLimitersCopyOrCheckpointGoesOnBitForBit(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        RampLimit window = RampLimit.ofKwWithin(random.nextDouble(2, 40), Duration.ofSeconds(random.nextInt(1, 200)));
        RampLimit rules = (random.nextBoolean() ? window : window.byEnds())
                .and(RampLimit.ofKwPerMinute(60))
                .withExportCapKw(150);
        StorageStudy study = StorageStudy.of(rules).withMaxGap(random.nextInt(30));
        boolean ideal = random.nextInt(3) == 0;
        boolean foresees = random.nextBoolean();
        goesOnAlike(
                new Subject<>(
                        () -> ideal ? study.limiter(SECOND) : study.limiter(SECOND, Battery.ofTypical(40, 0.5)),
                        (limiter, kw) -> List.of(
                                limiter.batteryPowerKw(),
                                limiter.curtailedPowerKw(),
                                foresees ? limiter.next(kw, new double[] {20, kw / 2}) : limiter.next(kw),
                                limiter.stateOfCharge(),
                                limiter.violations()),
                        RampLimiter::copy,
                        RampLimiter::state,
                        RampLimiter::restore),
                seed);
    }

    @Property(seed = "22", tries = 40, shrinking = ShrinkingMode.OFF)
    void aMarcosSteppersCopyOrCheckpointGoesOnBitForBit(@ForAll long seed) {
        goesOnAlike(
                new Subject<>(
                        () -> MarcosFilter.of(FIELD).stepper(SECOND),
                        (stepper, value) -> List.of(stepper.next(value)),
                        MarcosFilter.Stepper::copy,
                        MarcosFilter.Stepper::state,
                        MarcosFilter.Stepper::restore),
                seed);
    }

    /** The record runs from before dawn, and is cut anywhere or within a gap. */
    private static <S> void goesOnAlike(Subject<S> subject, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = Synthetic.withGaps(seed, broken(seed, 6000).toArray(), 1e-3, 8);
        int cut = random.nextInt(10) == 0 ? 0 : random.nextInt(5000);
        if (random.nextInt(3) == 0) {
            Arrays.fill(values, Math.max(0, cut - random.nextInt(1, 9)), cut + random.nextInt(3), Double.NaN);
        }
        values[random.nextInt(values.length)] = random.nextInt(4) == 0 ? 65_535 : Double.NaN;
        S live = subject.fresh.get();
        List<List<?>> past = run(subject, live, values, 0, cut);
        S copy = subject.copy.apply(live);
        byte[] saved = subject.state.apply(live);

        // Another stepper has the same past and another future, and is then put back.
        S other = subject.fresh.get();
        assertThat(run(subject, other, values, 0, cut)).isEqualTo(past);
        run(subject, other, Synthetic.noise(seed, 700), 0, 700);
        assertThat(subject.restore.apply(other, saved)).isSameAs(other);

        List<List<?>> future = run(subject, live, values, cut, values.length);
        for (S resumed : List.of(copy, other, subject.restore.apply(subject.fresh.get(), saved))) {
            assertThat(subject.state.apply(resumed)).isEqualTo(saved);
            assertThat(run(subject, resumed, values, cut, values.length)).isEqualTo(future);
            assertThat(subject.state.apply(resumed)).isEqualTo(subject.state.apply(live));
        }
    }

    private static <S> List<List<?>> run(Subject<S> subject, S stepper, double[] values, int from, int to) {
        return IntStream.range(from, to)
                .<List<?>>mapToObj(i -> subject.step.apply(stepper, values[i]))
                .toList();
    }

    @Test
    void aCheckpointGoesOnInAnotherJvm() throws Exception {
        PlantStepper live = Resumed.stepper();
        Arrays.stream(Synthetic.noise(1, 900)).forEach(live::next);
        String saved = Base64.getEncoder().encodeToString(live.state());
        assertThat(Double.parseDouble(ChildJvm.run(64, Resumed.class, saved).get(0)))
                .isCloseTo(live.next(300), within(1e-9));
    }

    static final class Resumed {
        private Resumed() {}

        static PlantStepper stepper() {
            return PlantSimulation.ofRooftops(ROOFS, CLOUDS)
                    .withSite(SITE)
                    .withSensor("3")
                    .stepper(DAWN.plusSeconds(20_000), SECOND);
        }

        public static void main(String[] arguments) {
            System.out.println(
                    stepper().restore(Base64.getDecoder().decode(arguments[0])).next(300));
        }
    }

    @Test
    void anyFlippedBitOrCutIsRefusedAndChangesNothing() {
        RampLimiter limiter = RampLimiter.of(LIMIT, Duration.ofSeconds(10), BATTERY);
        limiter.next(900);
        byte[] saved = limiter.state();
        limiter.next(100);
        byte[] before = limiter.state();
        for (int at = 0; at < saved.length; at++) {
            byte[] flipped = saved.clone();
            flipped[at] ^= (byte) (1 << at % 8);
            for (byte[] bad : List.of(flipped, Arrays.copyOf(saved, at), Arrays.copyOf(saved, saved.length + 1 + at))) {
                assertThat(refusal(() -> limiter.restore(bad)).code()).isIn("checkpoint-damaged", "not-a-checkpoint");
            }
        }
        assertThat(limiter.state()).isEqualTo(before);
    }

    @Test
    void aSoundChecksumDoesNotPassALaterVersionOrAShortState() {
        PlantStepper live = PLANTS.get(1).stepper(DAWN, SECOND);
        byte[] fresh = live.state();
        live.next(500);
        byte[] before = live.state();
        byte[] later = fresh.clone();
        later[5] = 99;
        assertThat(refusal(() -> live.restore(sealed(later))).message()).contains("version 99");
        assertThat(refusal(() -> live.restore(sealed(Arrays.copyOf(fresh, fresh.length - 8))))
                        .code())
                .isEqualTo("checkpoint-damaged");
        assertThat(live.state()).isEqualTo(before);
    }

    @Test
    void aPlantWithAnyOtherSettingRefusesACheckpointAndNamesIt() {
        UnaryOperator<PlantSimulation> placed = plant ->
                plant.withSite(SITE).withMounting(Mounting.singleAxisTracker()).withInverters(2);
        PlantSimulation plant = placed.apply(PlantSimulation.of(FIELD, CLOUDS, 1000));
        byte[] saved = plant.stepper(DAWN, SECOND).state();
        Map<String, PlantSimulation> others = new HashMap<>(Map.of(
                "the layout", placed.apply(PlantSimulation.of(PlantLayout.ofAreaHectares(30.01), CLOUDS, 1000)),
                "the clouds", placed.apply(PlantSimulation.of(FIELD, CloudMotion.of(10, 251), 1000)),
                "the rating", placed.apply(PlantSimulation.of(FIELD, CLOUDS, 1001)),
                "the model", plant.withModel(WaveletVariabilityModel.of(FIELD, CLOUDS)),
                "the longest gap",
                        plant.withModel(CoherenceModel.of(FIELD, CLOUDS).withMaxGap(6)),
                "the site", plant.withSite(Site.of(40, 0.001, 100)),
                "the turbidity", plant.withClearSky(ClearSky.at(SITE).withLinkeTurbidity(3.1))));
        others.putAll(Map.of(
                "the trackers", plant.withMounting(Mounting.singleAxisTracker(55, 0.35)),
                "the sensor's plane", plant.withSensorInPlane(),
                "the split", plant.withMounting(Mounting.singleAxisTracker().withErbsSplit()),
                "the measured light", plant.withMeasuredDni(TimeSeries.of(DAWN, SECOND, 0)),
                "the loss to heat", plant.withAirTemperature(TimeSeries.of(DAWN, SECOND, 0)),
                "the derate", plant.withDerate(0.99),
                "the power model", plant.withPowerModel(PowerModel.linear(1300)),
                "the inverters", plant.withInverters(3),
                "the seed", plant.withSeed(1L << 40)));
        others.forEach((setting, other) -> assertThat(
                        refusal(() -> other.stepper(DAWN, SECOND).restore(saved))
                                .message())
                .contains(setting));
        assertThat(refusal(() -> plant.stepper(DAWN.plusMillis(1), SECOND).restore(saved))
                        .message())
                .contains("the start");
        assertThat(refusal(() -> plant.stepper(DAWN, Duration.ofMillis(1001)).restore(saved))
                        .message())
                .contains("the step");
        assertThat(refusal(() -> RampLimiter.of(LIMIT, SECOND).restore(saved)).message())
                .contains("plant stepper", "ramp limiter");
    }

    @Test
    void aSensorOfTheSameNameInAnotherPlaceIsAnotherSetting() {
        PlantLayout pair =
                PlantLayout.ofMeters(new double[] {0, 500}, new double[2]).withWeights(5, 5);
        Function<List<String>, PlantStepper> named = ids -> PlantSimulation.ofRooftops(pair.withIds(ids), CLOUDS)
                .withSensor("a")
                .stepper(DAWN, SECOND);
        byte[] saved = named.apply(List.of("a", "b")).state();
        assertThat(refusal(() -> named.apply(List.of("b", "a")).restore(saved)).message())
                .contains("the inverters");
    }

    @Test
    void theOtherSteppersRefuseOtherSettings() {
        byte[] saved = RampLimiter.of(LIMIT, SECOND, BATTERY).state();
        for (RampLimiter other : List.of(
                RampLimiter.of(LIMIT, SECOND),
                RampLimiter.of(LIMIT.times(1.001), SECOND, BATTERY),
                RampLimiter.of(LIMIT.downOnly(), SECOND, BATTERY),
                RampLimiter.of(LIMIT.byEnds(), SECOND, BATTERY),
                RampLimiter.of(LIMIT.withExportCapKw(900), SECOND, BATTERY),
                RampLimiter.of(LIMIT, SECOND, BATTERY.withSize(10, 200)),
                RampLimiter.of(LIMIT, SECOND, BATTERY.withEfficiency(0.8)))) {
            assertThat(refusal(() -> other.restore(saved)).code()).isEqualTo("checkpoint-settings-differ");
        }
        byte[] marcos = MarcosFilter.of(FIELD).stepper(SECOND).state();
        assertThat(refusal(() -> MarcosFilter.of(PlantLayout.ofAreaHectares(31))
                                .stepper(SECOND)
                                .restore(marcos))
                        .message())
                .contains("the area");
    }

    private static byte[] sealed(byte[] state) {
        CRC32C crc = new CRC32C();
        crc.update(state, 0, state.length - 4);
        return ByteBuffer.wrap(state)
                .putInt(state.length - 4, (int) crc.getValue())
                .array();
    }

    private static Notice refusal(Runnable call) {
        Throwable thrown = catchThrowable(call::run);
        assertThat(thrown).isInstanceOf(IllegalArgumentException.class);
        return Notice.from(thrown).orElseThrow();
    }
}
