package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import io.github.sunramp.study.RampLimit;
import io.github.sunramp.study.StorageStudy;
import io.github.sunramp.testkit.SharedData;
import io.github.sunramp.testkit.Synthetic;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Faults late in a month, and a month that starts blank, give one answer whatever the heap holds. */
class AnyHeapTest {
    private static final String SITE = "--lat 40.869 --lon -72.852";
    private static final Instant FAULT = Instant.parse("2018-09-25T12:05:00Z");

    @TempDir
    Path folder;

    @Test
    void aMinuteBrighterThanTheSunIsScreenedFromTheRamps() {
        Object[] command = {"ramps", write("ghi", withMinuteOf(1100)), "--screen --timescales 1s", SITE};

        for (Run run : List.of(Run.of(command), Run.inPieces(command))) {
            assertThat(run.numbers("timescale_s,count,largest_down,largest_up,std,p95,p99", "largest_down")[0])
                    .isCloseTo(-421, within(0.5));
            assertThat(run.err()).contains("suspect samples are treated as missing (60)");
        }
    }

    @Test
    void aSensorOfAnyNameIsScreenedAsIrradianceForASimulation() {
        Path file = write("sensor1", withMinuteOf(3000));
        Object[] command = {"simulate", file, "--screen --model none --capacity-kw 5000 --step 1m"};
        Run whole = Run.of(command);
        Run pieces = Run.inPieces(command);

        assertThat(pieces.err()).contains("suspect samples are treated as missing (60)");
        assertThat(pieces.out().lines().filter(row -> row.startsWith("2018-09-25T12:05")))
                .singleElement()
                .asString()
                .endsWith(",");
        assertThat(pieces.out().equals(whole.out())).as("equal outputs").isTrue();
        assertThat(pieces.warnings()).isEqualTo(whole.warnings());
    }

    @Test
    void storageForAMonthThatStartsBlankIsThatOfTheWholeRecord() {
        TimeSeries month = Synthetic.cloudyGhi(
                1,
                Site.of(21.31, -158.08, 0),
                Synthetic.grid("2023-06-01T00:00:00Z", Duration.ofSeconds(1), 30 * 86_400));
        double[] values = month.map(Math::rint).toArray();
        Arrays.fill(values, 0, 13 * 86_400, Double.NaN);
        TimeSeries power = month.withValues(values);
        Object[] command = {"storage", write("power_kw", power), "--capacity-kw 1000 --limit-percent-per-minute 1"};
        double expected = StorageStudy.of(RampLimit.ofPercentPerMinute(1, 1000))
                .idealSize(power)
                .energyKwh();
        Run pieces = Run.inPieces(command);

        assertThat(pieces.numbers("power_kw,energy_kwh,violations", "energy_kwh")[0])
                .isCloseTo(expected, within(1e-9 * expected));
        assertThat(pieces).isEqualTo(Run.of(command));
    }

    @Test
    void screeningThatALateClockFaultProvesWrongIsWarnedOf() {
        int day = 86_400;
        TimeSeries grid = Synthetic.grid("2024-03-13T00:00:00Z", Duration.ofSeconds(1), 15 * day);
        double[] values =
                ClearSky.at(Site.of(48, 11, 0)).ghi(grid).map(Math::rint).toArray();
        // Too bright for the first dawn, unless the clock is wrong, as the last three days show it to be.
        Arrays.setAll(values, i -> i >= 21_000 && i < 21_060 ? i - 20_400 : values[i]);
        System.arraycopy(values, 12 * day, values, 12 * day + 7200, 3 * day - 7200);
        Run run = Run.of("read", write("ghi", grid.withValues(values)), "--screen --lat 48 --lon 11 --step 1h");
        assertThat(run.warnings()).anyMatch(line -> line.contains("60 sound ones were left out"));
    }

    private static TimeSeries withMinuteOf(double irradiance) {
        TimeSeries month = TimeSeriesReader.create()
                .read(SharedData.path("data/stations/long-island-2018-09.csv.gz"))
                .column("ghi");
        double[] values = month.toArray();
        int from = (int) Duration.between(month.start(), FAULT).toSeconds();
        Arrays.fill(values, from, from + 60, irradiance);
        return month.withValues(values);
    }

    private Path write(String name, TimeSeries series) {
        return TimeSeriesWriter.csv().write(TimeSeriesTable.of(name, series), folder.resolve(name + ".csv"));
    }
}
