/** Top hats and moving means. Not API. */
@NullMarked
package io.github.sunramp.internal.wavelet;

import org.jspecify.annotations.NullMarked;
