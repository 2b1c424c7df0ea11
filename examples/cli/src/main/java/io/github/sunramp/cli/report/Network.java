package io.github.sunramp.cli.report;

import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.study.CloudMotionEstimate;
import java.util.Optional;

/**
 * Sensors whose mean the models are judged against.
 *
 * @param estimate present if the clouds' motion comes from the sensors themselves
 */
public record Network(
        TimeSeriesTable table, PlantLayout layout, CloudMotion clouds, Optional<CloudMotionEstimate> estimate) {}
