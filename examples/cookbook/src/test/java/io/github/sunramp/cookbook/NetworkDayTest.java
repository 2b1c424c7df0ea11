package io.github.sunramp.cookbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.solar.Site;
import io.github.sunramp.testkit.SharedData;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class NetworkDayTest {
    @Test
    void theOahuNetworkSmoothsSecondsButNotHours() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        NetworkDay.run(
                SharedData.path("data/networks/oahu/2010-03-24.csv"),
                Site.of(21.3124, -158.0846, 4),
                new PrintStream(bytes, true, StandardCharsets.UTF_8));
        String text = bytes.toString(StandardCharsets.UTF_8);

        assertThat(text).startsWith("17 sensors");
        assertThat(text.lines()).hasSize(4 + 13 + 17);
        assertThat(ratioAt("PT2S", text)).isCloseTo(17, withinPercentage(25));
        assertThat(ratioAt("PT1H8M16S", text)).isBetween(1.0, 1.5);
    }

    private static double ratioAt(String timescale, String text) {
        Matcher row = Pattern.compile("(?m)^" + timescale + " +([\\d.]+) ").matcher(text);
        assertThat(row.find()).isTrue();
        return Double.parseDouble(row.group(1));
    }
}
