package io.github.sunramp.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.plant.internal.SandiaModule;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.testkit.PlainCsv;
import io.github.sunramp.testkit.SharedData;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SandiaArrayModelTest {
    private static final double NAN = Double.NaN;

    /** A made-up module of 300 W. */
    private static Map<String, Double> coefficients() {
        Map<String, Double> module = new HashMap<>(Map.of("Cells in Series", 60.0, "Impo", 10.0, "Vmpo", 30.0));
        module.putAll(Map.of("Aimp", 0.0002, "Bvmpo", -0.12, "Mbvmp", 0.0, "n", 1.2, "DTC", 3.0));
        module.putAll(Map.of("C0", 1.01, "C1", -0.01, "C2", 0.1, "C3", -8.0));
        return module;
    }

    private static SandiaArrayModel plant() {
        return SandiaArrayModel.of(600, coefficients());
    }

    private static double powerAt(SandiaArrayModel model, double irradiance) {
        return model.dcPowerKw(Synthetic.seconds(irradiance)).value(0);
    }

    @Test
    void matchesPvlib() {
        PlainCsv row = SharedData.csv("reference/sapm-module.csv");
        Map<String, Double> coefficients = new HashMap<>();
        for (int i = 0; i < row.rowCount(); i++) {
            coefficients.put(row.text(i, "coefficient"), row.number(i, "value"));
        }
        SandiaModule module = SandiaModule.of(coefficients);
        SandiaArrayModel thousandModules = SandiaArrayModel.of(module.ratedWatts(), coefficients);
        PlainCsv expected = SharedData.csv("reference/sapm.csv");
        assertThat(expected.rowCount()).isEqualTo(18);
        for (int i = 0; i < expected.rowCount(); i++) {
            double irradiance = expected.number(i, "effective_irradiance");
            double cell = expected.number(i, "cell_temperature");
            assertThat(module.current(irradiance / 1000, cell)).isCloseTo(expected.number(i, "i_mp"), within(1e-8));
            assertThat(module.voltage(irradiance / 1000, cell)).isCloseTo(expected.number(i, "v_mp"), within(1e-8));
            assertThat(powerAt(thousandModules.withCellTemperature(cell), irradiance))
                    .isCloseTo(expected.number(i, "p_mp"), within(1e-8));
        }
    }

    @Test
    void givesTheCapacityAtStandardConditionsAndLessWhenHot() {
        assertThat(powerAt(plant(), 1000)).isCloseTo(600, within(1e-9));
        assertThat(powerAt(plant().withCellTemperature(75), 1000)).isCloseTo(600 * 1.01 * 0.8, within(1e-9));
    }

    @Test
    void theVoltageCoefficientDependsOnIrradiance() {
        Map<String, Double> changed = coefficients();
        changed.put("Mbvmp", -0.02);
        double shift = SandiaModule.of(changed).voltage(0.25, 45)
                - SandiaModule.of(coefficients()).voltage(0.25, 45);
        assertThat(shift).isCloseTo(-0.02 * 0.75 * 20, within(1e-12));
    }

    @Test
    void cellsAreWarmerThanTheModulesBack() {
        double expected = powerAt(plant().withCellTemperature(41.5), 500);
        assertThat(powerAt(plant().withModuleTemperature(40), 500)).isEqualTo(expected);
        assertThat(powerAt(plant().withModuleTemperature(Synthetic.seconds(40)), 500))
                .isEqualTo(expected);
        assertThat(powerAt(plant().withModuleTemperature(Synthetic.seconds(9)).withCellTemperature(41.5), 500))
                .isEqualTo(expected);
    }

    @Test
    void darknessGivesNoPowerAndGapsStayGaps() {
        TimeSeries irradiance = Synthetic.seconds(-3, 0, 0, Double.MIN_VALUE, NAN, 500);
        SandiaArrayModel model = plant().withModuleTemperature(Synthetic.seconds(5, 5, NAN, 5, 5, NAN));
        assertThat(model.dcPowerKw(irradiance)).isEqualTo(Synthetic.seconds(0, 0, 0, 0, NAN, NAN));
        assertThat(plant().dcPowerKw(irradiance).missingCount()).isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource(Stamp.class)
    void aSliceOfTheRecordMeetsItsOwnTemperatures(Stamp stamp) {
        int size = Chunks.SIZE + 500;
        TimeSeries irradiance = Synthetic.seconds(Synthetic.noise(1, size)).withStamp(stamp);
        TimeSeries celsius = irradiance.withValues(Synthetic.noise(2, size)).times(0.07);
        SandiaArrayModel model = plant().withModuleTemperature(celsius);
        TimeSeries whole = model.dcPowerKw(irradiance);
        assertThat(model.dcPowerKw(irradiance.slice(777, size))).isEqualTo(whole.slice(777, size));
        assertThat(whole.value(size - 1))
                .isEqualTo(powerAt(plant().withModuleTemperature(celsius.value(size - 1)), irradiance.value(size - 1)));
    }

    @Test
    void refusesTemperaturesOnAnotherGrid() {
        SandiaArrayModel model = plant().withModuleTemperature(Synthetic.seconds(20, 21, 22));
        Duration second = Duration.ofSeconds(1);
        for (TimeSeries irradiance : List.of(
                Synthetic.seconds(1, 2, 3, 4),
                Synthetic.seconds(1, 2).withStamp(Stamp.INTERVAL_END),
                TimeSeries.of(Synthetic.START.minusSeconds(1), second, 1, 2),
                TimeSeries.of(Synthetic.START.plusMillis(500), second, 1, 2),
                TimeSeries.of(Synthetic.START, Duration.ofSeconds(2), 1, 2))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> model.dcPowerKw(irradiance))
                    .withMessageContaining("alignedTo");
        }
    }

    @Test
    void refusesKelvinsAndMarkers() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> plant().withCellTemperature(298))
                .withMessageContaining("Celsius is 298");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> plant().withModuleTemperature(Synthetic.seconds(20, -999)))
                .withMessageContaining("-999");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> plant().withModuleTemperature(Synthetic.seconds(NAN)))
                .withMessageContaining("missing");
    }

    @ParameterizedTest
    @CsvSource({"Impo, 0", "C2, NaN", "Aimp, 0.05", "Bvmpo, -120", "C0, 0", "DTC, -1", "N, 1.3"})
    void refusesImpossibleOrRepeatedCoefficients(String name, double value) {
        Map<String, Double> changed = coefficients();
        changed.put(name, value);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SandiaArrayModel.of(1, changed))
                .withMessageContaining(name);
    }

    @Test
    void namesAMissingCoefficient() {
        Map<String, Double> changed = coefficients();
        changed.remove("C3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SandiaArrayModel.of(1, changed))
                .withMessageContaining("0 coefficients named C3");
    }
}
