package io.github.sunramp.cookbook;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.synthesis.Downscaler;
import io.github.sunramp.testkit.SharedData;
import io.github.sunramp.testkit.Stations;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FitDownscalerTest {
    /** The whole fit is too slow for every build, so one day stands for it. */
    @Test
    void aFitGivesEveryTableOfTheBuiltInConstants() {
        TimeSeries day = SharedData.csv("data/networks/oahu/2010-03-24.csv").series("DH4");

        String fitted = FitDownscaler.fit(Map.of(Stations.OAHU, List.of(day)));

        String builtIn = Downscaler.of(Stations.OAHU, Duration.ofSeconds(1)).constants();
        assertThat(fitted).isNotEqualTo(builtIn);
        assertThat(fitted.replaceAll("-?\\d+\\.\\d+", "n")).isEqualTo(builtIn.replaceAll("-?\\d+\\.\\d+", "n"));
    }
}
