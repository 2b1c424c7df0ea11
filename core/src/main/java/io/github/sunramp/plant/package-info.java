/** A plant's footprint, the clouds that cross it, its mounting and its power. */
@NullMarked
package io.github.sunramp.plant;

import org.jspecify.annotations.NullMarked;
