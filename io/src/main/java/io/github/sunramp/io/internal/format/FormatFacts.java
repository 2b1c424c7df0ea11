package io.github.sunramp.io.internal.format;

import io.github.sunramp.Notice;
import io.github.sunramp.io.DateOrder;
import io.github.sunramp.io.internal.table.Field;
import io.github.sunramp.io.internal.table.HeaderEntries;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.text.RowSource;
import io.github.sunramp.io.internal.time.StampHints;
import io.github.sunramp.io.internal.time.TimeColumns;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.solar.Site;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a format says about one file, set by chained calls. Whatever it leaves open, the general reader works out. The
 * zone and the meaning of a stamp yield to the header; everything yields to the caller's options.
 */
public final class FormatFacts {
    private final String name;
    private final List<String> markers = new ArrayList<>();
    private final RepairLog notices = new RepairLog();
    private @Nullable ZoneId zone;
    private @Nullable Site site;
    private @Nullable Stamp stamp;
    private @Nullable DateOrder dateOrder;
    private @Nullable TimeColumns time;
    private @Nullable List<Field> fields;
    private @Nullable UnaryOperator<RowSource> records;
    private Function<Field, @Nullable Field> columns = field -> field;
    private Duration shift = Duration.ZERO;
    private char decimalMark;
    private boolean standardTime;
    private @Nullable Pattern global;

    /** Facts of the format that the reading will call by this name; empty for a general table. */
    public FormatFacts(String name) {
        this.name = name;
    }

    /** The format's name. */
    public String name() {
        return name;
    }

    /** The zone of the stamps. It comes before the caller's {@code withZone}, but not {@code withStampZone}. */
    public FormatFacts zone(@Nullable ZoneId stated) {
        zone = stated;
        return this;
    }

    /** What {@link #zone(ZoneId)} set. */
    public @Nullable ZoneId zone() {
        return zone;
    }

    /** Says that the stamps keep standard time all year, also where the caller names a region. */
    public FormatFacts standardTime() {
        standardTime = true;
        return this;
    }

    /** Whether {@link #standardTime()} was said. */
    public boolean isStandardTime() {
        return standardTime;
    }

    /** The names, as a pattern, that the column of global irradiance may have. */
    public FormatFacts global(String names) {
        global = Pattern.compile(names, Pattern.CASE_INSENSITIVE);
        return this;
    }

    /** Whether a column holds the global irradiance, which most callers want. */
    public boolean isGlobal(String column) {
        return global != null && global.matcher(column).matches();
    }

    /** What a stamp means. {@link Field#withStamp} says it column by column. */
    public FormatFacts stamp(Stamp stated) {
        stamp = stated;
        return this;
    }

    /** What {@link #stamp(Stamp)} set. */
    public @Nullable Stamp stamp() {
        return stamp;
    }

    /** The order of day and month. */
    public FormatFacts dateOrder(DateOrder stated) {
        dateOrder = stated;
        return this;
    }

    /** What {@link #dateOrder(DateOrder)} set. */
    public @Nullable DateOrder dateOrder() {
        return dateOrder;
    }

    /** The cells of the stamp, as from {@code TimeParts.listed}, or with a parser of their own. */
    public FormatFacts time(@Nullable TimeColumns stated) {
        time = stated;
        return this;
    }

    /** What {@link #time(TimeColumns)} set. */
    public @Nullable TimeColumns time() {
        return time;
    }

    /** The value columns of a file without names. Data then start at the first row that has a time. */
    public FormatFacts fields(List<Field> stated) {
        fields = stated;
        return this;
    }

    /** What {@link #fields(List)} set. */
    public @Nullable List<Field> fields() {
        return fields;
    }

    /** Makes rows of cells out of the file's own, as for fixed widths or records of several lines. It is applied once to
     * the first rows and once to the whole file, so it keeps its state in the source that it returns. All cell indices
     * then refer to the new rows, each of which keeps the line that it starts on. */
    public FormatFacts records(UnaryOperator<RowSource> stated) {
        records = stated;
        return this;
    }

    /** Whether {@link #records(UnaryOperator)} was set. */
    public boolean hasRecords() {
        return records != null;
    }

    /** A file's rows as the format's records. */
    public RowSource recordsOf(RowSource rows) {
        return records == null ? rows : records.apply(rows);
    }

    /** What is added to every stamp, unless the caller says what a stamp means. */
    public FormatFacts shift(Duration stated) {
        shift = stated;
        return this;
    }

    /** What {@link #shift(Duration)} set. */
    public Duration shift() {
        return shift;
    }

    /** The decimal mark, for a file whose numbers leave it open; 0 for none. */
    public FormatFacts decimalMark(char stated) {
        decimalMark = stated;
        return this;
    }

    /** What {@link #decimalMark(char)} set. */
    public char decimalMark() {
        return decimalMark;
    }

    /** Gives each column that the header names its unit, flag, markers or meaning; null leaves a column out. */
    public FormatFacts columns(Function<Field, @Nullable Field> describe) {
        Function<Field, @Nullable Field> earlier = columns;
        columns = plain -> {
            Field field = earlier.apply(plain);
            return field == null ? null : describe.apply(field);
        };
        return this;
    }

    /** The unit of the columns whose names match a pattern, where the header gives none. */
    public FormatFacts unit(String names, String unit) {
        Pattern pattern = Pattern.compile(names, Pattern.CASE_INSENSITIVE);
        return columns(field ->
                field.unit().isEmpty() && pattern.matcher(field.name()).matches() ? field.withUnit(unit) : field);
    }

    /** A column as {@link #columns} describes it. */
    public @Nullable Field describe(Field field) {
        return columns.apply(field);
    }

    /** The site, in degrees north and east and in metres. Numbers that are no place on Earth give a note instead. */
    public FormatFacts site(double latitude, double longitude, double altitude) {
        site = HeaderEntries.site(latitude, longitude, altitude, notices::note);
        return this;
    }

    /** The site, if one was stated. */
    public @Nullable Site site() {
        return site;
    }

    /** Adds markers of missing values for all columns. {@link Field#withMissing} does so for one. */
    public FormatFacts missing(String... more) {
        markers.addAll(List.of(more));
        return this;
    }

    /** The markers that were added. */
    public List<String> markers() {
        return markers;
    }

    /** Reports something that the file doesn't say, or that its records showed; the parameters are those of {@link Notice#of}. */
    public FormatFacts assume(String code, String problem, String remedy, Object... values) {
        notices.note(code, problem, remedy, values);
        return this;
    }

    /** What was assumed. */
    public List<Notice> notices() {
        return notices.notices();
    }

    /** Adds what the header says. It has the last word on the zone and the date order, but not on the site. */
    public void complete(HeaderEntries entries, StampHints hints, Consumer<Notice> notes) {
        zone = hints.zone() != null ? hints.zone() : zone;
        dateOrder = hints.dateOrder() != null ? hints.dateOrder() : dateOrder;
        site = site != null ? site : entries.site(notes);
        decimalMark = entries.decimalMark() != 0 ? entries.decimalMark() : decimalMark;
        markers.addAll(entries.missingMarkers());
    }
}
