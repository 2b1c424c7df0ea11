package io.github.sunramp.io.internal.format;

import io.github.sunramp.io.internal.text.Line;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The list of named formats. */
public final class NamedFormats {
    private static final List<NamedFormat> ALL = List.of(
            EpwFormat::recognise,
            SamFormats::tmy3,
            SamFormats::nsrdb,
            SatelliteFormats::cams,
            BsrnFormat::recognise,
            SrmlFormat::recognise,
            UscrnFormat::recognise,
            SatelliteFormats::pvgis,
            SatelliteFormats::nasaPower,
            OpenMeteoFormat::recognise,
            WeatherServiceFormats::dwd,
            WeatherServiceFormats::knmi,
            WeatherServiceFormats::bom,
            SamFormats::pvWatts,
            Toa5Format::recognise,
            AemoFormat::recognise,
            Era5Format::recognise,
            NoaaFormat::recognise,
            DayRowsFormat::recognise);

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

    /**
     * A kind of file that is known by name. It states facts for the one general reader, and reads no value itself. To add
     * one, write such a method and list it above.
     */
    private interface NamedFormat {
        /**
         * The facts of a file that bears this format's own marks; null for any other. It is asked once for each separator
         * that is tried, until one gives a table, and may refuse a file through {@link FileStart#place()}.
         */
        @Nullable
        FormatFacts recognise(FileStart start);
    }
}
