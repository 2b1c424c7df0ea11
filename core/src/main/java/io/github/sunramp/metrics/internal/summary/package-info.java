/** What the summaries share: the joins between chunks, their notices, and stored forms. Not API. */
@NullMarked
package io.github.sunramp.metrics.internal.summary;

import org.jspecify.annotations.NullMarked;
