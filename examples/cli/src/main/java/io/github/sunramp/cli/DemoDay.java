package io.github.sunramp.cli;

import io.github.sunramp.cli.report.SimulatedPlant;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import io.github.sunramp.study.PlantSimulation;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Random;
import java.util.stream.DoubleStream;

/** A made-up day of broken cloud on Oahu, and a plant under it. The same on every run. */
final class DemoDay {
    static final Site SITE = Site.of(21.31, -158.08, 4);
    static final ZoneId CLOCK = ZoneOffset.ofHours(-10);
    static final PlantLayout LAYOUT = PlantLayout.ofAreaHectares(80);
    static final CloudMotion CLOUDS = CloudMotion.ofSpeed(10);
    static final double CAPACITY_KW = 20_000;

    private static final int SECONDS = 86_400;
    private static final int OCTAVES = 9;

    private DemoDay() {}

    static SimulatedPlant plant() {
        return new SimulatedPlant(
                "The plant is simulated by the model “coherence” over " + Words.number(LAYOUT.areaHectares())
                        + " hectares, under clouds that move at " + Words.motion(CLOUDS) + ", with level modules.",
                PlantSimulation.of(LAYOUT, CLOUDS, CAPACITY_KW).withSite(SITE),
                PlantSimulation.of(SmoothingModel.none(), CAPACITY_KW).withSite(SITE),
                range -> range);
    }

    /** GHI in W/m² at 1 s from local midnight: a clear morning, then cumulus. */
    static TimeSeries ghi() {
        double[] field = noise(new Random(2024));
        double[] index = new double[SECONDS];
        for (int i = 0; i < SECONDS; i++) {
            double cover = 2.4 * Math.exp(-Math.pow((i / 3600.0 - 13.5) / 4.2, 4)) - 2.7;
            double depth = field[i] + cover;
            // Cloud edges scatter light onto the ground beside their shadow.
            index[i] = 1 - 0.66 / (1 + Math.exp(-9 * depth)) + 0.09 * Math.exp(-9 * (depth + 0.45) * (depth + 0.45));
        }
        TimeSeries series = TimeSeries.of(Instant.parse("2024-06-01T10:00:00Z"), Duration.ofSeconds(1), index);
        return ClearSky.at(SITE).ghi(series).times(series);
    }

    /** Smooth noise with features from 4 s to about a quarter of an hour. */
    private static double[] noise(Random random) {
        double[] field = new double[SECONDS];
        for (int octave = 0; octave < OCTAVES; octave++) {
            int spacing = 4 << octave;
            double amplitude = 0.38 * Math.min(1, Math.pow(spacing / 64.0, 0.6));
            double[] knots = DoubleStream.generate(random::nextGaussian)
                    .limit(SECONDS / spacing + 2)
                    .toArray();
            for (int i = 0; i < SECONDS; i++) {
                double t = (double) (i % spacing) / spacing;
                field[i] += amplitude
                        * (knots[i / spacing] + t * t * (3 - 2 * t) * (knots[i / spacing + 1] - knots[i / spacing]));
            }
        }
        return field;
    }
}
