/**
 * A plant's footprint, the clouds that cross it, its mounting and its power.
 *
 * <p>Start with {@link io.github.sunramp.plant.PlantLayout}, which is an area, polygons or weighted points, and
 * {@link io.github.sunramp.plant.CloudMotion}, or a {@link io.github.sunramp.plant.CloudSchedule} where the wind changes.
 * {@link io.github.sunramp.plant.Mounting} tilts or tracks the modules, and a {@link io.github.sunramp.plant.PowerModel}
 * turns the light on them into DC power. {@link io.github.sunramp.study.PlantSimulation} puts them together.
 */
@NullMarked
package io.github.sunramp.plant;

import org.jspecify.annotations.NullMarked;
