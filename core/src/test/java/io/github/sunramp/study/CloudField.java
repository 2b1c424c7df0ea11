package io.github.sunramp.study;

import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A seeded pattern of light and shade, a sum of plane waves, that drifts over a network. */
final class CloudField {
    private final double[][] waves;
    private final CloudMotion motion;
    private final long seed;
    private final double lifetime;

    private CloudField(double[][] waves, CloudMotion motion, long seed, double lifetime) {
        this.lifetime = lifetime;
        this.waves = waves;
        this.motion = motion;
        this.seed = seed;
    }

    /** Straight bands square to the wind. */
    static CloudField bands(CloudMotion motion, long seed) {
        return of(motion, seed, 100, 200, 0);
    }

    /** Round features, with wavelengths of 200 to 2,000 m. */
    static CloudField patches(CloudMotion motion, long seed) {
        return of(motion, seed, 150, 200, 1);
    }

    /** Wavelengths from {@code shortest} to ten times that; a roundness under 1 draws features out across the wind. */
    static CloudField of(CloudMotion motion, long seed, int count, double shortest, double roundness) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] waves = new double[count][];
        for (int i = 0; i < count; i++) {
            double number = 2 * Math.PI / (shortest * Math.pow(10, random.nextDouble()));
            double angle = random.nextDouble(2 * Math.PI);
            waves[i] = new double[] {
                number * Math.cos(angle), number * Math.sin(angle) * roundness, random.nextDouble(2 * Math.PI)
            };
        }
        return new CloudField(waves, motion, seed, Double.POSITIVE_INFINITY);
    }

    /** The pattern turned against the wind. */
    CloudField turned(double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return new CloudField(
                Arrays.stream(waves)
                        .map(wave ->
                                new double[] {wave[0] * cos - wave[1] * sin, wave[0] * sin + wave[1] * cos, wave[2]})
                        .toArray(double[][]::new),
                motion,
                seed,
                lifetime);
    }

    /** The phase of each wave wanders, so that the pattern keeps 1/e of its likeness after so many seconds. */
    CloudField fading(double seconds) {
        return new CloudField(waves, motion, seed, seconds);
    }

    /** Irradiance of 300 to 900 W/m² with Gaussian noise, under the layout's ids. */
    TimeSeriesTable over(PlantLayout layout, int size, int stepSeconds, double noise) {
        double toward = Math.toRadians(motion.toward().orElseThrow());
        double[] east = layout.east();
        double[] north = layout.north();
        double[][] sums = new double[east.length][size];
        double[] cos = new double[size];
        double[] sin = new double[size];
        SplittableRandom steps = new SplittableRandom(~seed);
        double stride = Math.sqrt(24 * stepSeconds / lifetime);
        for (double[] wave : waves) {
            double wander = 0;
            for (int t = 0; t < size; t++) {
                double angle = wave[0] * motion.speed() * t * stepSeconds + wander;
                cos[t] = Math.cos(angle);
                sin[t] = Math.sin(angle);
                wander += stride * (steps.nextDouble() - 0.5);
            }
            for (int s = 0; s < east.length; s++) {
                double along = east[s] * Math.sin(toward) + north[s] * Math.cos(toward);
                double across = east[s] * Math.cos(toward) - north[s] * Math.sin(toward);
                double phase = wave[0] * along + wave[1] * across + wave[2];
                add(sums[s], Math.cos(phase), cos, Math.sin(phase), sin);
            }
        }
        Random random = new Random(seed);
        double gain = 1.5 / Math.sqrt(waves.length / 2.0);
        Map<String, TimeSeries> columns = new LinkedHashMap<>();
        for (int s = 0; s < east.length; s++) {
            double[] values = Arrays.stream(sums[s])
                    .map(sum -> 300 + 600 / (1 + Math.exp(2 * gain * sum)) + noise * random.nextGaussian())
                    .toArray();
            columns.put(layout.ids().get(s), TimeSeries.of(Synthetic.START, Duration.ofSeconds(stepSeconds), values));
        }
        return TimeSeriesTable.of(columns);
    }

    /** A square grid of sensors named s0, s1 and so on. */
    static PlantLayout grid(int side, double spacing) {
        return PlantLayout.ofMeters(
                        IntStream.range(0, side * side)
                                .mapToDouble(i -> spacing * (i % side))
                                .toArray(),
                        IntStream.range(0, side * side)
                                .mapToDouble(i -> spacing * Math.floorDiv(i, side))
                                .toArray())
                .withIds(IntStream.range(0, side * side).mapToObj(i -> "s" + i).toList());
    }

    private static void add(double[] sum, double a, double[] x, double b, double[] y) {
        for (int t = 0; t < sum.length; t++) {
            sum[t] += a * x[t] + b * y[t];
        }
    }
}
