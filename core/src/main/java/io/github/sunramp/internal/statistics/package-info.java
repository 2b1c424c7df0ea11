/** Sums, moments, quantiles and fits. Not API. */
@NullMarked
package io.github.sunramp.internal.statistics;

import org.jspecify.annotations.NullMarked;
