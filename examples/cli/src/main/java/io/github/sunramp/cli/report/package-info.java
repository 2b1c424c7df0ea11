/** The page that {@code sunramp report} writes: findings, tables and charts in one file that works offline. */
@NullMarked
package io.github.sunramp.cli.report;

import org.jspecify.annotations.NullMarked;
