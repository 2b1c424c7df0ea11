/**
 * Measures of how a series varies: irradiance, a clear-sky index or power.
 *
 * <p>Start from {@link io.github.sunramp.metrics.RampStatistics} for the size of ramps, {@link
 * io.github.sunramp.metrics.VariabilityAnalysis} for a site's variability day by day, and {@link
 * io.github.sunramp.metrics.FluctuationPowerIndex} for its timescales. Read each result's {@code notices()}: one bad
 * sample can set a maximum.
 *
 * <p>For a record too long for memory use a {@code feed}, and for one spread over machines merge summaries such as
 * {@link io.github.sunramp.metrics.RampSummary}.
 */
@NullMarked
package io.github.sunramp.metrics;

import org.jspecify.annotations.NullMarked;
