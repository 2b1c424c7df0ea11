/**
 * Reads records and plant layouts as people save them, and writes CSV and the formats of grid simulators.
 *
 * <p>Start at {@link io.github.sunramp.io.TimeSeriesReader}, {@link io.github.sunramp.io.LayoutReader} or {@link
 * io.github.sunramp.io.TimeSeriesWriter}. Every fault of a file is an unchecked {@link
 * io.github.sunramp.io.DataFileException}, whose message names the place and the remedy.
 */
@NullMarked
package io.github.sunramp.io;

import org.jspecify.annotations.NullMarked;
