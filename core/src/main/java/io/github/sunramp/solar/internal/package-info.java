/** Solar geometry that the other packages share. Not API: anything here may change in any release. */
@NullMarked
package io.github.sunramp.solar.internal;

import org.jspecify.annotations.NullMarked;
