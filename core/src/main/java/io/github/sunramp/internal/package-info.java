/** Argument checks, refusals and the manners of a guest: the heap and interrupts. Not API. */
@NullMarked
package io.github.sunramp.internal;

import org.jspecify.annotations.NullMarked;
