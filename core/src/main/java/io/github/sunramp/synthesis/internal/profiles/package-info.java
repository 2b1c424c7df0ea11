/** Delayed copies of one record, joined into a profile for each point of a layout. */
@NullMarked
package io.github.sunramp.synthesis.internal.profiles;

import org.jspecify.annotations.NullMarked;
