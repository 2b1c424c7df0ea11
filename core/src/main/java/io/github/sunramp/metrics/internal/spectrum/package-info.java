/** Welch's method, for both spectra. Not API. */
@NullMarked
package io.github.sunramp.metrics.internal.spectrum;

import org.jspecify.annotations.NullMarked;
