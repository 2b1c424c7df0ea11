package io.github.sunramp.study.internal.inverters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.plant.PlantLayout;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class InverterBlocksTest {
    @Test
    void aSquareFallsIntoSquares() {
        InverterBlocks blocks = InverterBlocks.of(PlantLayout.ofAreaHectares(9), 9, null);
        for (PlantLayout block : blocks.footprints()) {
            Spread spread = Patch.of(block).spread();
            assertThat(new double[] {spread.eastEast(), spread.northNorth()})
                    .containsExactly(new double[] {1e4 / 12, 1e4 / 12}, within(1e-3));
        }
        assertThat(blocks.centres().farthest()).isCloseTo(Math.hypot(100, 100), within(1e-6));
        assertThat(blocks.centres().width()).isCloseTo(200 * Math.sqrt(2), within(1e-3));
    }

    @Property(tries = 12, seed = "16")
    void aSurfaceWithABayAHoleAndAnIslandFallsIntoEqualAreas(@ForAll @IntRange(min = 1, max = 24) int count) {
        double[] map = {500_000, 5_700_000};
        PlantLayout layout = PlantLayout.polygonsInMeters()
                .addOutline(
                        moved(map[0], 0, 900, 900, 600, 600, 300, 300, 0),
                        moved(map[1], 0, 0, 700, 700, 300, 300, 800, 600))
                .addHole(moved(map[0], 100, 700, 700, 100), moved(map[1], 100, 100, 200, 200))
                .addOutline(moved(map[0], 1500, 1800, 1600), moved(map[1], 0, 100, 400))
                .build();
        InverterBlocks blocks = InverterBlocks.of(layout, count, null);
        assertThat(blocks.footprints())
                .hasSize(count)
                .allSatisfy(block ->
                        assertThat(block.areaHectares() * count).isCloseTo(layout.areaHectares(), within(1e-4)));
        assertThat(Arrays.stream(blocks.centres().layout().east()).average().orElseThrow())
                .isCloseTo(Patch.of(layout).spread().east(), within(1e-3));
    }

    @Test
    void aSlantingStripIsCutAcrossItsLength() {
        PlantLayout strip = PlantLayout.polygonsInMeters()
                .addOutline(new double[] {0, 1000, 900, -100}, new double[] {0, 1000, 1100, 100})
                .build();
        for (PlantLayout block : InverterBlocks.of(strip, 10, null).footprints()) {
            Spread spread = Patch.of(block).spread();
            assertThat(spread.eastEast() + spread.northNorth()).isCloseTo(2 * 2e4 / 12, within(1e-2));
        }
    }

    @Property(tries = 30, seed = "16")
    void pointsOfUnequalWeightFallIntoEqualCompactBlocks(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 40) int count) {
        SplittableRandom random = new SplittableRandom(seed);
        PlantLayout layout = PlantLayout.ofMeters(
                        random.doubles(400, 0, 1000).toArray(),
                        random.doubles(400, 0, 1000).toArray())
                .withWeights(random.doubles(400, 1, 9).toArray());
        InverterBlocks blocks = InverterBlocks.of(layout, count, null);
        // The plain mean of the centres is the centre of capacity only if the capacities are equal.
        assertThat(Arrays.stream(blocks.centres().layout().north()).average().orElseThrow())
                .isCloseTo(Patch.of(layout).spread().north(), within(1e-6));
        double square = 2 * 1e6 / count / 12;
        assertThat(blocks.footprints().stream()
                        .map(block -> Patch.of(block).spread())
                        .mapToDouble(spread -> spread.eastEast() + spread.northNorth())
                        .average()
                        .orElseThrow())
                .isLessThan(1.4 * square);
    }

    @Test
    void asManyInvertersAsPointsAreThePoints() {
        PlantLayout layout =
                PlantLayout.ofMeters(new double[] {0, 10, 20}, new double[3]).withWeights(1, 0, 3);
        InverterBlocks all = InverterBlocks.of(layout, 3, null);
        assertThat(IntStream.range(0, 3).mapToDouble(i -> all.partOf(1, i))).containsExactly(0.25, 0.0, 0.75);
        InverterBlocks weighted = InverterBlocks.of(layout, 2, "2");
        assertThat(weighted.centres().ids()).containsExactly("1", "3");
        assertThat(weighted.footprints()).isEmpty();
    }

    private static double[] moved(double by, double... values) {
        return Arrays.stream(values).map(value -> value + by).toArray();
    }
}
