/** How fine irradiance is made from interval means, and how that model is fitted. Not API. */
@NullMarked
package io.github.sunramp.synthesis.internal.downscale;

import org.jspecify.annotations.NullMarked;
