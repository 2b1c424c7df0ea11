/** Puts a plant's stages together for one record. Not API. */
@NullMarked
package io.github.sunramp.study.internal.run;

import org.jspecify.annotations.NullMarked;
