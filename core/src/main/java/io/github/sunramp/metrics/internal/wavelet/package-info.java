/** The sums behind the fluctuation power index. Not API. */
@NullMarked
package io.github.sunramp.metrics.internal.wavelet;

import org.jspecify.annotations.NullMarked;
