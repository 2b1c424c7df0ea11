/**
 * Makes the data that a study lacks. Start from {@link io.github.sunramp.synthesis.ProfileGenerator} for a series at
 * each roof or inverter from one sensor, and from {@link io.github.sunramp.synthesis.Downscaler} for a finer step from interval means.
 *
 * <p>Both are random and seeded: the same seed gives the same series on any thread count and in any pieces. Their
 * results have the statistics of the real thing, not its value at a given second.
 */
@NullMarked
package io.github.sunramp.synthesis;

import org.jspecify.annotations.NullMarked;
