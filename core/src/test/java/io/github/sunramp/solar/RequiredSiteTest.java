package io.github.sunramp.solar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchIllegalArgumentException;

import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** A record in pieces is held to its site as a whole one is. */
class RequiredSiteTest {
    private static final Site OAHU = Site.of(21.31, -158.08, 0);
    private static final TimeSeries GHI =
            Synthetic.cloudyGhi(1, OAHU, Synthetic.grid("2024-06-01T10:00:00Z", Duration.ofMinutes(1), 2880));

    @Test
    void aSiteAcrossTheWorldIsRefusedInTheWordsForAWholeRecord() {
        Site opposite = Site.of(21.31, 21.92, 0);

        assertThatIllegalArgumentException()
                .isThrownBy(inPieces(RecordCheck.feed(opposite))::requireSite)
                .withMessageContaining("wrong zone")
                .withMessage(catchIllegalArgumentException(() -> opposite.checkDaylight(GHI))
                        .getMessage());
    }

    @Test
    void theRightSiteOrNonePasses() {
        assertThat(inPieces(RecordCheck.feed(OAHU)).requireSite().notices()).isEmpty();
        assertThat(inPieces(RecordCheck.feed()).requireSite().notices()).isEmpty();
    }

    private static RecordCheck inPieces(Feed<TimeSeries, RecordCheck> feed) {
        feed.accept(GHI.slice(0, 1000));
        feed.accept(GHI.slice(1000, GHI.size()));
        return feed.finish();
    }
}
