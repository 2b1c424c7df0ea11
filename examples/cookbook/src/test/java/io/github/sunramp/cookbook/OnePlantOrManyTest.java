package io.github.sunramp.cookbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class OnePlantOrManyTest {
    @Test
    void manyPlantsRampLessAndTheExtrapolationsAreNamed() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        OnePlantOrMany.run(new PrintStream(bytes, true, StandardCharsets.UTF_8));
        assertThat(bytes.toString(StandardCharsets.UTF_8))
                .containsPattern("MW in 60 s +70\\.9 +4\\.9")
                .containsPattern("MW in 600 s +86\\.1 +11\\.3")
                .containsPattern("one point +33\\.8 +10\\.0")
                .containsPattern("MW in 600 s +- +12\\.\\d")
                .contains("651 ha is an extrapolation", "up to 7 plants", "to 96 plants");
    }
}
