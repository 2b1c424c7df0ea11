package io.github.sunramp.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class WordsTest {
    @Test
    void numbersKeepThreeDigitsAndSharesTwo() {
        assertThat(DoubleStream.of(0, -0.0, 0.012345, 15.64, 12_455.4, 3e-9, Double.NaN)
                        .mapToObj(Words::number))
                .containsExactly("0", "0", "0.0123", "15.6", "12,455", "3.00e-09", "–");
        assertThat(DoubleStream.of(0.00999, 0.0867, 0.352, 0.997, 1.23).mapToObj(Words::percent))
                .containsExactly("1%", "8.7%", "35%", "99.7%", "123%");
    }

    @Test
    void messagesNameOptionsAndPlainDurations() {
        assertThat(Words.plain("at PT1M30S, PT10M or PT0.5S on PTX, use fillGaps"))
                .isEqualTo("at 90 s, 10 min or 0.5 s on PTX, use --fill-gaps");
    }

    @Test
    void markupAndBrokenCharactersCannotReachThePage() {
        assertThat(Markup.text("<a b=\"&'\">\0\ud800☀")).isEqualTo("&#60;a b=&#34;&#38;&#39;&#34;&#62;\ufffd\ufffd☀");
        assertThat(Markup.json(List.of("</script>\"\\\n", new double[] {1.5, Double.NaN})))
                .isEqualTo("[\"\\u003c/script\\u003e\\u0022\\u005c\\u000a\",[1.5,null]]");
    }
}
