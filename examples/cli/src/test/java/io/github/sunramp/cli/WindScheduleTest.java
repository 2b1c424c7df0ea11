package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files of winds as the cloud schedule. */
class WindScheduleTest {
    private static final TimeSeries GHI = DemoDay.ghi().slice(43_000, 43_600);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wind_speed_850hPa (km/h),wind_direction_850hPa (°) | 36,270 | | in km/h, and to come from
            wind_speed_10m (m/s),wind_direction_10m (°) | 10,270 | | warning: wind_speed_10m
            pressure_level,u,v | 850,10,0 | | u and v, in m/s
            u850,v850,u700,v700 | 3,3,10,0 | --wind-level 700 | u700
            drct,sknt | 270,19.438444924406 | | at 10 m
            a,b | 36,270 | --wind-speed-column a --wind-from-column b --wind-unit km/h | come from
            a,b | 10,90 | --wind-speed-column a --wind-toward-column b --wind-unit m/s | toward
            a,b | 0,10 | --wind-components b,a | b and a
            """)
    void aWestWindOfTenMetersASecondIsReadInEachSpelling(String names, String cells, String options, String said)
            throws IOException {
        Run run = smooth(names, cells, options);
        assertThat(run.numbers("time,x", "x"))
                .containsExactly(
                        smoothWith("--cloud-toward 90 --cloud-speed", 10).numbers("time,x", "x"), within(1e-6));
        assertThat(run.err()).contains(said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wspd,wdir | 10,270 | | --wind-unit
            speed_kmh,direction | 10,270 | | --wind-toward-column
            a,b | 10,270 | | --wind-speed-column
            a,b | 10,270 | --wind-from-column b | --wind-speed-column
            a,b | 10,270 | --wind-components a | two columns
            wspd,wdir | 10,270 | --wind-unit bft | knots
            """)
    void whatCannotBeToldIsRefusedWithTheOptionThatSettlesIt(String names, String cells, String options, String said)
            throws IOException {
        Run run = smooth(names, cells, options);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(said);
    }

    private Run smooth(String names, String cells, String options) throws IOException {
        Path winds = Files.writeString(
                folder.resolve("winds.csv"),
                String.join(
                        "\n",
                        "time," + names,
                        GHI.start() + "," + cells,
                        GHI.start().plusSeconds(3600) + "," + cells,
                        ""));
        return smoothWith((options == null ? "" : options + " ") + "--cloud-schedule", winds);
    }

    private Run smoothWith(String options, Object clouds) throws IOException {
        Path record = TimeSeriesWriter.csv().write(TimeSeriesTable.of("x", GHI), folder.resolve("record.csv"));
        // Points in a row feel the direction.
        Path layout = Files.writeString(folder.resolve("layout.csv"), "id,east,north\na,0,0\nb,200,90\nc,500,200\n");
        return Run.of("smooth", record, "--layout", layout, "--model coherence", options, clouds);
    }
}
