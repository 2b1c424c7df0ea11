/** The {@code sunramp} command: it parses options, calls the library and prints. */
@NullMarked
package io.github.sunramp.cli;

import org.jspecify.annotations.NullMarked;
