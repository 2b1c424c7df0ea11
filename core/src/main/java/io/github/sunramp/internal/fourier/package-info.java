/** Fourier transforms, and the filters and spectra built on them. Not API. */
@NullMarked
package io.github.sunramp.internal.fourier;

import org.jspecify.annotations.NullMarked;
