/** What a record's faults and gaps mean for a metric. Not API. */
@NullMarked
package io.github.sunramp.metrics.internal.quality;

import org.jspecify.annotations.NullMarked;
