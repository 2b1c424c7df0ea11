package io.github.sunramp.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.testkit.Stations;
import io.github.sunramp.testkit.Synthetic;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class VariabilitySummaryTest {
    private static final VariabilityAnalysis OAHU = VariabilityAnalysis.of(ClearSky.at(Stations.OAHU));
    private static final VariabilityAnalysis FLAT = VariabilityAnalysis.of(
                    grid -> grid.map(zero -> 500), ZoneId.of("Europe/Copenhagen"))
            .withStep(Duration.ofHours(6));

    /** Two days, whose first 11 samples are in {@link #STORED_VERSION_1}. */
    private static final TimeSeries SMALL = TimeSeries.of(
            Instant.parse("2024-06-01T00:30:00Z"),
            Duration.ofHours(3),
            10,
            20,
            400,
            300,
            700,
            100,
            50,
            30,
            20,
            500,
            600,
            200,
            100,
            900,
            40,
            10);

    /** Never regenerate this: it stands for what users have stored. A new format gets a constant of its own. */
    private static final String STORED_VERSION_1 = """
            rO0ABXNyADBpby5naXRodWIuc3VucmFtcC5tZXRyaWNzLlZhcmlhYmlsaXR5U3VtbWFyeUZvcm0AAAAAAAAAAQIAAVsABWJ5dGVz
            dAACW0J4cHVyAAJbQqzzF/gGCFTgAgAAeHAAAAElAAAAAQAACdKSKeAAAAABoxhcUAAAB0lOU1RBTlQAAAACABFFdXJvcGUvQ29w
            ZW5oYWdlbgAAAAABAAAAAAACbRgAAAAAAAJtIwAAAAEAAAAAAABNoz/0NliivMZXP9nCj1wo9cM/8AAAAAAAAEBr6qqqqqqrQIdI
            AAAAAAA/493d3d3d3j/smZmZmZmaP+zCj1wo9cMAAAAAAAAAAECfQAAAAAAAAAAAAAAAAAMAAAAAAAAAAwAAAAAAAAADAAAAAQAA
            AAAAAE2kAAAAAAABNpAAAAAEQIBAAAAAAAAAAAACQH9AAAAAAABAgsAAAAAAAAAAAAFAf0AAAAAAAAAAAAAAAAAAAAAAAEB/QAAA
            AAAAAAAAAAAAAAAAAAAAQH9AAAAAAAA=
            """;

    private static TimeSeries record(long seed, Stamp stamp, int size) {
        double[] values = Synthetic.withGaps(seed, Synthetic.noise(seed, size), 0.01, 6);
        Arrays.fill(values, size / 3, 2 * size / 3, Double.NaN);
        return TimeSeries.of(Synthetic.START.plusMillis(7_300), Duration.ofSeconds(15), values)
                .withStamp(stamp);
    }

    private static VariabilitySummary read(byte[] bytes) throws IOException, ClassNotFoundException {
        return (VariabilitySummary) Serial.read(bytes);
    }

    private static void assertSameTable(DailyVariability actual, DailyVariability expected) {
        assertThat(actual)
                .usingRecursiveComparison()
                .ignoringFields("notices")
                .withEqualsForType((a, b) -> a.equals(b) || Math.abs(a - b) <= 1e-12 * Math.abs(b), Double.class)
                .isEqualTo(expected);
    }

    @Property(seed = "1", tries = 15)
    void chunksCutAnywhereAndMergedInAnyOrderGiveTheWholeRecordsTable(@ForAll long seed, @ForAll Stamp stamp) {
        TimeSeries ghi = record(seed, stamp, 40_000);
        Random random = new Random(seed);
        List<VariabilitySummary> parts = new ArrayList<>();
        for (int from = 0, to; from < ghi.size(); from = to) {
            to = Math.min(ghi.size(), from + 1 + random.nextInt(random.nextBoolean() ? 5 : 12_000));
            parts.add(Serial.copy(OAHU.summarize(ghi.slice(from, to))));
        }
        while (parts.size() > 1) {
            Collections.shuffle(parts, random);
            parts.add(parts.remove(0).merge(parts.remove(0)));
        }
        assertSameTable(parts.get(0).daily(), OAHU.daily(ghi));
        assertThat(parts.get(0)).hasToString(OAHU.summarize(ghi).toString());
    }

    @Test
    void whatLiesBetweenTwoChunksIsMissingAndMergingChangesNeither() {
        TimeSeries ghi = record(1, Stamp.INSTANT, 45_000);
        VariabilitySummary first = OAHU.summarize(ghi.slice(0, 15_000));
        byte[] before = Serial.bytes(first);
        assertSameTable(first.merge(OAHU.summarize(ghi.slice(30_000, 45_000))).daily(), OAHU.daily(ghi));
        assertThat(Serial.bytes(first)).isEqualTo(before);
    }

    @Test
    void onlyTheDaysAtItsEndsAreKeptInDetail() {
        TimeSeries month = Synthetic.grid("2024-06-01T00:00:00Z", Duration.ofMinutes(1), 30 * 1440);
        VariabilitySummary summary = month.byDay(ZoneOffset.UTC).values().stream()
                .map(OAHU::summarize)
                .reduce(VariabilitySummary::merge)
                .orElseThrow();
        assertThat(summary.toString()).contains("29 whole days, 2 in part");
        assertThat(Serial.bytes(summary)).hasSizeLessThan(2 * 29_000 + 29 * 120 + 300);
    }

    @Test
    void anExecutorChangesNothing() {
        TimeSeries ghi = record(2, Stamp.INSTANT, 60_000);
        ExecutorService pool = Executors.newFixedThreadPool(3);
        try {
            assertThat(Serial.bytes(OAHU.summarize(ghi, Execution.on(pool))))
                    .isEqualTo(Serial.bytes(OAHU.summarize(ghi)));
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void summariesThatDoNotBelongTogetherAreRefused() {
        TimeSeries ghi = record(3, Stamp.INSTANT, 300);
        VariabilitySummary first = OAHU.summarize(ghi.slice(0, 50));
        TimeSeries rest = ghi.slice(50, 300);
        Map.of(
                        "overlap", OAHU.summarize(ghi.slice(49, 300)),
                        "same settings", OAHU.withZone(ZoneOffset.UTC).summarize(rest),
                        "offset by 8.3 s",
                                OAHU.summarize(TimeSeries.of(rest.start().plusSeconds(1), rest.step(), 1)),
                        "clear sky",
                                VariabilityAnalysis.of(
                                                ClearSky.at(Stations.OAHU).withLinkeTurbidity(4))
                                        .summarize(rest))
                .forEach((reason, other) -> assertThatIllegalArgumentException()
                        .isThrownBy(() -> first.merge(other))
                        .withMessageContaining(reason));
    }

    @Test
    void aSummaryStoredInVersionOneStillOpensAndMerges() throws Exception {
        VariabilitySummary stored = read(Base64.getMimeDecoder().decode(STORED_VERSION_1));
        assertSameTable(stored.merge(FLAT.summarize(SMALL.slice(11, 16))).daily(), FLAT.daily(SMALL));
    }

    @Test
    void aFlippedBitGivesASummaryOrAnIoException() {
        Serial.assertSurvivesEveryFlip(Base64.getMimeDecoder().decode(STORED_VERSION_1));
    }

    @Test
    void aLaterFormatIsRefusedByName() {
        byte[] stored = Base64.getMimeDecoder().decode(STORED_VERSION_1);
        String arrayHeader = "xp";
        int versionAt = new String(stored, StandardCharsets.ISO_8859_1).lastIndexOf(arrayHeader) + 2 + Integer.BYTES;
        ByteBuffer.wrap(stored).putInt(versionAt, 99);
        assertThatExceptionOfType(InvalidObjectException.class)
                .isThrownBy(() -> read(stored))
                .withMessageContaining("version 99");
    }
}
