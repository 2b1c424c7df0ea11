/** Regular time series, tables of them, and how long work on them is run. */
@NullMarked
package io.github.sunramp.series;

import org.jspecify.annotations.NullMarked;
