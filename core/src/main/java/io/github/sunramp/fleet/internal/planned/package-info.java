/** A planned fleet's ramps from a few meters: the sun's course, and clouds that average out. Not API. */
@NullMarked
package io.github.sunramp.fleet.internal.planned;

import org.jspecify.annotations.NullMarked;
