/** The geometry and the electrical models behind a plant. Not API. */
@NullMarked
package io.github.sunramp.plant.internal;

import org.jspecify.annotations.NullMarked;
