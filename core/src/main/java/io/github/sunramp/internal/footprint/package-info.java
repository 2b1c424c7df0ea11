/** Sums over the pairs of points in a footprint. Not API. */
@NullMarked
package io.github.sunramp.internal.footprint;

import org.jspecify.annotations.NullMarked;
