/** A plant that advances one sample at a time. Not API. */
@NullMarked
package io.github.sunramp.study.internal.stepping;

import org.jspecify.annotations.NullMarked;
