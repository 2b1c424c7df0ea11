package io.github.sunramp.io;

import static io.github.sunramp.io.Texts.file;
import static io.github.sunramp.io.Texts.stream;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.plant.PlantLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Layouts whose unit or names the header does not give. */
class LayoutUnitsTest {
    private static final String REGION =
            file("id;x;y", "a;8.10;48.20", "b;9.70;50.40", "c;11.30;49.10", "d;12.60;52.30");

    private final List<String> notes = new ArrayList<>();
    private final LayoutReader reader = LayoutReader.create().withNotices(notice -> notes.add(notice.code()));

    private static double span(double[] values) {
        return Arrays.stream(values).max().orElseThrow()
                - Arrays.stream(values).min().orElseThrow();
    }

    @Test
    void degreesUnderXAndYStayMetresWithAWarningUntilTheUnitIsGiven() {
        assertThat(span(reader.read(stream(REGION)).north())).isCloseTo(4.1, within(1e-9));
        assertThat(span(reader.withCoordinateUnit("degrees")
                        .read(stream(REGION))
                        .north()))
                .isCloseTo(456_000, within(2000.0));
        assertThat(span(reader.withCoordinateUnit("km").read(stream(REGION)).north()))
                .isCloseTo(4100, within(1e-6));
        reader.read(stream(file("x,y", "0.5,0.5", "40.5,10", "15,60.25")));
        assertThat(notes).containsExactly("layout-like-degrees");
    }

    @Test
    void aGivenUnitSettlesATinyLayoutButCannotContradictTheHeader() {
        assertThat(span(reader.withCoordinateUnit("m")
                        .read(stream(file("x,y", "0.5,0.5", "1.5,1")))
                        .east()))
                .isEqualTo(1);
        assertThatExceptionOfType(DataFileException.class)
                .isThrownBy(() -> reader.withCoordinateUnit("ft").read(stream(file("x_m,y_m", "0,0", "90,10"))))
                .withMessageContaining("is in m, not in the given ft");
        reader.withCoordinateUnit("ft").read(stream(file("lat,lon", "48,8", "48.1,8")));
        assertThat(notes).containsExactly("layout-unit-unused");
    }

    @Test
    void busCoordinatesNeedOnlyTheirUnit() {
        assertThatExceptionOfType(DataFileException.class)
                .isThrownBy(() -> reader.read(stream(CaseFiles.BUS_COORDINATES)))
                .withMessageContaining("withCoordinateUnit: m, km, ft or degrees");
        PlantLayout buses = reader.withCoordinateUnit("ft").read(stream(CaseFiles.BUS_COORDINATES));
        assertThat(buses.ids()).containsExactly("sub", "b1", "b2", "b3");
        assertThat(span(buses.east())).isCloseTo(914.4, within(1e-6));
        assertThat(span(buses.north())).isCloseTo(548.64, within(1e-6));
        assertThat(notes).containsExactly("layout-rows-left-out");
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", "\t", ",", ", ", ",\t", ";"})
    void busCoordinatesMayBeTypedInManyWays(String separator) {
        String text = file(
                "! Feeder 7, east",
                "/* old",
                "9|1|1",
                "*/",
                "150|100|1500",
                "1|700|1500 ! tap",
                "2, 700, 2000 // end",
                "3|0|0",
                "3|700.125|900",
                "4",
                "5|1200|900.5",
                "6|300|1000");
        PlantLayout buses = reader.withCoordinateUnit("m").read(stream(text.replace("|", separator)));
        assertThat(buses)
                .isEqualTo(PlantLayout.ofMeters(
                                new double[] {100, 700, 700, 700.125, 1200, 300},
                                new double[] {1500, 1500, 2000, 900, 900.5, 1000})
                        .withIds(List.of("150", "1", "2", "3", "5", "6")));
    }

    @Test
    void theOnlyColumnThatTellsThePointsApartGivesTheirIds() {
        assertThat(reader.read(stream(file("asset_name,E,N", "BOX-A,0,0", "BOX-B,40,10")))
                        .ids())
                .containsExactly("BOX-A", "BOX-B");
        assertThat(reader.read(stream(file("kind,E,N,bus", "roof,0,0,n1", "roof,40,10,n2")))
                        .ids())
                .containsExactly("n1", "n2");
        assertThat(reader.read(stream(CaseFiles.table("street,E,N", 150, i -> "s" + i % 140 + "," + i + ",5")))
                        .ids())
                .isEmpty();
    }
}
