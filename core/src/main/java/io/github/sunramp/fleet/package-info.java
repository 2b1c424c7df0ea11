/** Models of the variability of many dispersed plants. */
@NullMarked
package io.github.sunramp.fleet;

import org.jspecify.annotations.NullMarked;
