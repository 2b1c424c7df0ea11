package io.github.sunramp.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.testkit.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** Holds the manual's table of a measured day to what the library gives. */
class StorageFiguresTest {
    @Test
    void theMeasuredDayInTheManualIsCurrent() throws IOException {
        String manual = Files.readString(SharedData.projectRoot().resolve("docs/storage.md"));
        TimeSeries plant =
                SharedData.csv("data/networks/oahu/2010-03-24.csv").table().mean();
        StorageStudy study = StorageStudy.of(RampLimit.ofPercentPerMinute(10, 1000));
        Battery kind = Battery.of(4, 1).withEfficiency(0.95).withRecovery(0.5, Duration.ofMinutes(30));
        for (double percent : new double[] {90, 99, 99.9, 100}) {
            BatteryDispatch found = study.smallestBattery(plant, kind, percent / 100);
            assertThat(manual)
                    .contains(Checks.text(
                            "| Smallest real | %s%% | %.0f | %.0f | %,.0f |",
                            Checks.show(percent),
                            found.battery().powerKw(),
                            found.battery().energyKwh(),
                            found.largestRampKwPerMinute()));
        }
        StorageSize fine = study.idealSize(plant);
        StorageSize coarse = study.idealSize(plant.blockMeans(Duration.ofMinutes(1)));
        assertThat(manual)
                .contains(
                        Checks.text("| Ideal | 100%% | %.0f | %.0f |", fine.powerKw(), fine.energyKwh()),
                        Checks.text("means | | %.0f | %.0f |", coarse.powerKw(), coarse.energyKwh()),
                        Checks.text("the compliance is %.0f%%", 100 * fine.complianceWithoutStorage()));
    }
}
