/** How far a real plant's need for storage may lie from a simulated one. */
@NullMarked
package io.github.sunramp.study.internal.sizing;

import org.jspecify.annotations.NullMarked;
