/** Winds as weather services give them, turned into cloud motion. Not API. */
@NullMarked
package io.github.sunramp.plant.internal.wind;

import org.jspecify.annotations.NullMarked;
