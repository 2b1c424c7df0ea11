package io.github.sunramp.io.internal.read;

import io.github.sunramp.io.DateOrder;
import io.github.sunramp.io.internal.grid.StrayStamps;
import io.github.sunramp.io.internal.grid.Timeline;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.HeaderWords;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.text.RepairLog.Repair;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.io.internal.time.ParsedStamp;
import io.github.sunramp.io.internal.time.StampText;
import io.github.sunramp.io.internal.time.ZoneNames;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.internal.LabelText;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts the stamps of one file on a timeline, in the zone, the date order and the year that hold for them. */
final class StampReader {
    private static final Repair LEAP_DAY =
            Repair.of("leap-day-dropped", "rows of 29 February dropped, which the given year lacks", "");

    private static final Pattern ZONE_COLUMN = Pattern.compile(HeaderWords.ZONE_LABEL);

    private final TableShape shape;
    private final ReadOptions options;
    private final RecordClock clock;
    private final RepairLog repairs;
    private final @Nullable DateOrder dateOrder;
    private final @Nullable ZoneId zone;
    private final boolean closing;
    private final boolean shortYears;
    private final boolean standard;
    private final long moved;
    private boolean zoneUsed;

    StampReader(TableShape shape, ReadOptions options, RecordClock clock, FilePosition file, RepairLog repairs) {
        this.shape = shape;
        this.options = options;
        this.clock = clock;
        this.repairs = repairs;
        this.dateOrder =
                options.dateOrder != null ? options.dateOrder : shape.format().dateOrder();
        ZoneId known = options.stampZone != null
                ? options.stampZone
                : shape.format().zone() != null ? shape.format().zone() : options.zone;
        this.closing = options.stamp != null
                ? options.stamp == Stamp.INTERVAL_END
                : shape.fields().stream().anyMatch(field -> field.stamp() == Stamp.INTERVAL_END);
        Row first = shape.sample().get(0);
        String text = shape.time().text(first);
        FilePosition here = file.at(first.number()).quoting(text);
        this.standard = options.stampZone == null
                && shape.format().zone() == null
                && shape.format().isStandardTime();
        this.zone = known == null ? null : standard ? standardOffset(known, first) : known.normalized();
        this.moved = options.stamp == null ? shape.format().shift().toNanos() : 0;
        if (moved != 0) {
            repairs.note(
                    "stamps-shifted",
                    "moved the stamps {shift} {direction}, to the time at which the header says that the irradiance holds",
                    "`withStamp` takes them as written",
                    shape.format().shift().abs(),
                    moved > 0 ? "later" : "earlier");
        }
        this.shortYears = dateOrder == null
                && options.timeFormat == null
                && !shape.time().hasYearFirst()
                && StampText.hasShortYear(text);
        if (shape.time().parser().lacksYear() && options.year == null) {
            throw here.refusal("year-absent", "has no year", "give one with `withYear`");
        }
        if (shortYears && text.matches("\\d\\d-\\d.*")) {
            throw here.refusal(
                    "year-position-ambiguous",
                    "may start with the year, the day or the month",
                    StrayStamps.SETTLE_YEAR);
        }
        if (shortYears) {
            repairs.note(
                    "short-years-assumed", "read the last two digits of each date as its year, from 1970 to 2069", "");
        }
        if (shape.time().assumption() != null) {
            repairs.note(shape.time().assumption());
        }
    }

    private ZoneId standardOffset(ZoneId given, Row first) {
        ParsedStamp stamp = Objects.requireNonNull(shape.time().parse(first));
        ZoneOffset offset = given.getRules().getStandardOffset(ParsedStamp.instant(stamp.either()));
        if (!offset.equals(given.normalized())) {
            repairs.note(
                    "standard-time-assumed",
                    "read the stamps at {offset}, the standard time of {zone}, which this format keeps all year",
                    "`withStampZone` names another zone",
                    offset.getId(),
                    given.getId());
        }
        return offset;
    }

    /** The stamp in the caller's year, if one is given; null for a row to drop. */
    @Nullable
    ParsedStamp inYear(ParsedStamp stamp, FilePosition here) {
        ParsedStamp inYear =
                options.year == null || shape.time().parser().lacksYear() ? stamp : stamp.inYear(options.year, closing);
        repairs.count(LEAP_DAY, inYear == null ? 1 : 0, here);
        return inYear;
    }

    /** Adds a stamp, and gives the nanoseconds that were taken off it. */
    long add(ParsedStamp stamp, String text, Timeline timeline, FilePosition here) {
        boolean carried = stamp.offset() != ParsedStamp.LOCAL;
        ZoneId written = carried ? ZoneOffset.ofTotalSeconds(stamp.offset()) : localZone(text, here);
        clock.add(written, carried, here);
        if (shortYears) {
            clock.addShortYear(text, here);
        }
        long shift = (written instanceof ZoneOffset offset ? offset.getTotalSeconds() * ParsedStamp.SECOND : 0) - moved;
        timeline.add(stamp, shift, dateOrder, text, here);
        return shift;
    }

    private ZoneId localZone(String text, FilePosition here) {
        if (zone == null) {
            throw here.quoting(text)
                    .refusal(
                            "zone-absent",
                            "has no time zone, and the header names none",
                            "give the zone of the stamps with `withZone`, such as UTC, -07:00 or Europe/Berlin");
        }
        if (!zoneUsed
                && !standard
                && options.stampZone == null
                && options.zone != null
                && !zone.equals(options.zone.normalized())) {
            repairs.note(
                    "header-zone-used",
                    "read the stamps in the header's zone {zone}, not in {given}",
                    "`withStampZone` overrules the header",
                    zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId(),
                    options.zone.getId());
        }
        if (!zoneUsed && options.stampZone == null) {
            compareWithZoneColumn(zone);
        }
        zoneUsed = true;
        return zone;
    }

    /** Such a column often gives only the site's standard time, so it does not decide. */
    private void compareWithZoneColumn(ZoneId used) {
        Row first = shape.sample().get(0);
        Instant time = ParsedStamp.instant(
                Objects.requireNonNull(shape.time().parse(first)).either());
        for (int cell = 0; cell < Math.min(shape.names().size(), Row.MAX_SEARCHED); cell++) {
            ZoneId stated =
                    ZONE_COLUMN.matcher(LabelText.key(shape.names().get(cell))).matches()
                            ? ZoneNames.ofEntry(first.cell(cell))
                            : null;
            if (stated != null
                    && !stated.getRules().getOffset(time).equals(used.getRules().getOffset(time))) {
                repairs.note(
                        "zone-column-differs",
                        "read the stamps in {zone}, though the column \"{column}\" says {stated}",
                        "if that is their zone, give it with `withStampZone`",
                        used.getId(),
                        LabelText.shortened(shape.names().get(cell)),
                        LabelText.shortened(first.cell(cell)));
            }
        }
    }
}
