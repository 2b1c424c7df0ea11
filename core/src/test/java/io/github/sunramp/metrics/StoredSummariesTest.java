package io.github.sunramp.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.metrics.internal.summary.ChunkNotices;
import io.github.sunramp.metrics.internal.summary.StoredForm;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.testkit.Synthetic;
import java.io.InvalidObjectException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The stored forms below stand for files that users keep: add new ones, and never change these. */
class StoredSummariesTest {
    private static final Duration TWO = Duration.ofSeconds(2);
    private static final TimeSeries RECORD =
            Synthetic.seconds(3, 1, 4, 1, 5, 9, 2, 6, Double.NaN, 3, 5, 28, 9, 7, 9, 3, 2, 3);

    /** Each form holds the record before this sample; the block summary from sample 1 on. */
    private static final int STORED = 11;

    private static final String BLOCK_VERSION_1 = """
            rO0ABXNyACxpby5naXRodWIuc3VucmFtcC5tZXRyaWNzLlJhbXBTdW1tYXJ5JFN0b3JlZAAAAAAAAAABAgABWwAFYnl0ZXN0AAJb
            QnhwdXIAAltCrPMX+AYIVOACAAB4cAAAANUBAAVCTE9DSwAAAAI/4AAAAAAAAAAAAAEAAAAAZlpkgQAAAAAAAAAAO5rKAAAHSU5T
            VEFOVAAAAAAAAAAKP/AAAAAAAABAEAAAAAAAAD/wAAAAAAAAf/gAAAAAAABACAAAAAAAAEAUAAAAAAAAAAAAAAAAAAM/xVVVVVVV
            YEA+KqqqqqqqwAgAAAAAAAAAAAAAZlpkhgAAAABAEgAAAAAAAAAAAABmWmSEAAAAAAAAAAMAAgCQAAAAAAAAAAEAAgBAAAAAAAAA
            AAEAAf+AAAAAAAAAAAE=
            """;
    private static final String LAGGED_VERSION_1 = """
            rO0ABXNyACxpby5naXRodWIuc3VucmFtcC5tZXRyaWNzLlJhbXBTdW1tYXJ5JFN0b3JlZAAAAAAAAAABAgABWwAFYnl0ZXN0AAJb
            QnhwdXIAAltCrPMX+AYIVOACAAB4cAAAANIBAAZMQUdHRUQAAAACP+gAAAAAAAAAAAAAAAAAAGZaZIAAAAAAAAAAADuaygAAB0lO
            U1RBTlQAAAAAAAAAC0AIAAAAAAAAP/AAAAAAAABACAAAAAAAAEAUAAAAAAAAAAAAAAAAAAY/5VVVVVVVVkBUVVVVVVVVwAgAAAAA
            AAAAAAAAZlpkhgAAAABAIAAAAAAAAAAAAABmWmSFAAAAAAAAAAQAAgEAAAAAAAAAAAEAAgBAAAAAAAAAAAIAAf+AAAAAAAAAAAIA
            AAAAAAAAAAAAAAE=
            """;
    private static final String POWER_VERSION_1 = """
            rO0ABXNyADhpby5naXRodWIuc3VucmFtcC5tZXRyaWNzLkZsdWN0dWF0aW9uUG93ZXJTdW1tYXJ5JFN0b3JlZAAAAAAAAAABAgAB
            WwAFYnl0ZXN0AAJbQnhwdXIAAltCrPMX+AYIVOACAAB4cAAAALoBAAAAAgAAAAAAAAAFQCWAAAAAAAAAAAAAAAAAAT/ogAAAAAAA
            AAAAAGZaZIAAAAAAAAAAADuaygAAB0lOU1RBTlQAAAAAAAAAC0AIAAAAAAAAP/AAAAAAAABAEAAAAAAAAD/wAAAAAAAAQBQAAAAA
            AABAIgAAAAAAAEAAAAAAAAAAQBQAAAAAAABAIgAAAAAAAEAAAAAAAAAAQBgAAAAAAAB/+AAAAAAAAEAIAAAAAAAAQBQAAAAAAAA=
            """;

    @Test
    void storedRampSummariesOpenAndGoOn() throws Exception {
        TimeSeries rest = RECORD.slice(STORED, RECORD.size());
        RampSummary blocks = (RampSummary) Serial.read(decode(BLOCK_VERSION_1));
        assertSame(blocks.plus(rest).plus(RECORD.slice(0, 1)), RampStatistics.ofBlocks(RECORD, TWO, 0.5));
        RampSummary lagged = (RampSummary) Serial.read(decode(LAGGED_VERSION_1));
        // Version 1 left out the ramp across the missing sample, and says that it has gaps.
        RampStatistics whole = RampStatistics.of(RECORD, TWO, RampKind.LAGGED);
        assertThat(lagged.count()).isEqualTo(6);
        assertThat(lagged.largestUp()).isEqualTo(8);
        assertThat(lagged.plus(rest).count()).isEqualTo(whole.count() - 1);
        assertThat(lagged.plus(rest).largestDown()).isEqualTo(whole.largestDown());
        assertThat(Codes.of(lagged.plus(rest).notices())).contains("stored-with-gaps");
    }

    @Test
    void aStoredFluctuationPowerSummaryOpensAndGoesOn() throws Exception {
        FluctuationPowerSummary stored = (FluctuationPowerSummary) Serial.read(decode(POWER_VERSION_1));
        FluctuationPowerIndex merged =
                stored.plus(RECORD.slice(STORED, RECORD.size())).index();
        FluctuationPowerIndex exact = FluctuationPowerIndex.of(RECORD, 2);
        assertThat(exact.timescales())
                .hasSize(2)
                .allSatisfy(timescale -> assertThat(merged.at(timescale)).isEqualTo(exact.at(timescale)));
    }

    @Test
    void aFormFromALaterReleaseOrCutShortIsRefused() {
        assertThatExceptionOfType(InvalidObjectException.class)
                .isThrownBy(() -> StoredForm.decode(new byte[] {3}, 1, RampSummary::read))
                .withMessageContaining("later release");
        StoredForm.Decoder<Long> number = in -> {
            long value = in.readLong();
            return notices -> value;
        };
        byte[] whole = StoredForm.encode(out -> out.writeLong(7), ChunkNotices.NONE);
        for (int length : new int[] {0, whole.length - 1, whole.length + 1}) {
            assertThatExceptionOfType(InvalidObjectException.class)
                    .isThrownBy(() -> StoredForm.decode(Arrays.copyOf(whole, length), 1, number))
                    .withMessageContaining("damaged");
        }
    }

    @Test
    void aFlippedBitGivesASummaryOrAnIoException() {
        Stream.of(BLOCK_VERSION_1, LAGGED_VERSION_1, POWER_VERSION_1)
                .map(StoredSummariesTest::decode)
                .forEach(Serial::assertSurvivesEveryFlip);
        Serial.assertSurvivesEveryFlip(Serial.bytes(RampSummary.of(RECORD.slice(0, 8), TWO)));
    }

    private static void assertSame(RampSummary summary, RampStatistics exact) {
        assertThat(summary.count()).isEqualTo(exact.count());
        assertThat(summary.largestDown()).isEqualTo(exact.largestDown());
        assertThat(summary.largestDownTime()).isEqualTo(exact.largestDownTime());
        assertThat(summary.largestUp()).isEqualTo(exact.largestUp());
        assertThat(summary.largestUpTime()).isEqualTo(exact.largestUpTime());
        assertThat(summary.standardDeviation()).isCloseTo(exact.standardDeviation(), within(1e-12));
        assertThat(summary.quantile(0.5)).isCloseTo(exact.quantile(0.5), withinPercentage(0.4));
    }

    private static byte[] decode(String text) {
        return Base64.getMimeDecoder().decode(text);
    }
}
