/** Measures of variability: ramps, the Variability Index, wavelets and spectra. */
@NullMarked
package io.github.sunramp.metrics;

import org.jspecify.annotations.NullMarked;
