/** A fleet's daily metrics and ramps as an Apache Spark job on Sunramp's mergeable summaries. */
@NullMarked
package io.github.sunramp.spark;

import org.jspecify.annotations.NullMarked;
