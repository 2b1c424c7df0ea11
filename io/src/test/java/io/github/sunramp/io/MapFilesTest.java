package io.github.sunramp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.Notice;
import io.github.sunramp.plant.PlantLayout;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Layouts from KML, KMZ and GeoJSON. */
class MapFilesTest {
    private static final String FENCE = "11,48,0 11.01,48,0 11.01,48.005,0 11,48.005,0 11,48,0";
    private static final String POND = "11.002,48.001 11.007,48.001 11.007,48.0035 11.002,48.0035";
    private static final double HECTARES = 41.4;

    private final List<Notice> notices = new ArrayList<>();

    private PlantLayout read(byte[] bytes) {
        return LayoutReader.create().withNotices(notices::add).read(new ByteArrayInputStream(bytes));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static String kml(String body) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document><Folder>\n"
                + body + "</Folder></Document></kml>\n";
    }

    private static String ring(String side, String coordinates) {
        return "<" + side + "BoundaryIs><LinearRing><coordinates>\n" + coordinates + "\n</coordinates></LinearRing></"
                + side + "BoundaryIs>";
    }

    private static String polygon(String rings) {
        return "<Placemark><name>Array</name><Polygon>" + rings + "</Polygon></Placemark>";
    }

    private static String point(String name, String data, String coordinates) {
        return "<Placemark><name>" + name + "</name><ExtendedData>" + data + "</ExtendedData><Point><coordinates>"
                + coordinates + "</coordinates></Point></Placemark>";
    }

    private static String feature(String id, String coordinates) {
        return "{\"type\":\"Feature\",\"properties\":{\"name\":\"" + id
                + "\"},\"geometry\":{\"type\":\"Point\",\"coordinates\":" + coordinates + "}}";
    }

    /** An archive of names and contents in turn. */
    private static byte[] zip(String... parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < parts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(parts[i]));
                zip.write(utf8(parts[i + 1]));
            }
        }
        return bytes.toByteArray();
    }

    static Stream<byte[]> fences() throws IOException {
        String plain = kml(polygon(ring("outer", FENCE)));
        return Stream.of(
                utf8(plain),
                utf8("\ufeff\r\n" + plain.replace("\n", "\r\n")),
                plain.replace("UTF-8", "UTF-16").getBytes(StandardCharsets.UTF_16),
                plain.replace("UTF-8", "ISO-8859-1")
                        .replace("Array", "S\u00fcd")
                        .getBytes(StandardCharsets.ISO_8859_1),
                utf8(plain.replace(",0 ", ",0\n\t").replace(",", ", ")),
                utf8(plain.replaceAll("<(/?)(\\w)", "<$1kml:$2")),
                utf8(plain.replace(
                                "<Polygon>",
                                "<description><![CDATA[<b>a & b</b>]]></description><MultiGeometry><Polygon>")
                        .replace("</Polygon>", "</Polygon></MultiGeometry>")),
                Texts.gzip(utf8(plain)),
                zip("files/icon.png", "\u0089PNG", "__MACOSX/._doc.kml", "\0\5", "doc.kml", plain),
                zip(
                        "doc.kml",
                        kml("<NetworkLink><Link><href>layers/a.kml</href></Link></NetworkLink>"),
                        "layers/a.kml",
                        plain));
    }

    @ParameterizedTest
    @MethodSource("fences")
    void aFenceSavedInAnyWayIsOneSurface(byte[] file) {
        PlantLayout layout = read(file);
        assertThat(layout.isSurface()).isTrue();
        assertThat(layout.areaHectares()).isCloseTo(HECTARES, within(0.05));
    }

    @Test
    void aHoleIsTakenOffAndLinesAndPinsAreLeftOutWithAWord() {
        String road = "<Placemark><LineString><coordinates>11,48 12,49</coordinates></LineString></Placemark>";
        PlantLayout layout = read(
                utf8(kml(polygon(ring("outer", FENCE) + ring("inner", POND)) + road + point("gate", "", "11,48"))));
        assertThat(layout.areaHectares()).isCloseTo(0.75 * HECTARES, within(0.05));
        assertThat(notices).extracting(Notice::code).containsExactly("layout-lines-left-out", "layout-points-left-out");
    }

    @Test
    void pinsKeepTheirNamesAndRatings() {
        String text = kml(point("a &amp; b", "<Data name=\"capacity_mw\"><value>2</value></Data>", "10,60")
                + point(
                        "a &amp; b",
                        "<SchemaData><SimpleData name=\"capacity_mw\">0.5</SimpleData></SchemaData>",
                        "10.01,60,4"));
        PlantLayout layout = read(utf8(text));
        assertThat(layout.ids()).containsExactly("a & b", "a & b_2");
        assertThat(layout.east()[1] - layout.east()[0]).isCloseTo(556, within(0.5));
        assertThat(layout.weights()).containsExactly(2, 0.5);
        assertThat(LayoutReader.create()
                        .withWeightsInKw()
                        .read(Texts.stream(text))
                        .weights())
                .containsExactly(2000, 500);
    }

    @Test
    void geoJsonPassesOverEmptyPointsAndGivesRepeatedNamesASuffix() {
        PlantLayout layout = read(utf8("{\"type\":\"FeatureCollection\",\"features\":["
                + String.join(
                        ",",
                        feature("a", "[10,60]"),
                        feature("b", "[]"),
                        feature("a", "[10.01,60]"),
                        feature("c", "[null,null]"))
                + "]}"));
        assertThat(layout.ids()).containsExactly("a", "a_2");
        assertThat(notices).extracting(Notice::code).containsExactly("layout-empty-features", "layout-names-repeated");
    }

    static Stream<Arguments> faults() throws IOException {
        String fence = kml(polygon(ring("outer", FENCE)));
        return Stream.of(
                Arguments.of("kml-doctype", utf8(fence.replace("<kml ", "<!DOCTYPE kml [<!ENTITY a \"b\">]><kml "))),
                Arguments.of("kml-malformed", utf8(fence.substring(0, 200))),
                Arguments.of("kml-too-deep", utf8(kml("<Folder>".repeat(100)))),
                Arguments.of("kml-other-xml", utf8("<?xml version=\"1.0\"?><gpx/>")),
                Arguments.of(
                        "kml-position-invalid", utf8(fence.replace('.', ',').replace("1,0\"", "1.0\""))),
                Arguments.of("layout-not-degrees", utf8(kml(point("a", "", "500000,5300000")))),
                Arguments.of(
                        "layout-not-a-number",
                        utf8(kml(point("a", "<Data name=\"weight\"><value>n/a</value></Data>", "10,60")))),
                Arguments.of("layout-empty", utf8(kml(""))),
                Arguments.of("kmz-without-kml", zip("inner.kmz", "PK")),
                Arguments.of("file-damaged", Arrays.copyOf(zip("doc.kml", fence), 100)));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aBadFileIsRefusedWithItsCause(String code, byte[] file) {
        assertThatExceptionOfType(DataFileException.class)
                .isThrownBy(() -> read(file))
                .satisfies(e -> assertThat(Notice.from(e).map(Notice::code)).contains(code));
    }

    @Test
    void anyBytesGiveALayoutOrADataFileException() throws IOException {
        List<byte[]> samples = new ArrayList<>(fences().toList());
        samples.add(utf8(kml(point("a", "<Data name=\"weight\"><value>2</value></Data>", "10,60"))));
        samples.add(utf8("{\"type\":\"FeatureCollection\",\"features\":[" + feature("\\u00e9", "[10,60]") + ","
                + feature("b", "[1e1,60.5]") + "]}"));
        samples.add(
                utf8("{\"type\":\"MultiPolygon\",\"coordinates\":[[[[11,48],[11.01,48],[11.01,48.005],[11,48]]]]}"));
        samples.add(utf8("id,east,north,weight\nA,1234.5,-999,2\nB,0,20.25,1\n"));
        samples.add(utf8("name;lat;lon\n\"a\";21\u00b015'S;58,5 W\nb;21,5 S;58,25 W\n"));
        byte[] likely = utf8("<>/&;,.\"'[]{}:\\-+eE09 \n\0");
        Random random = new Random(1);
        int read = 0;
        for (int round = 0; round < 1200; round++) {
            byte[] bytes = samples.get(round % samples.size()).clone();
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(bytes.length);
                switch (random.nextInt(8)) {
                    case 0 -> bytes = Arrays.copyOf(bytes, at + 1);
                    case 1 ->
                        System.arraycopy(bytes, at, bytes, random.nextInt(at + 1), random.nextInt(bytes.length - at));
                    case 2 -> bytes[at] = (byte) random.nextInt();
                    default -> bytes[at] = likely[random.nextInt(likely.length)];
                }
            }
            try {
                assertThat(read(bytes).east()).doesNotContain(Double.NaN);
                read++;
            } catch (DataFileException e) {
                assertThat(e.remedy()).as(e.getMessage()).isNotBlank();
            }
        }
        assertThat(read).isBetween(30, 900);
    }
}
