package io.github.sunramp.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes .xlsx files from the XML of their rows. */
final class Workbooks {
    /** The styles of numbers. The first three have built-in formats. */
    static final int STAMP = 1;

    static final int DATE = 2;
    static final int CLOCK = 3;
    static final int KILOWATTS = 4;
    static final int OWN_STAMP = 5;

    static final String FIRST_SHEET = "xl/worksheets/sheet0.xml";

    private static final String OFFICE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private Workbooks() {}

    static String text(String text) {
        return "<c t=\"inlineStr\"><is><t>" + text + "</t></is></c>";
    }

    static String number(double value, int style) {
        return "<c s=\"" + style + "\"><v>" + value + "</v></c>";
    }

    static String row(String... cells) {
        return "<row>" + String.join("", cells) + "</row>";
    }

    static String rows(int count, IntFunction<String> cells) {
        return IntStream.range(0, count).mapToObj(i -> row(cells.apply(i))).collect(Collectors.joining());
    }

    /** The parts of a workbook by their paths, from each sheet's name followed by its rows. */
    static Map<String, String> parts(String... sheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder names = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 0; i < sheets.length / 2; i++) {
            names.append("<sheet name=\"" + sheets[2 * i] + "\" sheetId=\"" + (i + 1) + "\" r:id=\"s" + i + "\"/>");
            links.append("<Relationship Id=\"s" + i + "\" Type=\"" + RELATIONS
                    + "/worksheet\" Target=\"worksheets/sheet" + i + ".xml\"/>");
            parts.put(
                    "xl/worksheets/sheet" + i + ".xml",
                    "<worksheet><sheetData>" + sheets[2 * i + 1] + "</sheetData></worksheet>");
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName=\"/xl/workbook.xml\" ContentType=\"" + OFFICE + "sheet.main+xml\"/>"
                        + "<Override PartName=\"/xl/sharedStrings.xml\" ContentType=\"" + OFFICE
                        + "sharedStrings+xml\"/>"
                        + "<Override PartName=\"/xl/styles.xml\" ContentType=\"" + OFFICE + "styles+xml\"/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r=\"" + RELATIONS + "\"><workbookPr/><sheets>" + names + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put("xl/sharedStrings.xml", "<sst><si><t>Time</t></si></sst>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId=\"164\" formatCode=\"#,##0.0\\ &quot;kW&quot;;[Red]0.0\"/>"
                        + "<numFmt numFmtId=\"165\" formatCode=\"[$-407]dd\\.mm\\.yyyy\\ hh:mm;@\"/></numFmts><cellXfs>"
                        + IntStream.of(0, 22, 14, 20, 164, 165)
                                .mapToObj(id -> "<xf numFmtId=\"" + id + "\"/>")
                                .collect(Collectors.joining())
                        + "</cellXfs></styleSheet>");
        return parts;
    }

    static byte[] zipped(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A title, names, and so many rows from 10:00 on 13 June 2024, five minutes apart, of 10, 10.5 and so on. */
    static String power(int count) {
        return row(text("Roof array"))
                + row("<c t=\"s\"><v>0</v></c>", text("Power (kW)"))
                + rows(count, i -> number(45_456 + (120 + i) / 288.0, STAMP) + number(10 + i / 2.0, 0));
    }
}
