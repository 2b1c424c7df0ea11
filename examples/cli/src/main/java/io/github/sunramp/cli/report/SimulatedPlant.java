package io.github.sunramp.cli.report;

import io.github.sunramp.study.PlantSimulation;

/**
 * A plant under the record's sensor.
 *
 * @param description its footprint, model and clouds, in a sentence
 * @param unsmoothed the same plant if all of it followed the sensor
 */
public record SimulatedPlant(String description, PlantSimulation smoothed, PlantSimulation unsmoothed) {}
