package io.github.sunramp.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.testkit.Synthetic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PowerModelTest {
    @Test
    void linearPowerIsTheCapacityAtOneSunAndNeverNegative() {
        TimeSeries irradiance =
                Synthetic.seconds(-4, 0, 250, 1000, 1200, Double.NaN).withStamp(Stamp.INTERVAL_END);
        assertThat(PowerModel.linear(2000).dcPowerKw(irradiance))
                .isEqualTo(irradiance.withValues(0, 0, 500, 2000, 2400, Double.NaN));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
    void refusesAnImpossibleCapacity(double capacity) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PowerModel.linear(capacity))
                .withMessageContaining("capacity in kW");
    }
}
