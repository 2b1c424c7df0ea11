/**
 * Whole studies. Start with {@link io.github.sunramp.study.PlantSimulation}, which turns one sensor's irradiance into a
 * plant's power, and {@link io.github.sunramp.study.StorageStudy}, which sizes the battery that holds that power to a
 * {@link io.github.sunramp.study.RampLimit}. With a network of sensors, {@link
 * io.github.sunramp.study.CloudMotionEstimate} finds how the clouds move, and {@link
 * io.github.sunramp.study.ModelComparison} scores the smoothing models against it.
 */
@NullMarked
package io.github.sunramp.study;

import org.jspecify.annotations.NullMarked;
