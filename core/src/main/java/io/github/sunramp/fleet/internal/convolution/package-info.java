/** Distributions of one plant's fluctuations, and their sums. Not API. */
@NullMarked
package io.github.sunramp.fleet.internal.convolution;

import org.jspecify.annotations.NullMarked;
