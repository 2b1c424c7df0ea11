/** The scoring of smoothing models against a measured plant. Not API. */
@NullMarked
package io.github.sunramp.study.internal.comparison;

import org.jspecify.annotations.NullMarked;
