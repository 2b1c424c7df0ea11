package io.github.sunramp.io.internal.format;

import io.github.sunramp.io.internal.table.Field;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.io.internal.text.RowSource;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.internal.LabelText;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Open-Meteo's CSV: the site and its offset, then a table for each step that was asked for. */
final class OpenMeteoFormat {
    private static final Pattern RADIATION = Pattern.compile("(?i).*(radiation|irradiance).*");

    private OpenMeteoFormat() {}

    static @Nullable FormatFacts recognise(FileStart start) {
        int keys = start.indexOf(FileStart.TOP, row -> row.hasAll("latitude", "utc_offset_seconds"));
        if (keys < 0) {
            return null;
        }
        FormatFacts facts = new FormatFacts("Open-Meteo")
                .columns(OpenMeteoFormat::described)
                .global("shortwave_radiation(?!_instant|_clear).*");
        int first = start.indexOf(Integer.MAX_VALUE, OpenMeteoFormat::isNames);
        if (first <= keys) {
            return facts;
        }
        // The current weather is a table of one row.
        int chosen = IntStream.range(first, start.rows().size())
                .filter(i -> isNames(start.row(i)) && start.row(i + 2).width() > 0 && !isNames(start.row(i + 2)))
                .boxed()
                .max(Comparator.comparing(
                        i -> RADIATION.matcher(start.row(i).line().text()).matches()))
                .orElse(first);
        checkLocations(start, keys, first, facts);
        return facts.records(rows -> new OneTable(rows, start.row(chosen), facts));
    }

    private static boolean isNames(Row row) {
        return row.cells().stream().anyMatch("time"::equalsIgnoreCase);
    }

    private static Field described(Field field) {
        if (!RADIATION.matcher(field.name()).matches()) {
            return field;
        }
        return field.withStamp(
                LabelText.key(field.name()).contains("instant")
                        ? Stamp.INSTANT
                        : LabelText.key(field.name()).contains("radiationsum")
                                ? Stamp.INTERVAL_START
                                : Stamp.INTERVAL_END);
    }

    private static void checkLocations(FileStart start, int keys, int names, FormatFacts facts) {
        List<Row> locations = start.rows().subList(keys + 1, names);
        int offset = start.row(keys).indexOf("utc_offset_seconds");
        if (!start.row(keys).hasAll("location_id") || locations.size() < 2) {
            return;
        }
        if (locations.stream().map(row -> row.cell(offset)).distinct().count() > 1) {
            throw start.place()
                    .refusal(
                            "locations-in-several-zones",
                            "the locations of this Open-Meteo file have different offsets",
                            "download it again in GMT, or with one location in a file");
        }
        facts.assume(
                "site-of-first-location", "the site is that of the first of {count} locations", "", locations.size());
    }

    /** The lines above the tables, and one of those. */
    private static final class OneTable implements RowSource {
        private final RowSource rows;
        private final Row names;
        private final FormatFacts facts;
        private boolean kept = true;

        OneTable(RowSource rows, Row names, FormatFacts facts) {
            this.rows = rows;
            this.names = names;
            this.facts = facts;
        }

        @Override
        public @Nullable Row next() throws IOException {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                kept = isNames(row) ? row.cells().equals(names.cells()) : kept;
                if (kept) {
                    return row;
                }
                if (isNames(row)) {
                    facts.assume(
                            "tables-passed-over",
                            "read the table at line {line}, and passed over the file's others",
                            "to read another, download it alone",
                            names.number());
                }
            }
            return null;
        }
    }
}
