/** Whole studies: simulating a plant, comparing models, estimating cloud motion and sizing storage. */
@NullMarked
package io.github.sunramp.study;

import org.jspecify.annotations.NullMarked;
