package io.github.sunramp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.plant.PlantLayout;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LayoutFilesTest {
    private static final String CLEAN = "id,east,north,weight\nA,1234.5,-999,2\nB,0,20.25,1\n";
    private static final String SQUARE = "[[10,0],[10.01,0],[10.01,0.01],[10,0.01],[10,0]]";
    private static final String HOLE = "[[10.002,0.002],[10.007,0.002],[10.007,0.007],[10.002,0.007],[10.002,0.002]]";
    private static final double SQUARE_HECTARES = 123.643;

    private static PlantLayout read(String text) {
        return LayoutReader.create().read(Texts.stream(text));
    }

    private static String feature(String type, String coordinates, String properties) {
        return "{\"geometry\":{\"coordinates\":" + coordinates + ",\"type\":\"" + type
                + "\"},\"type\":\"Feature\",\"properties\":" + properties + "}";
    }

    private static String collection(String... features) {
        return "\ufeff{\"type\":\"FeatureCollection\",\r\n\"features\":[" + String.join(",", features) + "]}";
    }

    static Stream<String> resaved() {
        return Stream.of(
                CLEAN,
                "Plant layout;;;\r\n;;;\r\n"
                        + CLEAN.replace(',', ';').replace('.', ',').replace("1234", "1.234")
                        + "Total;1234,5;-978,75;3\n",
                "# surveyed, east and north\n"
                        + CLEAN.replace("id,east,north,weight", " ID , Easting (m) ,NORTH_M,Weight"),
                CLEAN.replaceFirst("\n", "\n,m,m,kW\n").replaceAll("(?m)^(.*),(.*),(.*),(.*)$", "$4\t$3\t$2\t$1"),
                CLEAN.replace(",", "  "),
                "name,x [km],y [km],capacity_kw,note\nA,1.2345,-0.999,2,\"a, b\"\nB,0,0.02025,1,\n");
    }

    @ParameterizedTest
    @MethodSource("resaved")
    void pointsSavedInAnyWayAreTheSame(String text) {
        PlantLayout layout = read(text);
        assertThat(layout.ids()).containsExactly("A", "B");
        assertThat(layout.east()).containsExactly(new double[] {1234.5, 0}, within(1e-9));
        assertThat(layout.north()).containsExactly(new double[] {-999, 20.25}, within(1e-9));
        assertThat(layout.weights()).containsExactly(2, 1);
    }

    @Test
    void degreesAreFoundByNameInAnyOrder() {
        double[] east = read("lon\tlat\n10,000\t60,000\n10,010\t60,000\n").east();
        assertThat(east[1] - east[0]).isCloseTo(556, within(0.5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            A,1,2~B,3,4|name no coordinates
            id,east,north|no point
            id,east,north~A,1,2~B,,4|line 3, column "east"
            id,east,north~A,1,2~B,,|line 3, column "east"
            id,east,north~A,1,5,2,5|5 cells under 3 names
            id,east,north~A,1,2~A,3,4|also the id of line 2
            id,east,north,weight~A,1,2,-1|weight
            id,lat,lon~A,-158.08,21.31|line 2: the latitude is -158.08
            id,x,y~A,-158.08,21.31~B,-158.09,21.32|may be degrees
            {"type":"Polygon","coordinates":[[[500000,4000000],[500100,4000000],[500100,4000100]]]}|metres
            {"type":"Polygon","coordinates":[[0,0],[1,0],[1,1]]}|brackets
            {"type":"Polygon",~"coordinates":[[[0,0],[1,0]|line 2
            {"type":"LineString","coordinates":[[0,0],[1,0]]}|no polygon
            {"type":"Point","crs":{"properties":{"name":"EPSG:32633"}},"coordinates":[1,2]}|32633
            """)
    void badLayoutsNameTheirFault(String text, String expected) {
        assertThatExceptionOfType(DataFileException.class)
                .isThrownBy(() -> read(text.replace('~', '\n')))
                .withMessageContaining(expected);
    }

    @Test
    void polygonsLoseTheirHolesAndAddUp() {
        String holed = "[" + SQUARE + "," + HOLE + "]";
        assertThat(read(feature("Polygon", holed, "null")).areaHectares())
                .isCloseTo(0.75 * SQUARE_HECTARES, within(0.01));
        PlantLayout two = read(collection(
                feature("MultiPolygon", "[" + holed + ",[" + SQUARE.replace("10.01", "9.99") + "]]", "{}"),
                feature("Point", "[10,0]", "{}")));
        assertThat(two.areaHectares()).isCloseTo(1.75 * SQUARE_HECTARES, within(0.01));
        assertThat(two.rings()).hasSize(3);
    }

    @Test
    void geoJsonPointsKeepIdsAndWeights() {
        PlantLayout layout = read(collection(
                feature("Point", "[10,60,5]", "{\"id\":7,\"weight\":2}"),
                feature("Point", "[10.01,60]", "{\"name\":\"\\u00e9\\\"\",\"weight\":1}")));
        assertThat(layout.ids()).containsExactly("7", "é\"");
        assertThat(layout.weights()).containsExactly(2, 1);
        assertThat(layout.east()[1] - layout.east()[0]).isCloseTo(556, within(0.5));
    }

    @Property(seed = "1")
    void writtenPointsReadBackEqual(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 200) int size,
            @ForAll boolean weighted,
            @ForAll boolean named) {
        Random random = new Random(seed);
        PlantLayout layout = PlantLayout.ofMeters(
                random.doubles(size, -1e4, 1e4).toArray(),
                random.ints(size, -1000, -990).asDoubleStream().toArray());
        layout = weighted ? layout.withWeights(random.doubles(size, 0.1, 5).toArray()) : layout;
        layout = named
                ? layout.withIds(IntStream.range(0, size)
                        .mapToObj(i -> List.of("a,", "=", "é\"", "#", "").get(random.nextInt(5)) + i)
                        .toList())
                : layout;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        LayoutWriter.csv().write(layout, out);
        assertThat(read(out.toString(StandardCharsets.UTF_8)))
                .usingRecursiveComparison()
                .isEqualTo(layout);
    }

    @Test
    void aLayoutGoesThroughAFileButASurfaceIsRefused(@TempDir Path folder) {
        Path file = folder.resolve("layout.csv");
        LayoutWriter.csv().write(read(CLEAN), file);
        assertThatExceptionOfType(DataFileException.class)
                .isThrownBy(() -> LayoutWriter.csv().write(PlantLayout.ofAreaHectares(5), file))
                .withMessageContaining("surface");
        assertThat(file).hasContent(CLEAN);
        assertThat(LayoutReader.create().read(file).ids()).containsExactly("A", "B");
    }

    @Test
    void compassLettersGiveTheSign() {
        PlantLayout plain = layoutOf("id,lat,lon", "a,-21.5,-58.25", "b,-21.25,-58.5");
        for (PlantLayout other : List.of(
                layoutOf("id,lat,lon", "a,21.5 S,58.25 W", "b,21\u00b015'S,58\u00b030'00\"W"),
                layoutOf("id,Latitude (S),Longitude (W)", "a,21.5,58.25", "b,21.25,58.5"))) {
            assertThat(other.east()).containsExactly(plain.east());
            assertThat(other.north()).containsExactly(plain.north());
        }
    }

    @Test
    void namesAreReadAsWholeWords() {
        PlantLayout layout = layoutOf(",E (m from left),N (m from left),capacity_kw_dc", "a,0,0,1", "b,10,20,3");
        assertThat(layout.ids()).containsExactly("a", "b");
        assertThat(layout.east()).containsExactly(0, 10);
        assertThat(layout.weights()).containsExactly(1, 3);
        String point =
                "{\"type\":\"Feature\",\"properties\":{\"Name\":\"a\",\"Capacity\":3},\"geometry\":{\"type\":\"Point\",\"coordinates\":[12.9,51.5]}}";
        assertThat(layoutOf(point).ids()).containsExactly("a");
        assertThat(layoutOf(point).weights()).containsExactly(3);
    }

    @Test
    void degreesUnderEastAndNorthAreRefused() {
        assertThatExceptionOfType(DataFileException.class)
                .isThrownBy(() -> layoutOf("east,north", "12.9274,51.5258", "12.9284,51.5268"))
                .withMessageContaining("may be degrees");
    }

    private static PlantLayout layoutOf(String... lines) {
        return LayoutReader.create().read(Texts.stream(Texts.file(lines)));
    }
}
