/** From cells to instants: which columns hold the stamp, and how it is spelled. */
@NullMarked
package io.github.sunramp.io.internal.time;

import org.jspecify.annotations.NullMarked;
