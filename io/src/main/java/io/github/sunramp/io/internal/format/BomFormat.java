package io.github.sunramp.io.internal.format;

import io.github.sunramp.io.internal.time.TimeParts;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.internal.LabelText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one-minute solar files of Australia's Bureau of Meteorology, whose rows start with "sl". */
final class BomFormat implements NamedFormat {
    @Override
    public @Nullable FormatFacts recognise(FileStart start) {
        if (start.indexOf(
                        FileStart.TOP,
                        row -> row.cell(0).equalsIgnoreCase("sl")
                                && LabelText.key(row.cell(2)).startsWith("yearmonthday"))
                < 0) {
            return null;
        }
        return new FormatFacts("BOM")
                .standardTime()
                .stamp(Stamp.INTERVAL_END)
                .time(TimeParts.listed(List.of(2, 3, 4, 5, 6)))
                .columns(field -> field.index() == 0 ? null : field)
                .unit(".* in W/sq m", "W/m^2")
                .global("Mean global irradiance.*");
    }
}
