package io.github.sunramp.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.testkit.Synthetic;
import java.io.IOException;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A result holds what it shows, or what the caller handed in, and no other record. */
class StorageMemoryTest {
    private static final StorageStudy STUDY = StorageStudy.of(RampLimit.ofKwWithin(100, Duration.ofMinutes(1)));

    @Test
    void aComplianceLetsGoOfItsRecord() {
        assertThat(outlivesRecord(power -> RampCompliance.of(power, STUDY.limit())))
                .isTrue();
        assertThat(outlivesRecord(power -> STUDY.idealSize(power).withoutStorage()))
                .isTrue();
        assertThat(outlivesRecord(power ->
                        STUDY.dispatch(power, Battery.ofTypical(100, 25)).withBattery()))
                .isTrue();
    }

    @Test
    void aSizeLetsGoOfItsRecordOnceThatIsChecked() {
        assertThat(outlivesRecord(power -> {
                    StorageSize size = STUDY.idealSize(power);
                    assertThat(size.notices()).isNotNull();
                    return size;
                }))
                .isTrue();
        assertThat(outlivesRecord(power -> {
                    Feed<TimeSeries, StorageSize> feed = STUDY.idealSizeFeed();
                    feed.accept(power);
                    return feed.finish();
                }))
                .isTrue();
    }

    @Test
    void aDispatchKeepsTheRecordThatItShows() {
        assertThat(outlivesRecord(power -> STUDY.dispatch(power, Battery.ofTypical(100, 25))))
                .isFalse();
    }

    @Test
    void theSizeOfARangeLetsGoOfTheSimulatedPower() {
        StorageRange range = range(20_000);
        StorageSize size = range.size();
        WeakReference<TimeSeries> power = new WeakReference<>(range.simulation().powerKw());
        range = null;

        assertThat(isCollected(power)).isTrue();
        assertThat(size.powerKw()).isPositive();
    }

    @Test
    void sizesAtManyCloudSpeedsFitASmallHeap() throws IOException, InterruptedException {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx32m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ManySpeeds.class.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(child.waitFor()).as(output).isZero();
        assertThat(output).contains("51 sizes");
    }

    /** Sizes 50 records of 0.8 MB each. */
    static final class ManySpeeds {
        public static void main(String[] arguments) {
            double[] speeds =
                    IntStream.range(0, 50).mapToDouble(i -> 5.1 + i / 4.0).toArray();
            System.out.println(range(100_000)
                            .byCloudSpeed(Execution.onCallerThread(), speeds)
                            .size() + " sizes");
        }

        private ManySpeeds() {}
    }

    private static StorageRange range(int samples) {
        return PlantSimulation.of(PlantLayout.ofAreaHectares(4), CloudMotion.of(10, 250), 1000)
                .sizeStorage(record(samples), STUDY);
    }

    private static TimeSeries record(int samples) {
        return Synthetic.seconds(samples, i -> i / 200 % 2 == 0 ? 900 : 300);
    }

    /** Whether a record can be collected while the result that was made of it is in use. */
    private static boolean outlivesRecord(Function<TimeSeries, Object> study) {
        TimeSeries power = record(20_000);
        WeakReference<TimeSeries> reference = new WeakReference<>(power);
        Object result = study.apply(power);
        power = null;
        try {
            return isCollected(reference);
        } finally {
            Reference.reachabilityFence(result);
        }
    }

    private static boolean isCollected(WeakReference<?> reference) {
        for (int i = 0; i < 3 && reference.get() != null; i++) {
            System.gc();
        }
        return reference.get() == null;
    }
}
