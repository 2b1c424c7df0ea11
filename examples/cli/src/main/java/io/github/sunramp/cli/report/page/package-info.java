/** What a report's page is made of: sections, charts and the wording of numbers. It knows nothing of plants. */
@NullMarked
package io.github.sunramp.cli.report.page;

import org.jspecify.annotations.NullMarked;
