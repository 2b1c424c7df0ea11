/** What the smoothing models share: gaps, mirrored ends, changing cloud motion and their warnings. Not API. */
@NullMarked
package io.github.sunramp.smoothing.internal;

import org.jspecify.annotations.NullMarked;
