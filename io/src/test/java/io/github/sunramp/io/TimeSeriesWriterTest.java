package io.github.sunramp.io;

import static io.github.sunramp.io.Texts.IN_UTC;
import static io.github.sunramp.io.Texts.NAN;
import static io.github.sunramp.io.Texts.READER;
import static io.github.sunramp.io.Texts.file;
import static io.github.sunramp.io.Texts.read;
import static io.github.sunramp.io.Texts.stream;
import static io.github.sunramp.io.Texts.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.powsybl.timeseries.DoubleTimeSeries;
import io.github.sunramp.Notice;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.testkit.Synthetic;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeSeriesWriterTest {
    private static final Instant START = Instant.parse("2010-03-24T17:30:00Z");
    private static final TimeSeriesTable POWER = power(0, 812.5, 0.1 + 0.2);
    private static final TimeSeriesTable GAPPY = power(NAN, 812.5, 1e-7);
    private static final List<String> NAMES = List.of(
            "ghi",
            "=SUM(A1)",
            "-x",
            "'@y",
            "a,b",
            "say \"so\"",
            "two\nlines",
            "W",
            "year",
            "time",
            "2024-01-01",
            "12",
            "µ;\t|x",
            "#n");

    private static TimeSeriesTable power(double... values) {
        return TimeSeriesTable.of("power_kw", TimeSeries.of(START, Duration.ofSeconds(30), values));
    }

    private static double anyDouble(Random random) {
        double value = switch (random.nextInt(6)) {
            case 0 -> Double.longBitsToDouble(random.nextLong());
            case 1 -> random.nextGaussian() * Math.pow(10, random.nextInt(24) - 8);
            case 2 -> Math.round(random.nextGaussian() * 1e5) / Math.pow(10, random.nextInt(7));
            case 3 -> Math.nextAfter(Math.pow(10, random.nextInt(24) - 8), random.nextGaussian() * 1e30);
            case 4 -> Math.nextAfter(Math.scalb(1.0, random.nextInt(80) - 25), random.nextGaussian() * 1e30);
            default ->
                new double[] {0, -0.0, -999, -9999.9, NAN, 1e-5, 0.001, 65_535, 60_000, -999.9, 1e6}
                        [random.nextInt(11)];
        };
        return Math.abs(value) > 1e100 ? NAN : value;
    }

    @Test
    void csvHasUtcStampsAndEmptyGaps() {
        assertThat(written(TimeSeriesWriter.csv(), GAPPY))
                .isEqualTo(file(
                        "time,power_kw",
                        "2010-03-24T17:30:00Z,",
                        "2010-03-24T17:30:30Z,812.5",
                        "2010-03-24T17:31:00Z,1.0E-7"));
        assertThat(written(TimeSeriesWriter.csv(), TimeSeriesTable.of("=1+1", POWER.column(0))))
                .startsWith("time,'=1+1\n");
    }

    @Property(seed = "1", tries = 200)
    void whatIsWrittenReadsBackEqual(@ForAll long seed, @ForAll @IntRange(min = 2, max = 1500) int size) {
        Random random = new Random(seed);
        Duration step =
                Duration.parse(List.of("PT0.001S", "PT0.1S", "PT0.333333333S", "PT1S", "PT7S", "PT15M", "PT1H", "P1D")
                        .get(random.nextInt(8)));
        Instant start =
                Instant.ofEpochSecond(random.nextInt(), random.nextBoolean() ? 0 : random.nextInt(1_000_000_000));
        Map<String, TimeSeries> columns = new LinkedHashMap<>();
        for (int count = 1 + random.nextInt(4); count > 0; count--) {
            columns.put(
                    NAMES.get(random.nextInt(NAMES.size())),
                    TimeSeries.of(
                            start,
                            step,
                            DoubleStream.generate(() -> anyDouble(random))
                                    .limit(size)
                                    .toArray()));
        }
        TimeSeriesTable table = TimeSeriesTable.of(columns);
        ZoneId zone = ZoneId.of(List.of("Z", "+05:45", "America/Denver").get(random.nextInt(3)));
        ReadResult result = READER.read(stream(written(TimeSeriesWriter.csv().withZone(zone), table)));
        assertThat(result.table()).isEqualTo(table);
        assertThat(result.repairs()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Z", "Pacific/Honolulu"})
    void powsyblReadsOurExportBackEqual(String zone) {
        TimeSeriesTable table = GAPPY.withColumn("a;b", POWER.column(0));
        var parsed = com.powsybl.timeseries.TimeSeries.parseCsv(
                written(TimeSeriesWriter.powsybl().withZone(ZoneId.of(zone)), table));
        assertThat(parsed).containsOnlyKeys(1);
        assertThat(parsed.get(1).size()).isEqualTo(2);
        for (int c = 0; c < 2; c++) {
            DoubleTimeSeries theirs = (DoubleTimeSeries) parsed.get(1).get(c);
            assertThat(theirs.getMetadata().getName()).isEqualTo(table.names().get(c));
            assertThat(theirs.toArray()).isEqualTo(table.column(c).toArray());
            assertThat(theirs.getMetadata().getIndex().stream())
                    .containsExactly(START, START.plusSeconds(30), START.plusSeconds(60));
        }
    }

    @Test
    void openDssGetsAScriptAndItsValues(@TempDir Path folder) throws IOException {
        String head =
                "! t = 0 is 2010-03-24T17:29:30Z; the first value belongs to t = one interval; play each value once with: Set mode=duty stepsize=30s number=3\nNew LoadShape.power_kw npts=3 sinterval=30 mult=(";
        assertThat(TimeSeriesWriter.openDss().write(POWER, folder.resolve("my plant.dss")))
                .hasContent(head + "file=my_plant_power_kw.csv)");
        assertThat(folder.resolve("my_plant_power_kw.csv")).hasContent("0\n812.5\n0.30000000000000004");
        assertThat(written(TimeSeriesWriter.openDss(), POWER)).isEqualTo(head + "0 812.5 0.30000000000000004 )\n");
        assertThat(TimeSeriesWriter.openDssBinary().write(POWER, folder.resolve("b.dss")))
                .hasContent(head + "dblfile=b_power_kw.dbl)");
        double[] values = new double[3];
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve("b_power_kw.dbl")))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer()
                .get(values);
        assertThat(values).isEqualTo(POWER.column(0).toArray());
    }

    @Test
    void gridLabDRowsNameTheirZone() {
        assertThat(written(TimeSeriesWriter.gridLabD(), power(1, 2.5)))
                .isEqualTo(file("2010-03-24 17:30:00 GMT,1", "2010-03-24 17:30:30 GMT,2.5"));
        TimeSeries autumn = TimeSeries.of(Instant.parse("2023-11-05T09:00:00Z"), Duration.ofHours(1), 1, 2)
                .withStamp(Stamp.INTERVAL_END);
        assertThat(written(
                        TimeSeriesWriter.gridLabD().withZone(ZoneId.of("America/Los_Angeles")),
                        TimeSeriesTable.of("p", autumn)))
                .isEqualTo(file("2023-11-05 01:00:00 PDT,1", "2023-11-05 01:00:00 PST,2"));
        assertThatExceptionOfType(DataFileException.class)
                .isThrownBy(() -> written(TimeSeriesWriter.gridLabD().withZone(ZoneOffset.ofHours(-7)), POWER))
                .withMessageContaining("-07:00");
    }

    @Test
    void simonaCountsFeedInAsNegative(@TempDir Path folder) {
        Path file = TimeSeriesWriter.simona().write(power(0, 812.5), folder);
        assertThat(file.getFileName().toString())
                .matches("its_p_\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\.csv");
        assertThat(file).hasContent("time,p\n2010-03-24T17:30:00Z,0\n2010-03-24T17:30:30Z,-812.5");
        assertThatExceptionOfType(DataFileException.class)
                .isThrownBy(() -> written(TimeSeriesWriter.simona(), POWER.withColumn("q", POWER.column(0))))
                .withMessageContaining("one series");
    }

    @Test
    void aStatedUnitIsConvertedWhereTheSimulatorNeedsAnother() {
        TimeSeries series = TimeSeries.of(Instant.EPOCH, Duration.ofSeconds(1), 1100, 2500);
        List<Notice> notices = new ArrayList<>();
        BiFunction<TimeSeriesWriter, String, String> written = (writer, unit) ->
                Texts.written(writer.withNotices(notices::add), TimeSeriesTable.of("p", series.withUnit(unit)));
        assertThat(written.apply(TimeSeriesWriter.openDss().withActualValues(), "W"))
                .contains("(1.1 2.5 )");
        assertThat(written.apply(TimeSeriesWriter.simona(), "MW")).endsWith(",-2500000\n");
        assertThat(written.apply(TimeSeriesWriter.gridLabD().withWatts(), "W")).endsWith(",2500\n");
        assertThat(notices)
                .extracting(Notice::code)
                .contains("export-unit-converted")
                .doesNotContain("export-unit-not-kw");
        assertThat(written.apply(TimeSeriesWriter.simona(), "W/m2")).endsWith(",-2500\n");
        assertThat(notices).extracting(Notice::code).contains("export-unit-not-kw");
    }

    @Test
    void openDssReplacesItsOwnValuesButNoRecordOfTheSameName(@TempDir Path folder) {
        TimeSeriesTable table = TimeSeriesTable.of("power", POWER.column(0));
        TimeSeriesWriter.openDss().write(table, folder.resolve("site.dss"));
        TimeSeriesWriter.openDss().write(table, folder.resolve("site.dss"));
        Path record = TimeSeriesWriter.csv().write(table, folder.resolve("site_power.csv"));
        assertThatExceptionOfType(DataFileException.class)
                .isThrownBy(() -> TimeSeriesWriter.openDss().write(table, folder.resolve("site.dss")))
                .withMessageContaining("site_power.csv");
        assertThat(record).content().startsWith("time,power");
    }

    @Test
    void aGapIsRefusedUnlessAFillIsChosen(@TempDir Path folder) {
        for (TimeSeriesWriter writer :
                List.of(TimeSeriesWriter.openDss(), TimeSeriesWriter.gridLabD(), TimeSeriesWriter.simona())) {
            assertThatExceptionOfType(DataFileException.class)
                    .isThrownBy(() -> writer.write(GAPPY, folder.resolve("out")))
                    .withMessageContainingAll("2010-03-24T17:30:00Z", "withGapFill");
            assertThat(written(writer.withGapFill(7), GAPPY)).isEqualTo(written(writer, power(7, 812.5, 1e-7)));
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse(@TempDir Path folder) {
        Path file = TimeSeriesWriter.csv().write(POWER, folder.resolve("out.csv.gz"));
        TimeSeriesWriter failing = TimeSeriesWriter.csv().withProgress(share -> {
            throw new IllegalStateException("stopped");
        });
        assertThatIllegalStateException()
                .isThrownBy(() -> failing.write(TimeSeriesTable.of("v", Synthetic.seconds(100_000, i -> i)), file));
        assertThat(READER.read(file).table()).isEqualTo(POWER);
        assertThat(folder.toFile().list()).containsExactly("out.csv.gz");
        assertThatExceptionOfType(DataFileException.class)
                .isThrownBy(() -> TimeSeriesWriter.csv().write(POWER, folder.resolve("absent/out.csv")))
                .withMessageContaining("no such file or folder");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void theDefaultLocaleChangesNothing(String tag) {
        Supplier<List<Object>> results = () -> List.of(
                written(TimeSeriesWriter.csv(), POWER),
                written(TimeSeriesWriter.openDss(), TimeSeriesTable.of("GHI", POWER.column(0))),
                written(TimeSeriesWriter.gridLabD().withZone(ZoneId.of("America/Denver")), POWER),
                read(IN_UTC.withColumns("ghi"), "TIME,GHI", "13 APRIL 2024 1:00 PM,1.5", "13 APRIL 2024 2:00 PM,NAN")
                        .table(),
                LayoutReader.create()
                        .read(stream("ID,LATITUDE,LONGITUDE\nI,1.5,2\n"))
                        .ids());
        List<Object> expected = results.get();
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(tag));
            assertThat(results.get()).isEqualTo(expected);
        } finally {
            Locale.setDefault(usual);
        }
    }
}
