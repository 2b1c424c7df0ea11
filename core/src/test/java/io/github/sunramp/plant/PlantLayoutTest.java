package io.github.sunramp.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class PlantLayoutTest {
    private static final PlantLayout TRIANGLE =
            PlantLayout.ofMeters(values(0, 200, 0), values(0, 0, 100)).withIds(List.of("a", "B", "c"));

    static double[] values(double... values) {
        return values;
    }

    static void assertRefused(String message, ThrowingCallable call) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
    }

    private static double distance(PlantLayout layout) {
        return Math.hypot(layout.east()[1] - layout.east()[0], layout.north()[1] - layout.north()[0]);
    }

    @Test
    void pointsHaveEqualWeightsAndTheAreaOfTheirHull() {
        assertThat(TRIANGLE.size()).isEqualTo(3);
        assertThat(TRIANGLE.isSurface()).isFalse();
        assertThat(TRIANGLE.rings()).isEmpty();
        assertThat(TRIANGLE.weights()).containsExactly(1, 1, 1);
        assertThat(TRIANGLE.areaHectares()).isEqualTo(1);
        assertThat(TRIANGLE).asString().startsWith("PlantLayout[3 points: (0.0, 0.0), ");
        assertThat(PlantLayout.ofMeters(values(5), values(7)).areaHectares()).isZero();
    }

    @Test
    void eachSettingKeepsTheOthers() {
        PlantLayout layout = TRIANGLE.withAreaHectares(9).withWeights(2, 0, 5).withIds(List.of("x", "y", "z"));
        assertThat(layout.areaHectares()).isEqualTo(9);
        assertThat(layout.weights()).containsExactly(2, 0, 5);
        assertThat(layout.withAreaHectares(3).ids()).containsExactly("x", "y", "z");
        assertThat(layout.east()).containsExactly(0, 200, 0);
    }

    @Test
    void noArrayOrListIsShared() {
        double[] east = values(1, 2);
        double[] north = values(3, 4);
        double[] weights = values(5, 6);
        List<String> ids = new ArrayList<>(List.of("a", "b"));
        PlantLayout layout =
                PlantLayout.ofMeters(east, north).withWeights(weights).withIds(ids);
        for (double[] array : List.of(east, north, weights, layout.east(), layout.north(), layout.weights())) {
            Arrays.fill(array, -1);
        }
        ids.clear();
        assertThat(layout.east()).containsExactly(1, 2);
        assertThat(layout.north()).containsExactly(3, 4);
        assertThat(layout.weights()).containsExactly(5, 6);
        assertThat(layout.ids()).containsExactly("a", "b").isUnmodifiable();
    }

    @Test
    void selectsByIdInTheOrderAsked() {
        PlantLayout whole = TRIANGLE.withWeights(1, 2, 3).withAreaHectares(9);
        PlantLayout part = whole.select(List.of("c", " b"));
        assertThat(part.east()).containsExactly(0, 200);
        assertThat(part.north()).containsExactly(100, 0);
        assertThat(part.weights()).containsExactly(3, 2);
        assertThat(part.areaHectares()).isZero();
        assertThat(whole.select(List.of("c", "B", "a")).areaHectares()).isEqualTo(9);
    }

    @Test
    void anExactIdBeatsOneThatDiffersInCase() {
        PlantLayout layout = TRIANGLE.withIds(List.of("ab", "AB", "c"));
        assertThat(layout.select(List.of("AB")).east()).containsExactly(200);
        assertRefused("\"Ab\"", () -> layout.select(List.of("Ab")));
    }

    @Test
    void twoSpellingsCannotSelectOnePointTwice() {
        assertRefused("\"A\"", () -> TRIANGLE.select(List.of("a", "A", "c")));
    }

    @Test
    void aHundredthOfADegreeOfLongitudeAtSixtyNorthIs556Meters() {
        PlantLayout layout = PlantLayout.ofDegrees(values(60, 60), values(10, 10.01));
        assertThat(layout.east()[1] - layout.east()[0]).isCloseTo(556, within(0.1));
        assertThat(layout.north()[1]).isCloseTo(layout.north()[0], within(1e-6));
    }

    @Test
    void northIsUpInBothHemispheres() {
        for (double latitude : values(-40, 40)) {
            double[] north = PlantLayout.ofDegrees(values(latitude, latitude + 0.01), values(-70, -70))
                    .north();
            assertThat(north[1] - north[0]).isCloseTo(1112, within(0.1));
        }
    }

    @Test
    void distancesAreTrueAcrossThe180thMeridianAndThePole() {
        PlantLayout across = PlantLayout.ofDegrees(values(60, 60), values(179.995, -179.995));
        assertThat(across.east()[1] - across.east()[0]).isCloseTo(556, within(0.1));
        assertThat(distance(PlantLayout.ofDegrees(values(89.995, 89.995), values(0, 180))))
                .isCloseTo(1112, within(0.1));
        assertThat(PlantLayout.ofDegrees(values(12), values(34)).east()[0]).isCloseTo(0, within(1e-6));
    }

    @Property(seed = "1", tries = 200)
    void distancesAgreeWithTheHaversineFormula(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] lat = random.doubles(3, 0, 1).toArray();
        double[] lon = random.doubles(3, 0, 1).toArray();
        double south = random.nextDouble(-89, 88);
        double west = random.nextDouble(-180, 180);
        Arrays.setAll(lat, i -> south + lat[i]);
        Arrays.setAll(lon, i -> Math.IEEEremainder(west + lon[i], 360));
        double haversine = Math.pow(Math.sin(Math.toRadians(lat[1] - lat[0]) / 2), 2)
                + Math.cos(Math.toRadians(lat[0]))
                        * Math.cos(Math.toRadians(lat[1]))
                        * Math.pow(Math.sin(Math.toRadians(lon[1] - lon[0]) / 2), 2);
        assertThat(distance(PlantLayout.ofDegrees(lat, lon)))
                .isCloseTo(2 * 6_371_008.8 * Math.asin(Math.sqrt(haversine)), withinPercentage(0.01));
    }

    @Test
    void refusesBadPoints() {
        assertRefused("2 east coordinates but 1 north", () -> PlantLayout.ofMeters(values(1, 2), values(1)));
        assertRefused("is 0", () -> PlantLayout.ofMeters(values(), values()));
        assertRefused("point 1 is at NaN", () -> PlantLayout.ofMeters(values(0, Double.NaN), values(0, 0)));
        assertRefused("point 0", () -> PlantLayout.ofMeters(values(0), values(1e12)));
        assertRefused("latitude", () -> PlantLayout.ofDegrees(values(-158), values(21)));
        assertRefused("longitude", () -> PlantLayout.ofDegrees(values(21), values(Double.NaN)));
        assertRefused("wrong sign", () -> PlantLayout.ofDegrees(values(40, 40), values(-105, 105)));
        double[] tooMany = new double[PlantLayout.MAX_POINTS + 1];
        assertRefused("1000000", () -> PlantLayout.ofMeters(tooMany, tooMany));
    }

    @Test
    void refusesBadWeightsIdsAndAreas() {
        assertRefused("2 weights but 3 points", () -> TRIANGLE.withWeights(1, 2));
        assertRefused("point 1 is -1", () -> TRIANGLE.withWeights(1, -1, 1));
        assertRefused("point 2 is NaN", () -> TRIANGLE.withWeights(1, 1, Double.NaN));
        assertRefused("sum of the weights is 0", () -> TRIANGLE.withWeights(0, 0, 0));
        assertRefused("1 ids but 3 points", () -> TRIANGLE.withIds(List.of("a")));
        assertRefused("\"a\" stands twice", () -> TRIANGLE.withIds(List.of("a", "b", "a")));
        assertRefused("hectares is 0", () -> TRIANGLE.withAreaHectares(0));
        assertRefused("no point \"d\"", () -> TRIANGLE.select(List.of("d")));
        assertRefused("no ids", () -> PlantLayout.ofMeters(values(0), values(0)).select(List.of("a")));
    }

    @Test
    void pointsInDegreesKeepTheirPlacesAcrossTheDateLine() {
        PlantLayout layout = PlantLayout.ofDegrees(new double[] {-17, -30, -9}, new double[] {178, -172, 170})
                .withIds(List.of("a", "b", "c"))
                .withWeights(1, 2, 3)
                .withAreaHectares(5);

        assertThat(layout.select(List.of("b", "a")).sites().stream()
                        .flatMapToDouble(site -> DoubleStream.of(site.latitude(), site.longitude()))
                        .toArray())
                .containsExactly(new double[] {-30, -172, -17, 178}, within(1e-9));
        assertThat(PlantLayout.ofMeters(layout.east(), layout.north()).sites()).isEmpty();
    }

    @Test
    void aColumnsNameFindsItsPointWithoutItsUnit() {
        PlantLayout layout = PlantLayout.ofMeters(new double[4], new double[] {0, 10, 20, 30})
                .withWeights(new double[] {1, 2, 3, 4})
                .withIds(List.of("A", "B 1", "C", "C_kw"));

        assertThat(layout.select(List.of("b 1 (MW)", "A_mw", "C_KW", "C[W/m2]")).weights())
                .containsExactly(2, 1, 4, 3);
        for (String other : List.of("A (std)", "A W", "A_2")) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> layout.select(List.of(other)))
                    .withMessageContaining("has no point");
        }
    }
}
