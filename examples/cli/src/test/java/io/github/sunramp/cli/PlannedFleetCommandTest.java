package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunramp.fleet.PlannedFleet;
import io.github.sunramp.io.LayoutReader;
import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.testkit.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlannedFleetCommandTest {
    private static final String HEADER = "timescale_s,std_kw,p99_kw,p999_kw,up_std_kw,up_p99_kw,up_p999_kw,"
            + "down_std_kw,down_p99_kw,down_p999_kw,sun_std_kw,sun_p99_kw,sun_p999_kw,cloud_std_kw,cloud_p99_kw,cloud_p999_kw,"
            + "cloud_up_std_kw,cloud_up_p99_kw,cloud_up_p999_kw,cloud_down_std_kw,cloud_down_p99_kw,cloud_down_p999_kw";

    @Test
    void printsWhatTheLibraryGives() {
        Path power = SharedData.path("data/fleets/australia-south/power.csv.gz");
        Path places = SharedData.path("data/fleets/australia-south/layout.csv");
        TimeSeriesTable meters = TimeSeriesReader.create()
                .withColumns("BANN1", "MOREESF1")
                .read(power)
                .table();
        PlantLayout all = LayoutReader.create().read(places);
        PlannedFleet.Ramps hour = PlannedFleet.of(meters, all, all).ramps(Duration.ofHours(1));

        Run run = Run.of(
                "fleet planned",
                power,
                "--column BANN1 --column MOREESF1 --timescales 300s,1h --layout",
                places,
                "--planned",
                places);

        assertThat(run.numbers(HEADER, "timescale_s")).containsExactly(300, 3600);
        Map.of(
                        "std_kw", hour.standardDeviationKw(),
                        "p999_kw", hour.quantileKw(0.999),
                        "up_p99_kw", hour.up().quantileKw(0.99),
                        "down_p99_kw", hour.down().quantileKw(0.99),
                        "sun_std_kw", hour.sun().standardDeviationKw(),
                        "cloud_p99_kw", hour.clouds().quantileKw(0.99),
                        "cloud_up_p99_kw", hour.clouds().up().quantileKw(0.99),
                        "cloud_down_p999_kw", hour.clouds().down().quantileKw(0.999))
                .forEach((column, value) ->
                        assertThat(run.numbers(HEADER, column)[1]).as(column).isEqualTo(value));
        assertThat(run.warnings())
                .filteredOn(line -> line.contains("measure more plants"))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a | id,east,north,capacity_kw;x,0,0,5 | 1h | in degrees, as in the columns id,lat,lon,capacity_kw
            b | id,lat,lon,capacity_kw;x,0,0,5 | 1h | no point "a"; add it, or leave that column out
            a | id,lat,lon,capacity_kw;x,0,0,5;y,0,1,0 | 1h | "y" has a capacity of 0; give its capacity in kW
            a | id,lat,lon,capacity_kw;x,0,0,5 | 60s | shorter than the step of 1 h; use 1 h
            """)
    void badInputIsToldWhatToDo(String id, String plan, String timescale, String message, @TempDir Path folder)
            throws IOException {
        StringBuilder power = new StringBuilder("time,a\n");
        for (int hour = 0; hour < 72; hour++) {
            power.append(Instant.EPOCH.plusSeconds(3600L * hour))
                    .append(',')
                    .append(Math.max(0, 6 - Math.abs(hour % 24 - 12)))
                    .append('\n');
        }

        Run run = Run.of(
                "fleet planned",
                Files.writeString(folder.resolve("power.csv"), power),
                "--layout",
                Files.writeString(folder.resolve("measured.csv"), "id,lat,lon,capacity_kw\n" + id + ",0,0,6\n"),
                "--planned",
                Files.writeString(folder.resolve("plan.csv"), plan.replace(';', '\n')),
                "--timescales " + timescale);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message);
    }
}
