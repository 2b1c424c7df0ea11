package io.github.sunramp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.Notice;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.RecordCheck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The record check, the reader and a series itself read a label in one way. */
class LabelAgreementTest {
    private static final Map<String, Double> PREFIXES =
            Map.of("", 1.0, "k", 1e3, "K", 1e3, "kilo", 1e3, "M", 1e6, "Mega", 1e6, "G", 1e9, "\u03bc", 1e-6);
    private static final Map<String, Double> AREAS =
            Map.of("/m2", 1.0, "/m\u00b2", 1.0, " m-2", 1.0, "/m^2", 1.0, "/sqm", 1.0, "/meter2", 1.0, "/cm2", 1e4);

    @Test
    void theCheckAsksForTheFactorThatTheReaderApplies(@TempDir Path folder) throws IOException {
        for (var prefix : PREFIXES.entrySet()) {
            for (String watt : List.of("W", "w", "watt", "Watts", "Wac")) {
                agree(folder, prefix.getKey() + watt, prefix.getValue() / 1e3, true);
                for (var area : AREAS.entrySet()) {
                    agree(folder, prefix.getKey() + watt + area.getKey(), prefix.getValue() * area.getValue(), false);
                }
            }
        }
        agree(folder, "mW", 1e-6, true);
        agree(folder, "mw", 1e3, true);
        agree(folder, "megawatts", 1e3, true);
        agree(folder, "mW/cm2", 10, false);
        agree(folder, "kWh/m2/day", 1e3 / 24, false);
    }

    @ParameterizedTest
    @CsvSource({
        "ghi, '', irradiance",
        "sensor1, W/m2, irradiance",
        "dni, '', irradiance",
        "ac_power, '', power",
        "meter, kW (net), power",
        "meter, MW (net), other",
        "power_mW_east, '', other",
        "power_w, '', other",
        "ghi_w, '', irradiance",
        "ghi, kW/m2, other",
        "yield, kWh, other",
        "pv_kW h, '', other",
        "sensor kW m-2 east, '', other",
        "air_temp, '', other",
        "kt, '', other",
        "sensor1, '', nothing",
        "array m w, '', nothing",
        "sensor1, counts, nothing"
    })
    void aSeriesSaysWhatItsLabelsState(String name, String unit, String stated) {
        TimeSeries series = labelled(name, unit);
        assertThat(series.isLabelledIrradiance()).isEqualTo(stated.equals("irradiance"));
        assertThat(series.isLabelledPower()).isEqualTo(stated.equals("power"));
        assertThat(series.isLabelledOtherwise()).isEqualTo(stated.equals("other"));
    }

    @ParameterizedTest
    @CsvSource({"GHI_Avg, true", "Globalstrahlung, true", "dni, false", "dhi, false", "'', false"})
    void globalIrradianceIsKnownByItsName(String name, boolean global) {
        assertThat(labelled(name, "W/m2").isNamedGlobalIrradiance()).isEqualTo(global);
    }

    private static void agree(Path folder, String unit, double factor, boolean power) throws IOException {
        String name = "meter [" + unit + "]";
        Path file = Files.writeString(
                folder.resolve("meter.csv"), "time," + name + "\n2024-06-01T12:00:00Z,1\n2024-06-01T12:01:00Z,1\n");
        ReadResult read = TimeSeriesReader.create().read(file);
        assertThat((power ? read.powerKw("meter") : read.irradiance("meter")).value(0))
                .as("read from %s", unit)
                .isCloseTo(factor, withinPercentage(1e-9));
        for (TimeSeries series : List.of(labelled("meter", unit), labelled(name, ""))) {
            RecordCheck check = RecordCheck.of(series);
            List<Notice> notices = (power ? check.asPower() : check.asIrradiance()).notices();
            double asked = notices.stream()
                    .filter(notice -> notice.code().equals("wrong-unit"))
                    .map(notice -> notice.values().get("factor") instanceof Number n ? n.doubleValue() : Double.NaN)
                    .findFirst()
                    .orElse(1.0);
            assertThat(asked).as("asked of %s", unit).isCloseTo(factor, withinPercentage(1e-9));
            assertThat(series.isLabelledOtherwise()).as(unit).isEqualTo(factor != 1);
        }
    }

    private static TimeSeries labelled(String name, String unit) {
        return TimeSeries.of(Instant.EPOCH, Duration.ofMinutes(1), Double.NaN)
                .withName(name)
                .withUnit(unit);
    }

    @ParameterizedTest
    @CsvSource({"capacity (megawatts), 2000", "capacity_mw, 2000", "capacity [GW], 2e6", "kWp, 2", "capacity_Wdc, 0.002"
    })
    void aRatingIsSpelledAsAnyPowerIs(String name, double kw, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("points.csv"), "east,north," + name + "\n0,0,2\n");
        assertThat(LayoutReader.create().withWeightsInKw().read(file).weights()).containsExactly(kw);
    }
}
