/**
 * Models that turn one sensor's record into the mean over a plant.
 *
 * <p>Start with {@link io.github.sunramp.smoothing.CoherenceModel}, the default, which came closest to measured networks.
 * {@link io.github.sunramp.smoothing.WaveletVariabilityModel}, {@link io.github.sunramp.smoothing.MarcosFilter} and
 * {@link io.github.sunramp.smoothing.TimeAverage} follow their papers. Each is a
 * {@link io.github.sunramp.smoothing.SmoothingModel}, which you can implement too. For power rather than irradiance,
 * hand one to {@link io.github.sunramp.study.PlantSimulation}.
 */
@NullMarked
package io.github.sunramp.smoothing;

import org.jspecify.annotations.NullMarked;
