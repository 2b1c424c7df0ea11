package io.github.sunramp.io.internal.format;

import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.io.internal.time.ParsedStamp;
import io.github.sunramp.io.internal.time.TimeColumns;
import io.github.sunramp.io.internal.time.TimeSearch;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.internal.LabelText;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** ERA5 as the Climate Data Store and xarray write it to CSV: stamps in UTC, the site in every row, and no units. */
final class Era5Format {
    /** Radiation, in J/m² over the hour before each stamp. */
    private static final Pattern SUMS = Pattern.compile("ssrdc?|ssrc?|strdc?|fdir|cdir|tisr");

    private static final Pattern INSTANTS = Pattern.compile("[uv](10|100)?|[td]2m");
    private static final Pattern BOOKKEEPING = Pattern.compile("number|expver|step|surface|time");

    /** The most that an hour of full sun can give, in J/m², and the least that shows a sum from a mean in W/m². */
    private static final double FULL_SUN = 1500 * 3600;

    private static final double LEAST_SUM = 1500;

    private Era5Format() {}

    static @Nullable FormatFacts recognise(FileStart start) {
        int line = start.indexOf(FileStart.TOP, Era5Format::isNames);
        if (line < 0) {
            return null;
        }
        Row names = start.row(line);
        String stamp = names.cell(names.indexOf(names.hasAll("valid_time") ? "valid_time" : "time"));
        TimeColumns time = new TimeSearch(start.rows()).find(List.of(stamp), null, null);
        if (time == null) {
            return null;
        }
        List<Row> rows =
                start.rows().stream().filter(row -> time.parse(row) != null).toList();

        FormatFacts facts =
                new FormatFacts("ERA5").zone(ZoneOffset.UTC).time(time).global("ssrd");
        double latitude = onlyValue(rows, names.indexOf("latitude"));
        double longitude = onlyValue(rows, names.indexOf("longitude"));
        boolean onePlace = !Double.isNaN(latitude + longitude);
        boolean hourly =
                names.cells().stream().anyMatch(SUMS.asMatchPredicate()) && holdsHourlySums(names, rows, time, facts);
        return facts.site(latitude, longitude > 180 ? longitude - 360 : longitude, Double.NaN)
                .columns(field -> {
                    String name = LabelText.folded(field.name());
                    if (BOOKKEEPING.matcher(name).matches() || (onePlace && name.matches("latitude|longitude"))) {
                        return null;
                    }
                    if (SUMS.matcher(name).matches()) {
                        return field.withUnit(hourly && field.unit().isEmpty() ? "J/m2" : field.unit())
                                .withStamp(Stamp.INTERVAL_END);
                    }
                    return INSTANTS.matcher(name).matches() ? field.withStamp(Stamp.INSTANT) : field;
                });
    }

    /** Older downloads call the stamp "time", which says too little without both of the other marks. */
    private static boolean isNames(Row row) {
        if (!row.hasAll("valid_time") && !row.hasAll("time")) {
            return false;
        }
        boolean placed = row.hasAll("latitude", "longitude");
        boolean variables = row.cells().stream().anyMatch(SUMS.asMatchPredicate())
                || row.hasAll("u10", "v10")
                || (row.hasAll("u", "v") && (row.hasAll("valid_time") || row.hasAll("level")));
        return row.hasAll("valid_time") ? placed || variables : placed && variables;
    }

    private static double onlyValue(List<Row> rows, int cell) {
        double first = rows.get(0).decimal(cell);
        return rows.stream().allMatch(row -> row.decimal(cell) == first) ? first : Double.NaN;
    }

    /** Whether each sum is over the step between the rows. If not, a conversion by that step would be wrong, and a note says why. */
    private static boolean holdsHourlySums(Row names, List<Row> rows, TimeColumns time, FormatFacts facts) {
        long[] times = rows.stream()
                .mapToLong(row -> Objects.requireNonNull(time.parse(row)).either())
                .toArray();
        double[] sums = rows.stream()
                .mapToDouble(row -> row.decimal(names.indexOf("ssrd")))
                .toArray();
        double most = Arrays.stream(sums).filter(sum -> sum > 0).max().orElse(0);
        if (most > 0 && most < LEAST_SUM && rows.size() >= 24) {
            // Someone has turned it into W/m² already.
            return false;
        }
        boolean neverFalls = IntStream.range(1, sums.length)
                .noneMatch(i -> sums[i] < sums[i - 1] - LEAST_SUM
                        && Math.floorMod(times[i], ParsedStamp.DAY) != ParsedStamp.HOUR);
        if (most > FULL_SUN || (most > 0 && rows.size() >= 24 && neverFalls)) {
            facts.assume(
                    "era5-sums-accumulate",
                    "the radiation is summed since midnight, as on ERA5-Land's grid, or over whole days, so it is left as written",
                    "download it as an hourly time series, or take its differences");
            return false;
        }
        if (times.length > 1
                && IntStream.range(1, times.length)
                        .noneMatch(i -> Math.abs(times[i] - times[i - 1]) == ParsedStamp.HOUR)) {
            facts.assume(
                    "era5-hours-absent",
                    "the radiation is in J/m2 over the hour before each stamp, but the rows are not an hour apart, so it is left as written",
                    "download every hour");
            return false;
        }
        return true;
    }
}
