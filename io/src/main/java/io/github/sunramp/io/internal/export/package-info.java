/**
 * From tables to files: one class for each format written, and what makes a file appear whole or not at all. A format
 * that is read goes in {@code io.internal.format}.
 */
@NullMarked
package io.github.sunramp.io.internal.export;

import org.jspecify.annotations.NullMarked;
