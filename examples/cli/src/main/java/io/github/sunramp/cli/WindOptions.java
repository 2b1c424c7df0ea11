package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.io.DataFileException;
import io.github.sunramp.io.ReadResult;
import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read the file of a cloud schedule, where its names do not say. */
final class WindOptions {
    private static final Map<String, String> OPTIONS = Map.of("withZone", "--wind-zone");
    private static final Pattern LEVELS = Pattern.compile("(?i).*(lev|isobaric|pressure).*");
    private static final Map<String, String> UNITS = Map.of(
            "m/s", "m/s", "0.1m/s", "0.1 m/s", "km/h", "km/h", "knots", "knots", "kt", "knots", "kn", "knots", "mph",
            "mph");

    @Option(names = "--wind-speed-column", paramLabel = "NAME", description = "The schedule's column of speeds.")
    @Nullable
    String speed;

    @StandsFor(value = "ofWindsFrom", as = "--wind-speed-column and --wind-from-column")
    @Option(names = "--wind-from-column", paramLabel = "NAME", description = "Its degrees that the wind comes from.")
    @Nullable
    String from;

    @StandsFor("ofWindsToward")
    @Option(
            names = "--wind-toward-column",
            paramLabel = "NAME",
            description = "Its degrees that the wind blows toward.")
    @Nullable
    String toward;

    @StandsFor("ofWindComponents")
    @Option(
            names = "--wind-components",
            paramLabel = "U,V",
            split = ",",
            hideParamSyntax = true,
            description = "Its columns of eastward and northward wind.")
    List<String> components = new ArrayList<>();

    @Option(names = "--wind-level", paramLabel = "HPA", description = "Its pressure level (default: nearest 850).")
    @Nullable
    Double level;

    @Option(names = "--wind-unit", paramLabel = "UNIT", description = "Of its speeds: m/s, km/h, knots, mph or 0.1m/s.")
    @Nullable
    String unit;

    @Option(names = "--wind-zone", paramLabel = "Z", description = "Of its stamps that carry none (default: --zone).")
    @Nullable
    ZoneId zone;

    void requireNone() {
        if (!components.isEmpty()
                || Stream.of(speed, from, toward, level, unit, zone).anyMatch(Objects::nonNull)) {
            throw new IllegalArgumentException(
                    "the --wind options describe a file of winds; give it with --cloud-schedule");
        }
    }

    CloudSchedule read(Path file, @Nullable ZoneId recordZone, Terminal terminal) {
        check();
        ReadResult result = readWinds(file, recordZone);
        CloudSchedule schedule;
        try {
            schedule = schedule(labelled(result));
        } catch (IllegalArgumentException e) {
            // Elsewhere in a run, the same call is about the record's own unit.
            throw Notice.from(e)
                    .filter(notice -> notice.code().equals("wind-unit-unknown"))
                    .map(notice -> new IllegalArgumentException(notice.message(call -> "--wind-unit")))
                    .orElse(e);
        }
        if (!schedule.notes().isEmpty()) {
            result.notices().stream()
                    // The record's zone was only a fallback, so it is no news that the file has its own.
                    .filter(notice -> zone != null || !notice.code().equals("header-zone-used"))
                    .filter(notice -> !notice.code().matches("format-recognised|stamps-differ-by-column|era5-.*"))
                    .forEach(notice -> terminal.note(
                            "note: in the winds, " + SideFile.spell(notice, OPTIONS, SideFile.CLEAN_COPY)));
            if (zone == null && recordZone != null && isLocal(result, recordZone)) {
                terminal.note("note: the winds' stamps are read in the record's zone, " + recordZone
                        + "; if they are in another, such as UTC, give it with --wind-zone");
            }
            terminal.inform(schedule.notes());
            terminal.note("note: the winds run from " + schedule.motions().firstKey() + " to "
                    + schedule.motions().lastKey());
        }
        terminal.warn(schedule.notices());
        return schedule;
    }

    private static boolean isLocal(ReadResult winds, ZoneId recordZone) {
        return winds.format().isEmpty()
                && !recordZone.normalized().equals(ZoneOffset.UTC)
                && winds.zone().equals(Optional.of(recordZone.normalized()));
    }

    private ReadResult readWinds(Path file, @Nullable ZoneId recordZone) {
        ZoneId stamps = zone == null ? recordZone : zone;
        TimeSeriesReader reader = stamps == null
                ? TimeSeriesReader.create()
                : TimeSeriesReader.create().withZone(stamps);
        try {
            ReadResult result = read(reader, file);
            // ERA5's file does not state its zone, so this option may still say that someone has moved its stamps.
            return zone != null && isEra5(result) && !zone.normalized().equals(ZoneOffset.UTC)
                    ? read(reader.withStampZone(zone), file)
                    : result;
        } catch (DataFileException e) {
            throw SideFile.refusal(e, OPTIONS, SideFile.CLEAN_COPY);
        }
    }

    private static boolean isEra5(ReadResult result) {
        return result.format().equals(Optional.of("ERA5"));
    }

    private void check() {
        if (!components.isEmpty() && components.size() != 2) {
            throw new IllegalArgumentException("--wind-components is " + components + "; give two columns, as in u,v");
        }
        if (Stream.of(speed != null, level != null, !components.isEmpty())
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new IllegalArgumentException(
                    "--wind-speed-column, --wind-components and --wind-level each choose the wind; give one of them");
        }
        if (from != null && toward != null) {
            throw new IllegalArgumentException("--wind-from-column contradicts --wind-toward-column; leave one out");
        }
        if (speed == null && (from != null || toward != null)) {
            throw new IllegalArgumentException(
                    "a column of directions needs one of speeds; give --wind-speed-column too");
        }
    }

    private CloudSchedule schedule(TimeSeriesTable table) {
        if (!components.isEmpty()) {
            return CloudSchedule.ofWindComponents(table.column(components.get(0)), table.column(components.get(1)));
        }
        if (speed == null) {
            return level == null ? CloudSchedule.ofWinds(table) : CloudSchedule.ofWindsAt(table, level);
        }
        if (from != null) {
            return CloudSchedule.ofWindsFrom(table.column(speed), table.column(from));
        }
        return toward == null
                ? CloudSchedule.ofWinds(table.select(List.of(speed)))
                : CloudSchedule.ofWindsToward(table.column(speed), table.column(toward));
    }

    private TimeSeriesTable labelled(ReadResult result) {
        Map<String, TimeSeries> columns = new LinkedHashMap<>();
        for (String name : result.table().names()) {
            TimeSeries column = result.table().column(name).withName(name);
            // ERA5's winds are those of an instant, even in a table with sums of radiation.
            column = isEra5(result) ? column.withStamp(Stamp.INSTANT) : column;
            String said = unit == null ? result.units().get(name) : Spellings.choice("--wind-unit", unit, UNITS);
            columns.put(name, said == null ? column : column.withUnit(said));
        }
        return TimeSeriesTable.of(columns);
    }

    private static ReadResult read(TimeSeriesReader reader, Path file) {
        try {
            return reader.read(file);
        } catch (DataFileException e) {
            // One row has no step and airports report at odd minutes, but a schedule needs no step.
            if (e.remedy().contains("withStep")) {
                return readOnFineGrid(reader, file);
            }
            // With a row for each pressure level, each gets columns such as 850:u, among which the schedule chooses.
            Optional<String> levels = Notice.from(e)
                    .filter(notice -> notice.code().equals("several-records"))
                    .map(notice -> String.valueOf(notice.values().get("key")))
                    .filter(LEVELS.asMatchPredicate());
            return reader.withSplitBy(levels.orElseThrow(() -> e)).read(file);
        }
    }

    /** A grid of seconds would not hold a year of airport reports, and one of minutes would move other stamps. */
    private static ReadResult readOnFineGrid(TimeSeriesReader reader, Path file) {
        TimeSeriesReader seconds = reader.withStep(Duration.ofSeconds(1));
        try {
            ReadResult minutes = reader.withStep(Duration.ofMinutes(1)).read(file);
            return minutes.table().names().contains("speed_m_s") ? seconds.read(file) : minutes;
        } catch (DataFileException e) {
            return seconds.read(file);
        }
    }
}
