/** How kernels read and write values, block by block. Not API. */
@NullMarked
package io.github.sunramp.internal.block;

import org.jspecify.annotations.NullMarked;
