/** From bytes to rows of cells and their spelling, with the faults and repairs that every later stage reports. */
@NullMarked
package io.github.sunramp.io.internal.text;

import org.jspecify.annotations.NullMarked;
