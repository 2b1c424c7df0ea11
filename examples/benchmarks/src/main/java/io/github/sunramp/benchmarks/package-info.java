/** Sunramp's speed beside its peers, and how time and memory grow. */
@NullMarked
package io.github.sunramp.benchmarks;

import org.jspecify.annotations.NullMarked;
