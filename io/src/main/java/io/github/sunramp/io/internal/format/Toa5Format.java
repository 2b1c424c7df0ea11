package io.github.sunramp.io.internal.format;

import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.internal.LabelText;
import io.github.sunramp.series.internal.Unit;
import org.jspecify.annotations.Nullable;

/** Campbell Scientific's TOA5: the logger, the names, the units, and how each column was made from its samples. */
final class Toa5Format {
    private Toa5Format() {}

    static @Nullable FormatFacts recognise(FileStart start) {
        int first = start.indexOf(FileStart.TOP, row -> row.cell(0).equals("TOA5"));
        if (first < 0) {
            return null;
        }
        Row processing = start.row(first + 3);
        return new FormatFacts("TOA5").columns(field -> switch (LabelText.folded(processing.cell(field.index()))) {
            case "avg", "tot", "min", "max", "std", "wvc" -> field.withStamp(Stamp.INTERVAL_END);
            // Nearly every table samples a battery's voltage, for which half a step is worth no remark.
            case "smp" ->
                Unit.of(field.unit()) == null && Unit.inName(field.name()).isEmpty()
                        ? field
                        : field.withStamp(Stamp.INSTANT);
            default -> field;
        });
    }
}
