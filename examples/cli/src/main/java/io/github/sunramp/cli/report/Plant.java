package io.github.sunramp.cli.report;

import io.github.sunramp.study.PlantSimulation;

/**
 * A plant under the record's sensor.
 *
 * @param description its footprint, model and clouds, in a sentence
 * @param unsmoothed the same plant if all of it followed the sensor
 * @param limitPercentPerMinute the ramp limit that the findings speak of
 */
public record Plant(
        String description,
        double capacityKw,
        PlantSimulation smoothed,
        PlantSimulation unsmoothed,
        double limitPercentPerMinute) {}
