/**
 * The sun, the clear sky, and whether a record can be trusted.
 *
 * <p>Start with a {@link io.github.sunramp.solar.Site}. {@link io.github.sunramp.solar.ClearSky} gives the cloudless
 * irradiance there and the clear-sky index, and {@link io.github.sunramp.solar.ClearPeriods} finds when a record follows
 * it. Irradiance is global horizontal (GHI) in W/m², and angles are in degrees.
 *
 * <p>{@link io.github.sunramp.solar.RecordCheck} finds bad samples, gaps in daylight, a wrong unit and a wrong clock.
 * Results call it for their warnings; call it yourself to screen a record. {@link io.github.sunramp.solar.QualityControl}
 * and {@link io.github.sunramp.solar.CrossCalibration} prepare a network's sensors for comparison.
 */
@NullMarked
package io.github.sunramp.solar;

import org.jspecify.annotations.NullMarked;
