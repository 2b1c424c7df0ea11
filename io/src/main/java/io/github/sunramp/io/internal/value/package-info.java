/** From cells to numbers: decimal marks, units, and the markers of missing values. */
@NullMarked
package io.github.sunramp.io.internal.value;

import org.jspecify.annotations.NullMarked;
