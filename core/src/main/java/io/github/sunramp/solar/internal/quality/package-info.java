/** The one pass over a record that finds its bad samples, gaps, and faults of unit and clock. Not API. */
@NullMarked
package io.github.sunramp.solar.internal.quality;

import org.jspecify.annotations.NullMarked;
