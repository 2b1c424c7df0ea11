/** The ramps of groups of measured plants, and the scaling law fitted to them. Not API. */
@NullMarked
package io.github.sunramp.fleet.internal.measured;

import org.jspecify.annotations.NullMarked;
