/** The limits that the fleet models share. Not API. */
@NullMarked
package io.github.sunramp.fleet.internal;

import org.jspecify.annotations.NullMarked;
