package io.github.sunramp.cookbook;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.Site;
import io.github.sunramp.testkit.SharedData;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class FeederVoltageTest {
    @Test
    void oneRecordEverywhereOverstatesTheVoltageStep() {
        TimeSeries noon = SharedData.csv("data/networks/oahu/2010-03-24.csv")
                .series("DH3")
                .slice(18_000, 18_300);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        FeederVoltage.run(noon, Site.of(21.3124, -158.0846, 4), new PrintStream(bytes, true, StandardCharsets.UTF_8));
        String text = bytes.toString(StandardCharsets.UTF_8);

        double[] percent = Pattern.compile("([\\d.]+)%")
                .matcher(text)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .toArray();
        assertThat(text).contains("each of 32 buses", "statistics of the real thing");
        assertThat(percent[0]).as(text).isBetween(0.1, percent[1] / 1.5);
        assertThat(percent[1]).as(text).isLessThan(8);
    }
}
