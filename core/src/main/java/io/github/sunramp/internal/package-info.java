/** Kernels on arrays, and argument checks. Not API: anything here may change in any release. */
@NullMarked
package io.github.sunramp.internal;

import org.jspecify.annotations.NullMarked;
