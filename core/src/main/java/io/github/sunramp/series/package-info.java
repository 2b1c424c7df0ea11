/**
 * Regular time series, tables of them, and how long work on them is run.
 *
 * <p>Start with {@link io.github.sunramp.series.TimeSeries}: a start, a fixed step and doubles, with NaN where a sample is missing.
 * Its {@link io.github.sunramp.series.Stamp} says whether a value is an instant or an interval's mean. A
 * {@link io.github.sunramp.series.TimeSeriesTable} holds named columns on one grid.
 *
 * <p>An {@link io.github.sunramp.series.Execution} gives long work an executor and a progress listener, and a
 * {@link io.github.sunramp.series.Feed} takes a record that never fits in memory.
 */
@NullMarked
package io.github.sunramp.series;

import org.jspecify.annotations.NullMarked;
