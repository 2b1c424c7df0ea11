package io.github.sunramp.cookbook;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunramp.testkit.SharedData;
import io.github.sunramp.testkit.Stations;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class SiteYearTest {
    @Test
    void characterisesTheAlbuquerqueYear() {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        SiteYear.run(
                SharedData.path("data/stations/albuquerque-2012.csv.gz"),
                Stations.ALBUQUERQUE,
                new PrintStream(printed, true, StandardCharsets.UTF_8));
        assertThat(printed.toString(StandardCharsets.UTF_8))
                .contains("Mean Variability Index 4.8 over 366 days", "2012-12", "CLEAR=150", "ramps: 0.91");
    }
}
