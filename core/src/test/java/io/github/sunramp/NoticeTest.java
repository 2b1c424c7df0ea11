package io.github.sunramp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class NoticeTest {
    private static final Notice GAPS = Notice.of(
            "some-gaps",
            "{share:%} of {kw} kW in {span}",
            "call `fillGaps`",
            0.25,
            432.39999999999844,
            Duration.ofMinutes(1));

    @Test
    void sentencesAreForPeopleAndValuesKeepEveryDigit() {
        assertThat(GAPS.message()).isEqualTo("25% of 432.4 kW in 1 min; call fillGaps");
        assertThat(GAPS.values()).containsEntry("kw", 432.39999999999844).containsEntry("span", Duration.ofMinutes(1));
        assertThat(GAPS.calls()).containsExactly("fillGaps");
        assertThat(GAPS.message(call -> "--" + call)).endsWith("call --fillGaps");
    }

    @Test
    void outsideTextIsNeverReadAsATemplate() {
        Notice named = GAPS.about("column", "`a` {kw} $1");
        assertThat(named.message(call -> "x")).startsWith("`a` {kw} $1: 25%");
        assertThat(named.calls()).containsExactly("fillGaps");
    }

    @Test
    void aRefusalKeepsItsTypeAndCarriesItsNotice() {
        TimeSeries minutes = Synthetic.grid("2024-06-01T00:00:00Z", Duration.ofMinutes(1), 10);
        Throwable thrown = catchThrowable(() -> minutes.blockMeans(Duration.ofSeconds(90)));
        assertThat(thrown).isExactlyInstanceOf(IllegalArgumentException.class);

        Notice notice = Notice.from(new IllegalStateException(thrown)).orElseThrow();
        assertThat(notice.code()).isEqualTo("not-a-multiple-of-step");
        assertThat(notice.values()).containsValue(Duration.ofSeconds(90));
        assertThat(notice.message()).isEqualTo(thrown.getMessage());
        assertThat(Notice.from(new IllegalStateException())).isEmpty();
    }

    @Test
    void namesAndValuesMustMatch() {
        assertThatIllegalArgumentException().isThrownBy(() -> Notice.of("a", "{one} {two}", "", 1));
        assertThatIllegalArgumentException().isThrownBy(() -> Notice.of("Not a code", "text", ""));
    }
}
