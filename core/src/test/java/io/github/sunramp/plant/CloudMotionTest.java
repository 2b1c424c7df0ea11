package io.github.sunramp.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CloudMotionTest {
    @Test
    void aSpeedAloneHasNoDirection() {
        CloudMotion motion = CloudMotion.ofSpeed(7.5);
        assertThat(motion.speed()).isEqualTo(7.5);
        assertThat(motion.toward()).isEmpty();
        assertThat(motion).hasToString("CloudMotion[7.5 m/s]").isNotEqualTo(CloudMotion.of(7.5, 0));
    }

    @ParameterizedTest
    @CsvSource({"90, 90", "360, 0", "-90, 270", "-360, 0", "725, 5", "-0.0, 0", "-1e-20, 0"})
    void directionsAreBroughtIntoOneTurn(double given, double expected) {
        CloudMotion motion = CloudMotion.of(10, given);
        assertThat(motion.toward()).hasValue(expected);
        assertThat(motion).isEqualTo(CloudMotion.of(10, expected)).hasSameHashCodeAs(CloudMotion.of(10, expected));
        assertThat(motion).isNotEqualTo(CloudMotion.of(11, expected));
    }

    @ParameterizedTest
    @CsvSource({"0, 0, speed", "-1, 0, speed", "NaN, 0, speed", "Infinity, 0, speed", "5, NaN, direction"})
    void refusesImpossibleMotion(double speed, double toward, String named) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CloudMotion.of(speed, toward))
                .withMessageContaining(named);
    }
}
