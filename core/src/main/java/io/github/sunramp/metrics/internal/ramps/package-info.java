/** The ramps of a series, and the sums that ramp statistics are made from. Not API. */
@NullMarked
package io.github.sunramp.metrics.internal.ramps;

import org.jspecify.annotations.NullMarked;
