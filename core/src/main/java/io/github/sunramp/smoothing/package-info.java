/** Models that turn one sensor's record into the mean over a plant. */
@NullMarked
package io.github.sunramp.smoothing;

import org.jspecify.annotations.NullMarked;
