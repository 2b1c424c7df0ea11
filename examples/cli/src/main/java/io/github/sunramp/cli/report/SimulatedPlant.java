package io.github.sunramp.cli.report;

import io.github.sunramp.study.PlantSimulation;
import io.github.sunramp.study.StorageRange;
import java.util.function.UnaryOperator;

/**
 * A plant under the record's sensor.
 *
 * @param description its footprint, model and clouds, in a sentence
 * @param unsmoothed the same plant if all of it followed the sensor
 * @param spanning widens a range by the user's doubt about the cloud speed, if there is one
 */
public record SimulatedPlant(
        String description,
        PlantSimulation smoothed,
        PlantSimulation unsmoothed,
        UnaryOperator<StorageRange> spanning) {}
