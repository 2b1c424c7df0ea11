/**
 * How much dispersing capacity over many plants reduces ramps, as statistics rather than a series.
 *
 * <p>With a few plants' meters, start from {@link io.github.sunramp.fleet.PlannedFleet}.
 *
 * <p>Without measurements, start from {@link io.github.sunramp.fleet.MarcosScalingLaw} for the largest ramps or {@link
 * io.github.sunramp.fleet.HoffPerezModel} for their standard deviation. With one plant's day, use {@link
 * io.github.sunramp.fleet.ConvolutionEnsemble}, and with every plant's record {@link
 * io.github.sunramp.fleet.MeasuredFleet}. Each result's {@code notices()} say where a question leaves its model's range.
 */
@NullMarked
package io.github.sunramp.fleet;

import org.jspecify.annotations.NullMarked;
