package io.github.sunramp.plant;

import static io.github.sunramp.plant.PlantLayoutTest.assertRefused;
import static io.github.sunramp.plant.PlantLayoutTest.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.internal.footprint.Polygons;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SurfacesTest {
    private static double[] xs(double west, double width) {
        return values(west, west + width, west + width, west);
    }

    private static double[] ys(double south, double height) {
        return values(south, south, south + height, south + height);
    }

    private static PlantLayout.PolygonBuilder fourHectares() {
        return PlantLayout.polygonsInMeters().addOutline(xs(0, 200), ys(0, 200));
    }

    private static double signedArea(PlantLayout ring) {
        return Polygons.signedArea(ring.east(), ring.north());
    }

    @Test
    void anAreaIsASquareSurfaceWithoutPoints() {
        PlantLayout square = PlantLayout.ofAreaHectares(4);
        assertThat(square.isSurface()).isTrue();
        assertThat(square.size()).isZero();
        assertThat(square.areaHectares()).isEqualTo(4);
        assertThat(square.rings()).hasSize(1).isUnmodifiable();
        assertThat(square.rings().get(0).east()).containsExactly(xs(0, 200));
        assertThat(square.rings().get(0).north()).containsExactly(ys(0, 200));
        assertRefused("surface takes no weights", () -> square.withWeights(1));
        assertRefused("surface takes no ids", () -> square.withIds(List.of("a")));
        assertRefused("surface takes no stated area", () -> square.withAreaHectares(1));
        assertRefused("hectares is NaN", () -> PlantLayout.ofAreaHectares(Double.NaN));
    }

    @Test
    void ringsMayRunEitherWayClosedOrNot() {
        PlantLayout layout = PlantLayout.polygonsInMeters()
                .addHole(xs(50, 100), ys(50, 100))
                .addOutline(values(0, 0, 200, 200, 0), values(0, 200, 200, 0, 0))
                .build();
        assertThat(layout.areaHectares()).isEqualTo(3);
        assertThat(layout.rings()).map(SurfacesTest::signedArea).containsExactly(-10_000.0, 40_000.0);
    }

    @Test
    void partsMayTouchOrLieInAHole() {
        assertThat(fourHectares().addOutline(xs(200, 50), ys(0, 200)).build().areaHectares())
                .isEqualTo(5);
        PlantLayout island = fourHectares()
                .addHole(xs(50, 100), ys(50, 100))
                .addOutline(xs(75, 50), ys(75, 50))
                .build();
        assertThat(island.areaHectares()).isEqualTo(3.25);
    }

    @Test
    void theBuilderCopiesItsCorners() {
        double[] east = xs(0, 100);
        PlantLayout.PolygonBuilder builder = PlantLayout.polygonsInMeters().addOutline(east, ys(0, 100));
        Arrays.fill(east, 0);
        PlantLayout first = builder.build();
        assertThat(builder.addOutline(xs(500, 100), ys(0, 100)).build().areaHectares())
                .isEqualTo(2);
        assertThat(first.rings()).hasSize(1);
    }

    @Test
    void aPolygonInDegreesMayCrossThe180thMeridian() {
        PlantLayout layout = PlantLayout.polygonsInDegrees()
                .addOutline(ys(59.995, 0.01), values(179.995, -179.995, -179.995, 179.995))
                .addHole(ys(60, 0.002), xs(179.996, 0.002))
                .build();
        assertThat(layout.areaHectares()).isCloseTo(0.96 * 111.195 * 0.55598, withinPercentage(0.01));
    }

    @ParameterizedTest
    @ValueSource(ints = {500, 3000, 20_000})
    void acceptsManySmallRoofsFarApart(int roofs) {
        SplittableRandom random = new SplittableRandom(roofs);
        PlantLayout.PolygonBuilder builder = PlantLayout.polygonsInMeters();
        double hectares = 0;
        for (int i = 0; i < roofs; i++) {
            double side = i % 100 == 0 ? 80 : 5;
            builder.addOutline(xs(100.0 * i, side), ys(random.nextDouble(50_000), side));
            hectares += side * side / 10_000;
        }
        assertThat(builder.build().areaHectares()).isCloseTo(hectares, withinPercentage(1e-6));
    }

    @Test
    void refusesRingsThatDoNotMakeASurface() {
        String remedy = "crosses itself or another";
        assertRefused(remedy, fourHectares().addOutline(xs(100, 200), ys(0, 200))::build);
        assertRefused(remedy, fourHectares().addOutline(xs(0, 200), ys(0, 200))::build);
        assertRefused(remedy, fourHectares().addHole(xs(300, 50), ys(0, 50))::build);
        assertRefused(remedy, fourHectares().addHole(xs(0, 200), ys(0, 200))::build);
        assertRefused(
                remedy,
                PlantLayout.polygonsInMeters().addOutline(values(0, 300, 300, 0), values(0, 200, 0, 100))::build);
        assertRefused("ring 2 encloses no area", fourHectares().addHole(values(1, 2, 3), values(1, 2, 3))::build);
        assertRefused("no outline", PlantLayout.polygonsInMeters().addHole(xs(0, 1), ys(0, 1))::build);
    }

    @Test
    void anOverlapIsNotHiddenByAStrayHoleOfTheSameSize() {
        assertRefused(
                "crosses itself or another",
                fourHectares().addOutline(xs(0, 100), ys(0, 100)).addHole(xs(500, 100), ys(0, 100))::build);
    }

    @Test
    void refusesBadCorners() {
        assertRefused("corners of a polygon is 2", () -> fourHectares().addHole(values(0, 1), values(0, 1)));
        assertRefused("4 first coordinates but 3", () -> fourHectares().addHole(xs(0, 1), values(0, 1, 2)));
        assertRefused("NaN", fourHectares().addOutline(values(0, 1, Double.NaN), values(0, 1, 2))::build);
        assertRefused("latitude", PlantLayout.polygonsInDegrees().addOutline(xs(100, 1), ys(0, 1))::build);
    }
}
