package io.github.sunramp.io;

import static io.github.sunramp.io.Texts.IN_UTC;
import static io.github.sunramp.io.Workbooks.FIRST_SHEET;
import static io.github.sunramp.io.Workbooks.number;
import static io.github.sunramp.io.Workbooks.parts;
import static io.github.sunramp.io.Workbooks.power;
import static io.github.sunramp.io.Workbooks.row;
import static io.github.sunramp.io.Workbooks.rows;
import static io.github.sunramp.io.Workbooks.text;
import static io.github.sunramp.io.Workbooks.zipped;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.sunramp.series.TimeSeries;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    private static final Instant TEN = Instant.parse("2024-06-13T10:00:00Z");
    private static final TimeSeries POWER = TimeSeries.of(
            TEN,
            Duration.ofMinutes(5),
            IntStream.range(0, 12).mapToDouble(i -> 10 + i / 2.0).toArray());
    private static final String COVER =
            row(text("Plant report")) + row(text("From"), number(45_456, Workbooks.DATE), number(153, 0));

    private static ReadResult read(TimeSeriesReader reader, Map<String, String> parts) {
        return reader.read(new ByteArrayInputStream(zipped(parts)));
    }

    private static void assertRefused(TimeSeriesReader reader, Map<String, String> parts, String... words) {
        assertThatExceptionOfType(DataFileException.class)
                .isThrownBy(() -> read(reader, parts))
                .withMessageContainingAll(words);
    }

    @Test
    void theSheetThatHoldsASeriesIsRead(@TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("portal.xlsx"), zipped(parts("Cover", COVER, "Data", power(12), "Empty", "")));
        Files.write(folder.resolve("notes.xlsx"), zipped(parts("Notes", row(text("None")))));
        ReadResult result = IN_UTC.read(file);

        assertThat(result.powerKw("Power")).isEqualTo(POWER);
        assertThat(result.repairs()).singleElement().asString().contains("\"Data\"");
        assertThat(IN_UTC.read(folder).table()).isEqualTo(result.table());
    }

    @Test
    void severalSheetsOrNoneAreListed() {
        Map<String, String> two = parts("East", power(12), "Cover", COVER, "West", power(5));
        assertRefused(IN_UTC, two, "withSheet", "East, West");
        assertRefused(IN_UTC.withSheet("North"), two, "North", "East, Cover, West");
        assertRefused(IN_UTC, parts("Notes", row(text("None")), "Empty", ""), "no rows", "Notes, Empty");
        assertThat(read(IN_UTC.withSheet("west"), two).table().column(0).size()).isEqualTo(5);

        two.replaceAll((path, xml) -> xml.replace("name=\"West\"", "name=\"West\" state=\"hidden\""));
        assertThat(read(IN_UTC, two).table().column(0)).isEqualTo(POWER);
    }

    @Test
    void cellsAreReadAsTheirFormatsShowThem() {
        List<IntFunction<String>> stamps = List.of(
                i -> number(45_456, Workbooks.DATE) + number((120 + i) / 288.0, Workbooks.CLOCK),
                i -> number(45_456 + (120 + i) / 288.0, Workbooks.OWN_STAMP) + "<c/>",
                i -> text(TEN.plusSeconds(300L * i).toString()) + "<c/>");
        for (IntFunction<String> stamp : stamps) {
            String sheet = row(text("Date"), text("Time"), text("Roof"), text("Sum"))
                    + rows(
                            12,
                            i -> stamp.apply(i)
                                    + number(10 + i / 2.0, Workbooks.KILOWATTS)
                                    + (i == 0
                                            ? "<c><f>1+0.234</f><v>1.234</v></c>"
                                            : i == 1 ? "<c t=\"e\"><v>#N/A</v></c>" : ""));
            ReadResult file = read(IN_UTC, parts("Data", sheet));

            assertThat(file.column("Roof")).isEqualTo(POWER);
            assertThat(file.column("Roof").unit()).contains("kW");
            assertThat(file.column("Sum").sum()).isEqualTo(1.234);
            assertThat(file.repairs()).isEmpty();
        }
    }

    @Test
    void daysMayCountFrom1904() {
        Map<String, String> parts = parts("Data", power(12));
        parts.replaceAll((path, xml) -> xml.replace("<workbookPr/>", "<workbookPr date1904=\"1\"/>"));
        assertThat(read(IN_UTC, parts).table().column(0).start()).isEqualTo(TEN.plus(Duration.ofDays(1462)));
    }

    @Test
    void limitsAndDamageAreNamed() {
        assertRefused(IN_UTC, parts("Data", "<a>".repeat(70) + "</a>".repeat(70)), "64 levels");
        assertRefused(IN_UTC, parts("Data", row(text("a".repeat(300_000)))), "256 KiB");
        assertRefused(IN_UTC, parts("Data", power(12) + "<row><c>"), "cannot be read");
        assertRefused(IN_UTC, Map.of("mimetype", "spreadsheet", "content.xml", "<a/>"), "not .xlsx");
    }

    @Test
    void entitiesAreNotExpanded(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "swordfish");
        Map<String, String> parts = parts("Data", power(12).replace("Power (kW)", "&name;"));
        parts.merge(
                FIRST_SHEET,
                "<!DOCTYPE a [<!ENTITY name SYSTEM \"" + other.toUri() + "\">]>",
                (xml, type) -> type + xml);
        assertRefused(IN_UTC, parts, "DOCTYPE");

        // Under another name the part is not scanned, and the parser alone has to pass over the entity.
        parts.put("xl/worksheets/sheet0.part", parts.remove(FIRST_SHEET));
        parts.replaceAll((path, xml) -> xml.replace("sheet0.xml", "sheet0.part"));
        String outcome;
        try {
            outcome = read(IN_UTC, parts).table().names().toString();
        } catch (DataFileException e) {
            outcome = e.getMessage();
        }
        assertThat(outcome).doesNotContain("swordfish");
    }

    @Test
    void withoutTheLibraryItIsNamedAndTextIsStillRead() throws Exception {
        List<URL> others = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            others.add(Path.of(entry).toUri().toURL());
        }
        try (URLClassLoader loader =
                new URLClassLoader(others.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
                    @Override
                    protected Class<?> findClass(String name) throws ClassNotFoundException {
                        if (name.startsWith("org.dhatim.")) {
                            throw new ClassNotFoundException(name);
                        }
                        return super.findClass(name);
                    }
                }) {
            Class<?> type = loader.loadClass(TimeSeriesReader.class.getName());
            Object reader = type.getMethod("create").invoke(null);
            java.lang.reflect.Method read = type.getMethod("read", InputStream.class);

            assertThat(read.invoke(reader, Texts.stream(Texts.file("time,v", "@00,1", "@01,2"))))
                    .asString()
                    .contains("2 samples");
            assertThatThrownBy(() -> read.invoke(reader, new ByteArrayInputStream(zipped(parts("Data", power(12))))))
                    .cause()
                    .hasMessageContaining("org.dhatim:fastexcel-reader");
        }
    }
}
