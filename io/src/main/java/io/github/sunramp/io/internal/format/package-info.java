/** One class for each named format, behind {@code NamedFormat} and listed in {@code NamedFormats}. */
@NullMarked
package io.github.sunramp.io.internal.format;

import org.jspecify.annotations.NullMarked;
