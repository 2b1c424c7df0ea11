/** The sheets of an .xlsx workbook as rows of cells, within limits. */
@NullMarked
package io.github.sunramp.io.internal.workbook;

import org.jspecify.annotations.NullMarked;
