/** Cloud motion from the delays between sensors. Not API. */
@NullMarked
package io.github.sunramp.study.internal.motion;

import org.jspecify.annotations.NullMarked;
