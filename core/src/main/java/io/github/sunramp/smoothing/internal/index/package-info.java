/** The clear-sky index as smoothing needs it. Not API. */
@NullMarked
package io.github.sunramp.smoothing.internal.index;

import org.jspecify.annotations.NullMarked;
