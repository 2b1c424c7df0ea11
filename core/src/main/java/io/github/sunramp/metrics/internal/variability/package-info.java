/** The path lengths behind the Variability Index, and the days of its table. Not API. */
@NullMarked
package io.github.sunramp.metrics.internal.variability;

import org.jspecify.annotations.NullMarked;
