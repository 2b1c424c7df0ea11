/** Reads records and plant layouts as people save them, and writes CSV and the formats of grid simulators. */
@NullMarked
package io.github.sunramp.io;

import org.jspecify.annotations.NullMarked;
