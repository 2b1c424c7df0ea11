/** Helpers on series that the other packages share. Not API: anything here may change in any release. */
@NullMarked
package io.github.sunramp.series.internal;

import org.jspecify.annotations.NullMarked;
