/** The pipeline from irradiance to power. Not API. */
@NullMarked
package io.github.sunramp.study.internal.simulation;

import org.jspecify.annotations.NullMarked;
