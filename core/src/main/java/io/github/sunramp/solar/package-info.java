/** Sites, the sun's position, clear-sky irradiance and the clear-sky index. */
@NullMarked
package io.github.sunramp.solar;

import org.jspecify.annotations.NullMarked;
