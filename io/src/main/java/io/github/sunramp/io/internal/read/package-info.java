/** Leads a file through the other rooms in turn; start at {@code SeriesReading}. */
@NullMarked
package io.github.sunramp.io.internal.read;

import org.jspecify.annotations.NullMarked;
