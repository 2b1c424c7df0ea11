package io.github.sunramp.cli.report.page;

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
    void sizesAreRoundedAndNeverPromiseTooMuch() {
        assertThat(DoubleStream.of(0, 9_649, 10_449, 23_456, 0.4349).mapToObj(Words::roughly))
                .containsExactly("0", "9,600", "10,400", "23,000", "0.43");
        assertThat(DoubleStream.of(8_401, 500, 42.81).mapToObj(Words::atLeast)).containsExactly("8,410", "500", "42.9");
        assertThat(DoubleStream.of(1, 0.999999, 0.99, 0.98999, Double.NaN).mapToObj(Words::compliance))
                .containsExactly("100%", "99.99%", "99%", "98.9%", "–");
    }

    @Test
    void markupAndBrokenCharactersCannotReachThePage() {
        assertThat(Markup.text("<a b=\"&'\">\0\ud800☀")).isEqualTo("&#60;a b=&#34;&#38;&#39;&#34;&#62;\ufffd\ufffd☀");
        assertThat(Markup.json(List.of("</script>\"\\\n", new double[] {1.5, Double.NaN})))
                .isEqualTo("[\"\\u003c/script\\u003e\\u0022\\u005c\\u000a\",[1.5,null]]");
    }
}
