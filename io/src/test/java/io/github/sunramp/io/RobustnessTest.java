package io.github.sunramp.io;

import static io.github.sunramp.io.Texts.IN_UTC;
import static io.github.sunramp.io.Texts.READER;
import static io.github.sunramp.io.Texts.file;
import static io.github.sunramp.io.Texts.gzip;
import static io.github.sunramp.io.Texts.stream;
import static io.github.sunramp.io.Texts.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.sunramp.io.internal.read.TableShape;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.testkit.Synthetic;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RobustnessTest {
    private static final List<String> ODD_CELLS = List.of(
            "",
            "NaN",
            "NAN",
            "-",
            "-0",
            "007",
            "1.",
            ".5",
            "+3",
            "1e3",
            " 4",
            "-999",
            "-9999.9",
            "-999e0",
            "\"5\"",
            "ERR",
            "0.1234567890123456789",
            "123456789012345678901");
    private static final List<String> SERIES = List.of(
            file("time,a,b", "@00,1.5,2", "@01,,3", "@02,-4,5e2", "@03,1,1"),
            file(
                    "sep=;",
                    "Lat: 52,5; Lon: 13,4",
                    "Datum;Zeit;P [kW]",
                    "29.10.2023;01:30;1.234,5",
                    "29.10.2023;02:30;2",
                    "29.10.2023;02:30;3",
                    "Summe;;7"),
            file("Year,DOY,MST,v", "2018,291,0,1", "2018,291,1,2", "2018,291,2,3"),
            file("1710374340 1", "1710374400 2", "1710374460 3"),
            file("date,v", "45364.25,1", "45364.5,2", "45364.75,3"),
            file(
                    " Here",
                    " 40.0 105.0 1600 m version 1",
                    " 2020 32 2 1 0 0 0.000 80.0 10.0 0 1.0 0 20.0 1",
                    " 2020 32 2 1 0 1 0.017 80.1 11.0 2 1.0 0 21.0 0"));
    private static final List<String> FORMATS = FormatSamples.all();
    private static final List<String> LAYOUTS = List.of(
            file("id,lat,lon,weight", "a,21.3,-158.1,1", "b,21.4,-158.2,2"),
            file("id;east;north", "a;1.000,5;2", "b;3;4"),
            "{\"type\":\"Feature\",\"id\":\"\\u00e9\",\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[0.01,0],[0.01,0.01],[0,0]]]}}");

    /** Lone carriage returns keep a file off the fast path, and change nothing else. */
    @Property(seed = "1", tries = 30)
    void theFastPathEqualsTheGeneralOne(@ForAll long seed) {
        Random random = new Random(seed);
        String separator = List.of(",", ";", "\t").get(random.nextInt(3));
        boolean comma = !separator.equals(",") && random.nextBoolean();
        DateTimeFormatter spelling = DateTimeFormatter.ofPattern(
                List.of("uuuu-MM-dd'T'HH:mm:ssXXX", "uuuu-MM-dd HH:mm:ss.SSS", "'\"'uuuu-MM-dd HH:mmxxx'\"'")
                        .get(random.nextInt(3)),
                Locale.ROOT);
        ZoneId zone = ZoneId.of(List.of("Z", "-10:00", "Europe/London").get(random.nextInt(3)));
        StringBuilder text = new StringBuilder(String.join(separator, "time", "a", "b", "c") + "\n");
        Instant time = Instant.parse("2023-10-28T08:00:00Z");
        for (int row = 0; row < 2500; row++) {
            time = time.plusSeconds(random.nextInt(200) == 0 ? 120 : 60);
            text.append(spelling.format(time.atZone(zone)));
            for (int cells = random.nextInt(100) == 0 ? 2 : 3; cells > 0; cells--) {
                String cell = random.nextInt(30) == 0
                        ? ODD_CELLS.get(random.nextInt(ODD_CELLS.size()))
                        : BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(12))
                                .toPlainString();
                text.append(separator).append(comma ? cell.replace('.', ',') : cell);
            }
            text.append(random.nextInt(300) == 0 ? "\n\n" : "\n");
        }
        TimeSeriesReader reader = random.nextBoolean()
                ? READER.withZone(zone)
                : READER.withZone(zone).withColumns("b");
        ReadResult general = reader.read(stream(text.toString().replace('\n', '\r')));
        ReadResult fast = reader.read(stream(text.toString().replace("\n", random.nextBoolean() ? "\n" : "\r\n")));
        assertThat(fast.table()).isEqualTo(general.table());
        assertThat(fast.repairs()).isEqualTo(general.repairs());
        assertThat(fast.zone()).isEqualTo(general.zone());
    }

    @Property(seed = "1", tries = 80)
    void damageDeepInAFileHasOneOutcomeOnBothPaths(@ForAll long seed) {
        Random random = new Random(seed);
        String start = written(
                TimeSeriesWriter.csv(),
                TimeSeriesTable.of("v", Synthetic.seconds(TableShape.SAMPLE_LINES + 20, i -> i / 4.0)));
        int cut = start.length() - 300;
        String text = start.substring(0, cut)
                + new String(damaged(start.substring(cut), random), StandardCharsets.ISO_8859_1).replace('\r', '\n');
        assertThat(outcome(() -> IN_UTC.read(stream(text)).table()))
                .isEqualTo(outcome(
                        () -> IN_UTC.read(stream(text.replace('\n', '\r'))).table()));
    }

    @Property(seed = "1", tries = 1500)
    void damagedFilesGiveASeriesOrOurOwnException(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes = damaged(SERIES.get(random.nextInt(SERIES.size())), random);
        if (random.nextInt(10) == 0) {
            bytes = gzip(bytes);
            bytes[random.nextInt(bytes.length)] ^= 4;
        }
        InputStream in = new ByteArrayInputStream(bytes);
        assertThat(outcome(() -> READER.withZone(ZoneId.of("Europe/Berlin")).read(in)))
                .isInstanceOfAny(ReadResult.class, String.class);
    }

    @Property(seed = "1", tries = 500)
    void damagedNamedFormatsGiveASeriesOrOurOwnException(@ForAll long seed) {
        Random random = new Random(seed);
        String text = FORMATS.get(random.nextInt(FORMATS.size()));
        // The marks of a format stand at its top.
        InputStream in = new ByteArrayInputStream(damaged(text.substring(0, Math.min(text.length(), 800)), random));
        TimeSeriesReader reader = READER.withZone(ZoneId.of("Europe/Berlin"));
        assertThat(outcome(() -> (random.nextBoolean() ? reader : reader.withYear(2024)).read(in)))
                .isInstanceOfAny(ReadResult.class, String.class);
    }

    @Property(seed = "1", tries = 600)
    void damagedCasesGiveASeriesOrOurOwnException(@ForAll long seed) {
        Random random = new Random(seed);
        TimeSeriesReader berlin = READER.withZone(ZoneId.of("Europe/Berlin"));
        TimeSeriesReader started = READER.withStart(CaseFiles.START);
        List<Map.Entry<String, TimeSeriesReader>> cases = List.of(
                Map.entry(CaseFiles.UNIX_BESIDE_LOCAL, berlin),
                Map.entry(CaseFiles.ERA5_SUMS, berlin),
                Map.entry(CaseFiles.PADDED, berlin),
                Map.entry(CaseFiles.MINUS_99, berlin),
                Map.entry(CaseFiles.TWO_KEYS, berlin),
                Map.entry(CaseFiles.MARKET, berlin.withSplitBy(List.of("REGIONID", "TYPE"))),
                Map.entry(CaseFiles.ELAPSED, berlin),
                Map.entry(CaseFiles.ELAPSED, started),
                Map.entry(CaseFiles.NO_STAMPS, started.withStep(Duration.ofSeconds(1))));
        Map.Entry<String, TimeSeriesReader> chosen = cases.get(random.nextInt(cases.size()));
        String text = chosen.getKey();
        InputStream in = new ByteArrayInputStream(damaged(
                text.substring(0, Math.min(text.length(), 20 + random.nextInt(900))), random));
        assertThat(outcome(() -> chosen.getValue().read(in))).isInstanceOfAny(ReadResult.class, String.class);
    }

    @Property(seed = "1", tries = 300)
    void aDamagedArchiveIsRefusedOrGivesItsTrueValues(@ForAll long seed) {
        Random random = new Random(seed);
        String archive = ZipArchivesTest.zip(
                "d/a", random.nextBoolean() ? CaseFiles.MINUS_99 : ZipArchivesTest.zip("b.csv", CaseFiles.MINUS_99));
        InputStream in = new ByteArrayInputStream(damaged(archive, random));
        Object outcome = outcome(() -> READER.read(in).table());
        if (!(outcome instanceof String)) {
            assertThat(outcome)
                    .isEqualTo(READER.read(stream(CaseFiles.MINUS_99)).table());
        }
    }

    @Property(seed = "1", tries = 400)
    void damagedBusCoordinatesGiveALayoutOrOurOwnException(@ForAll long seed) {
        Random random = new Random(seed);
        InputStream in = new ByteArrayInputStream(damaged(
                random.nextBoolean() ? CaseFiles.BUS_COORDINATES : file("bus,x,y", "a,8.1,48.2", "b,9.7,50.4"),
                random));
        LayoutReader reader = LayoutReader.create().withCoordinateUnit(random.nextBoolean() ? "ft" : "degrees");
        assertThat(outcome(() -> reader.read(in))).isInstanceOfAny(PlantLayout.class, String.class);
    }

    @Property(seed = "1", tries = 200)
    void damagedWorkbooksGiveASeriesOrOurOwnException(@ForAll long seed) {
        Random random = new Random(seed);
        Map<String, String> parts = Workbooks.parts("Data", Workbooks.power(4));
        boolean inArchive = random.nextInt(4) == 0;
        String part = inArchive ? "" : List.copyOf(parts.keySet()).get(random.nextInt(parts.size()));
        parts.computeIfPresent(part, (path, xml) -> new String(damaged(xml, random), StandardCharsets.ISO_8859_1));
        byte[] bytes = Workbooks.zipped(parts);
        if (inArchive) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        assertThat(outcome(() -> IN_UTC.read(new ByteArrayInputStream(bytes))))
                .isInstanceOfAny(ReadResult.class, String.class);
    }

    @Property(seed = "1", tries = 600)
    void damagedLayoutsGiveALayoutOrOurOwnException(@ForAll long seed) {
        Random random = new Random(seed);
        InputStream in = new ByteArrayInputStream(damaged(LAYOUTS.get(random.nextInt(LAYOUTS.size())), random));
        assertThat(outcome(() -> LayoutReader.create().read(in))).isInstanceOfAny(PlantLayout.class, String.class);
    }

    @Property(seed = "1", tries = 200)
    void randomBytesAreRefused(@ForAll long seed, @ForAll @IntRange(max = 3000) int size) {
        byte[] bytes = new byte[size];
        new Random(seed).nextBytes(bytes);
        assertThatExceptionOfType(DataFileException.class)
                .isThrownBy(() -> IN_UTC.read(new ByteArrayInputStream(bytes)));
        assertThatExceptionOfType(DataFileException.class)
                .isThrownBy(() -> LayoutReader.create().read(new ByteArrayInputStream(bytes)));
    }

    /** The result, or the message of our own exception. Any other exception fails the test. */
    private static Object outcome(Supplier<Object> reading) {
        try {
            return reading.get();
        } catch (DataFileException e) {
            return e.getMessage();
        }
    }

    private static byte[] damaged(String text, Random random) {
        String likely = "0123456789,;.:-+\"\n\r\t eEZT#[]{}\\";
        StringBuilder changed = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(4); edits > 0 && changed.length() > 0; edits--) {
            int at = random.nextInt(changed.length());
            int end = Math.min(changed.length(), at + 1 + random.nextInt(25));
            char other = random.nextInt(4) == 0
                    ? (char) random.nextInt(256)
                    : likely.charAt(random.nextInt(likely.length()));
            switch (random.nextInt(6)) {
                case 0, 1 -> changed.setCharAt(at, other);
                case 2 -> changed.insert(at, other);
                case 3 -> changed.deleteCharAt(at);
                case 4 -> changed.delete(at, end);
                default -> changed.insert(random.nextInt(changed.length()), changed.substring(at, end));
            }
        }
        return changed.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
