/** What every other package shares: {@link io.github.sunramp.Notice}, a warning or a refusal as data. */
@NullMarked
package io.github.sunramp;

import org.jspecify.annotations.NullMarked;
