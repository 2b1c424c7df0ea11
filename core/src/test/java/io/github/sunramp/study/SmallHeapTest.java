package io.github.sunramp.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunramp.Notice;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.smoothing.MarcosFilter;
import io.github.sunramp.testkit.ChildJvm;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Simulations in a JVM whose heap is small. */
class SmallHeapTest {
    @Test
    void eightHundredInvertersOfScatteredPointsRunIn256MiB() throws Exception {
        List<String> printed = ChildJvm.run(256, ManyInverters.class);
        assertThat(Double.parseDouble(printed.get(0))).isBetween(4900.0, 5100.0);
    }

    @Test
    void aHeapThatIsTooSmallIsToldWhatTheWholeResultNeedsAndTheAdviceWorks() throws Exception {
        List<String> refusal = ChildJvm.run(40, LongResult.class);
        assertThat(refusal.get(0))
                .startsWith("a result of 2550000 samples needs")
                .contains("-Xmx" + refusal.get(1) + "m");
        assertThat(ChildJvm.run(Integer.parseInt(refusal.get(1)), LongResult.class))
                .containsExactly("2550000");
    }

    @Test
    void nightsOfZerosOrOfNoRowsTakeNoRoom() throws Exception {
        assertThat(ChildJvm.run(32, LongNights.class)).containsExactly("20000000 10000000");
    }

    static final class LongNights {
        private LongNights() {}

        public static void main(String[] arguments) {
            TimeSeries.Builder record = TimeSeries.builder(Synthetic.START, Duration.ofSeconds(1));
            for (int night = 0; night < 20; night++) {
                record.add(new double[500_000], 0, 500_000).addMissing(500_000);
            }
            TimeSeries nights = record.build();
            System.out.println(nights.size() + " " + nights.missingCount());
        }
    }

    static final class ManyInverters {
        private ManyInverters() {}

        public static void main(String[] arguments) {
            PlantLayout scattered = PlantLayout.ofMeters(Synthetic.noise(1, 10_000), Synthetic.noise(2, 10_000));
            System.out.println(PlantSimulation.of(scattered, CloudMotion.ofSpeed(10), 10_000)
                    .withInverters(800)
                    .run(Synthetic.seconds(Synthetic.noise(3, 3600)))
                    .powerKw()
                    .mean());
        }
    }

    static final class LongResult {
        private LongResult() {}

        public static void main(String[] arguments) {
            TimeSeries.Builder record = TimeSeries.builder(Synthetic.START, Duration.ofSeconds(1));
            while (record.size() < 2_550_000) {
                record.add(500);
            }
            try {
                System.out.println(PlantSimulation.of(MarcosFilter.of(PlantLayout.ofAreaHectares(9)), 1000)
                        .run(record.build())
                        .powerKw()
                        .size());
            } catch (IllegalArgumentException refusal) {
                System.out.println(refusal.getMessage());
                System.out.println(Notice.from(refusal).orElseThrow().values().get("enoughMiB"));
            }
        }
    }
}
