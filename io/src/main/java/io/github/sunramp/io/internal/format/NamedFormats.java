package io.github.sunramp.io.internal.format;

import io.github.sunramp.io.internal.text.Line;
import java.util.List;
import java.util.Objects;

/** The list of named formats. */
public final class NamedFormats {
    private static final List<NamedFormat> ALL = List.of(
            new EpwFormat(),
            new Tmy3Format(),
            new NsrdbFormat(),
            new CamsFormat(),
            new BsrnFormat(),
            new SrmlFormat(),
            new UscrnFormat(),
            new PvgisFormat(),
            new NasaPowerFormat(),
            new OpenMeteoFormat(),
            new DwdFormat(),
            new KnmiFormat(),
            new BomFormat(),
            new PvWattsFormat(),
            new Toa5Format(),
            new NoaaFormat(),
            new DayRowsFormat());

    private NamedFormats() {}

    /** Whether a file that starts with these lines may have thousands of them above its data. */
    public static boolean hasLongHeader(List<Line> start) {
        return !start.isEmpty() && BsrnFormat.opens(start.get(0));
    }

    /** The facts of the first format that knows the file; if none does, those of a general table. */
    public static FormatFacts recognise(FileStart start) {
        return ALL.stream()
                .map(format -> format.recognise(start))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> new FormatFacts(""));
    }
}
