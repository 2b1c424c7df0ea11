package io.github.sunramp.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.Notice;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CloudScheduleWindsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wind_speed_850hPa@km/h=36; wind_direction_850hPa@°=270                          | 10 | 90 |
            wind_speed_10m@km/h=9; wind_direction_10m=0; wind_speed_850hPa@kn=20; wind_direction_850hPa=45; wind_speed_500hPa@kn=50 | 10.2889 | 225 |
            windspeed_700hPa (mp/h)=10; winddirection_700hPa (°)=180                        | 4.4704 | 0 |
            wind_speed_10m@m/s=3; wind_gusts_10m@m/s=9; wind_speed_100m@m/s=6; wind_direction_10m=1; wind_direction_100m=90 | 6 | 270 | wind-near-ground
            wind_speed_10m_kmh=18; wind_dir=360; temperature_2m=20                          | 5 | 180 | wind-near-ground
            wind_speed_1000hPa@m/s=4                                                        | 4 | | wind-near-ground
            pressure_level=850; latitude=50; u=3; v=-4                                      | 5 | 143.1301 |
            850:u=-6; 850:v=0; 500:u=20; 500:v=20                                           | 6 | 270 |
            u10=0; v10=2; u100@m s**-1=0; v100@m s**-1=4                                    | 4 | 0 | wind-near-ground
            u_component_of_wind_850hPa=3; v_component_of_wind_850hPa=4                      | 5 | 36.8699 |
            u=3; v=4                                                                        | 5 | 36.8699 | wind-height-unknown
            STN=260; DD=200; FH=60; FF=70; FX=110; T=150; U=80; VV=70                       | 6 | 20 | wind-near-ground
            DD=990; FF@0.1 m/s=70                                                           | 7 | | wind-near-ground
            tmpf=70; drct=250; sknt=10; sped=11.5; gust=20; peak_wind_drct=10               | 5.1444 | 70 | wind-near-ground
            wind_dir_degrees=90; wind_speed_kt=10; wind_gust_kt=20                          | 5.1444 | 270 | wind-height-unknown
            WindSpeedMPH=10; WindDirDegrees=90                                              | 4.4704 | 270 | wind-height-unknown
            WS50M@m/s=7; WD50M=10; WS10M@m/s=5; WD10M=20                                    | 7 | 190 | wind-near-ground
            wind_speed@m s-1=7; wind_to_direction=10                                        | 7 | 10 | wind-height-unknown
            speed_knots_850hPa=10; from_deg_850hPa=10                                       | 5.1444 | 190 |
            speed_m_s=0.5; toward_deg=400; quality=1; speed_low_m_s=0.4; toward_margin_deg=9 | 0.5 | 40 |
            wind_speed_850hPa@km/h=0; wind_direction_850hPa=0                               | 1 | | wind-calm
            """)
    void readsWindsAsServicesGiveThem(String columns, double speed, Double toward, String warning) {
        CloudSchedule schedule = CloudSchedule.ofWinds(table(columns));
        CloudMotion motion = schedule.motions().get(Synthetic.START);
        assertThat(motion.speed()).isCloseTo(speed, within(1e-4));
        assertThat(motion.toward().orElse(-1)).isCloseTo(toward == null ? -1 : toward, within(1e-4));
        assertThat(schedule.notices().stream().map(Notice::code).collect(Collectors.joining()))
                .isEqualTo(warning == null ? "" : warning);
        assertThat(schedule.notes()).hasSize(columns.startsWith("speed_m_s") ? 0 : 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wspd=10; wdir=270                              | wind-unit-unknown
            wind_speed_10m=10                              | wind-unit-unknown
            wind_speed@Bft=4                               | wind-unit-unknown
            FF=70; DD=200                                  | wind-unit-unknown
            speed_kmh=10; direction=270                    | wind-sense-unknown
            wind_speed_kt=10; wind_dir@rad=3               | wind-direction-not-degrees
            ghi=10; temperature=3; u=4                     | wind-columns-not-found
            wind_speed_a@m/s=1; wind_speed_b@m/s=2         | wind-columns-ambiguous
            wind_speed@m/s=999.9                           | wind-speed-impossible
            wind_speed@m/s=-1                              | wind-speed-impossible
            level=850,700; u=1,2; v=1,2                    | wind-levels-mixed
            """)
    void refusesWhatItCannotTell(String columns, String code) {
        assertThat(Notice.from(catchThrowable(() -> CloudSchedule.ofWinds(table(columns))))
                        .map(Notice::code))
                .contains(code);
    }

    @Test
    void takesTheLevelThatIsAskedFor() {
        TimeSeriesTable levels = table("u850=5; v850=0; u700=9; v700=0");
        assertThat(CloudSchedule.ofWindsAt(levels, 700).motions().values()).containsExactly(CloudMotion.of(9, 90));
        assertThat(Notice.from(catchThrowable(() -> CloudSchedule.ofWindsAt(levels, 500)))
                        .map(Notice::code))
                .contains("wind-level-not-found");
    }

    @Test
    void takesSeriesAndHoldsFromTheStartOfAnIntervalAndOverGaps() {
        TimeSeries speeds = hourly(36, Double.NaN, 72).withUnit("km/h").withStamp(Stamp.INTERVAL_END);
        TimeSeries degrees = hourly(270, 0, Double.NaN).withStamp(Stamp.INTERVAL_END);
        assertThat(CloudSchedule.ofWindsFrom(speeds, degrees).motions())
                .isEqualTo(Map.of(
                        Synthetic.START.minusSeconds(3600), CloudMotion.of(10, 90),
                        Synthetic.START.plusSeconds(3600), CloudMotion.ofSpeed(20)));
        assertThat(CloudSchedule.ofWindsToward(speeds, degrees).motions().values())
                .startsWith(CloudMotion.of(10, 270));
        assertThat(CloudSchedule.ofSpeeds(speeds).motions().values()).startsWith(CloudMotion.ofSpeed(10));
        assertThat(CloudSchedule.ofWindComponents(hourly(0), hourly(-8))
                        .motions()
                        .values())
                .containsExactly(CloudMotion.of(8, 180));
    }

    @Test
    void warnsOfADayWithoutWinds() {
        double[] speeds = new double[30];
        Arrays.setAll(speeds, i -> i % 29 == 0 ? 8 : Double.NaN);
        assertThat(CloudSchedule.ofWinds(TimeSeriesTable.of("wind_speed_850hPa_ms", hourly(speeds)))
                        .notices())
                .extracting(Notice::code)
                .containsExactly("wind-gap");
    }

    /** From "name@unit=value,value; ...". */
    private static TimeSeriesTable table(String columns) {
        Map<String, TimeSeries> table = new LinkedHashMap<>();
        for (String column : columns.split("; ", -1)) {
            String[] parts = column.split("[@=]", -1);
            TimeSeries series = hourly(Arrays.stream(parts[parts.length - 1].split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray());
            table.put(parts[0], parts.length == 3 ? series.withUnit(parts[1]) : series);
        }
        return TimeSeriesTable.of(table);
    }

    private static TimeSeries hourly(double... values) {
        return TimeSeries.of(Synthetic.START, Duration.ofHours(1), values);
    }
}
