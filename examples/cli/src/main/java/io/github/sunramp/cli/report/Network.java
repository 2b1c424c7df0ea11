package io.github.sunramp.cli.report;

import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeriesTable;

/**
 * Sensors whose mean the models are judged against.
 *
 * @param estimated whether the clouds' motion comes from the sensors themselves
 */
public record Network(TimeSeriesTable table, PlantLayout layout, CloudMotion clouds, boolean estimated) {}
