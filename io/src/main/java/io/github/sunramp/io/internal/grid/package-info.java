/** From rows to a regular series: order, step, repeats, gaps and markers. */
@NullMarked
package io.github.sunramp.io.internal.grid;

import org.jspecify.annotations.NullMarked;
