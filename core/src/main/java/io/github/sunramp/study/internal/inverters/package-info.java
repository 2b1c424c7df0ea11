/** A plant's footprint cut into one block for each inverter, and the light on each block. */
@NullMarked
package io.github.sunramp.study.internal.inverters;

import org.jspecify.annotations.NullMarked;
