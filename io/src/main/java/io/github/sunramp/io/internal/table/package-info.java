/** What the lines above the data say: the names, units, site and markers. */
@NullMarked
package io.github.sunramp.io.internal.table;

import org.jspecify.annotations.NullMarked;
