/** Smoothing that reads no later sample. Not API. */
@NullMarked
package io.github.sunramp.smoothing.internal.causal;

import org.jspecify.annotations.NullMarked;
