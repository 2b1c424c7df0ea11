package io.github.sunramp.io;

import io.github.sunramp.io.internal.text.FileFault;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.HeaderWords;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.value.ValueColumn;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.Site;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gathers the rows of one file or of several, and makes the result of them. */
final class Collector {
    private static final int MAX_REPEATS = 50_000;

    private final ReadOptions options;
    private final FilePosition source;
    private final RepairLog repairs = new RepairLog();
    private final Timeline timeline = new Timeline();
    private final Map<String, ValueColumn> columns = new LinkedHashMap<>();
    private final Set<String> named = new HashSet<>();
    private final Set<String> offered = new LinkedHashSet<>();
    private final Map<String, String> units = new HashMap<>();
    private final Set<ZoneId> zones = new LinkedHashSet<>();
    private final Map<Character, Character> marksBySeparator = new HashMap<>();
    private boolean localStamps;
    private boolean shortYears;
    private @Nullable Site site;
    private @Nullable Stamp stamp;

    Collector(ReadOptions options, FilePosition source) {
        this.options = options;
        this.source = source;
    }

    static double heapBudget() {
        return 0.95 * Runtime.getRuntime().maxMemory();
    }

    RepairLog repairs() {
        return repairs;
    }

    Timeline timeline() {
        return timeline;
    }

    /** Takes note of a file's header, and gives the column for each of its fields that is wanted. */
    Map<Field, ValueColumn> startFile(Shape shape, FilePosition file) {
        timeline.startFile(file);
        site = agreed(site, shape.facts().site(), "site", file);
        stamp = agreed(stamp, shape.facts().stamp(), "kind of stamp", file);
        List<String> names = shape.fields().stream().map(Field::name).toList();
        offered.addAll(names);
        Set<Integer> wanted = options.columns.stream()
                .map(name -> HeaderWords.find(names, name))
                .collect(Collectors.toSet());
        List<String> known = List.copyOf(columns.keySet());
        Set<String> own = new HashSet<>(names);
        Map<Field, ValueColumn> targets = new LinkedHashMap<>();
        for (int f = 0; f < names.size(); f++) {
            Field field = shape.fields().get(f);
            if (wanted.isEmpty() || wanted.contains(f)) {
                int alike = columns.containsKey(field.name()) ? -1 : HeaderWords.find(known, field.name());
                String name = alike >= 0 && own.add(known.get(alike)) ? known.get(alike) : field.name();
                targets.put(field, columns.computeIfAbsent(name, ValueColumn::new));
                if (field.named()) {
                    named.add(name);
                }
                if (!field.unit().isEmpty()) {
                    agreed(units.putIfAbsent(name, field.unit()), field.unit(), "unit", file.in(name));
                }
            }
        }
        if (columns.size() > TimeSeriesTable.MAX_COLUMNS) {
            throw file.fault(
                    "the files have more than the limit of " + TimeSeriesTable.MAX_COLUMNS + " columns",
                    "choose some with withColumns (--column)");
        }
        if (file.equals(source)) {
            requireWanted();
        }
        return targets;
    }

    /** Notes a zone in which stamps are written. Those of a region stay local until the end, so they mix with no other. */
    void addZone(ZoneId zone, FilePosition place) {
        if (zones.add(zone) && zones.size() > 1 && zones.stream().anyMatch(other -> !(other instanceof ZoneOffset))) {
            throw place.fault(
                    "some stamps carry an offset or a header's zone, and others are in another zone: " + zones,
                    "write all stamps in one way");
        }
    }

    void noteLocalStamps() {
        localStamps = true;
    }

    void noteShortYears() {
        shortYears = true;
    }

    /** The decimal mark of the last file with that separator that showed one; 0 if none did. */
    char decimalMark(char separator) {
        return marksBySeparator.getOrDefault(separator, (char) 0);
    }

    void noteDecimalMark(char separator, char mark) {
        if (mark != 0) {
            marksBySeparator.put(separator, mark);
        }
    }

    /** Refuses in good time what could only end in a refusal. */
    void checkLimits(FilePosition place) {
        List<String> filled = columns.values().stream()
                .filter(ValueColumn::hasNumbers)
                .map(ValueColumn::name)
                .toList();
        if (options.singleColumn && options.columns.isEmpty() && filled.size() > 1) {
            throw severalColumns(filled);
        }
        if (timeline.size() > TimeSeries.MAX_SIZE) {
            throw place.fault(
                    "the rows are over the limit of " + TimeSeries.MAX_SIZE + " a series", "split the record");
        }
        if (timeline.repeatsAtEnd() > MAX_REPEATS) {
            throw place.fault(
                    "the same stamp stands in more than the limit of " + MAX_REPEATS + " rows in a row",
                    "check that the file has one row for each time");
        }
        if ((double) timeline.size() * filled.size() * Double.BYTES + timeline.bytes() > heapBudget()) {
            throw place.heapFault();
        }
    }

    ReadResult finish() {
        requireWanted();
        List<ValueColumn> kept = valueColumns();
        Runs times = timeline.finish(repairs);
        Optional<ZoneId> zone = zones.size() == 1 ? zones.stream().findFirst() : Optional.empty();
        long offset = zone.orElse(null) instanceof ZoneOffset fixed ? fixed.getTotalSeconds() * Moment.SECOND : 0;
        Strays.refuseTwelveHourClock(times, offset, timeline::place);
        if (shortYears) {
            Strays.refuseYearsForDays(times, timeline::place);
        }
        if (zone.isPresent() && !(zone.get() instanceof ZoneOffset)) {
            times = LocalClock.toInstants(times, zone.get(), timeline::place, repairs);
        }
        Order order = Order.of(times, timeline::place, repairs);
        Grid grid = Grid.through(order.times(), options.step, source);
        Strays.refuse(times, order, grid, kept.size(), timeline::place);
        if (localStamps && zone.orElse(null) instanceof ZoneOffset) {
            LocalClock.reportChanges(times, offset, grid.step(), timeline::place, repairs);
        }
        Stamp meaning = options.stamp != null ? options.stamp : Objects.requireNonNullElse(stamp, Stamp.INSTANT);
        TimeSeriesTable table = new Placement(order, grid, kept, timeline::place, repairs).toTable(meaning);
        Map<String, String> keptUnits = new LinkedHashMap<>();
        table.names().stream().filter(units::containsKey).forEach(name -> keptUnits.put(name, units.get(name)));
        return new ReadResult(table, Optional.ofNullable(site), zone, keptUnits, repairs.list());
    }

    private void requireWanted() {
        List<String> names = List.copyOf(columns.keySet());
        for (String name : options.columns) {
            if (HeaderWords.find(names, name) < 0) {
                throw source.fault(
                        "there is no column \"" + name + "\"",
                        "choose one of these with withColumns (--column): " + FilePosition.listed(offered));
            }
        }
    }

    private List<ValueColumn> valueColumns() {
        List<ValueColumn> all = List.copyOf(columns.values());
        List<String> names = List.copyOf(columns.keySet());
        List<ValueColumn> kept = options.columns.stream()
                .map(name -> all.get(HeaderWords.find(names, name)))
                .distinct()
                .toList();
        if (kept.isEmpty()) {
            boolean onlyFilled = options.singleColumn && all.stream().anyMatch(ValueColumn::hasNumbers);
            kept = all.stream()
                    .filter(column ->
                            column.hasNumbers() || (!onlyFilled && !column.isText() && named.contains(column.name())))
                    .toList();
            List<ValueColumn> texts = all.stream().filter(ValueColumn::isText).toList();
            if (!texts.isEmpty() && kept.stream().noneMatch(ValueColumn::hasNumbers)) {
                texts.get(0).requireNumbers(repairs);
            }
            if (!texts.isEmpty()) {
                repairs.note("columns of text left out: "
                        + FilePosition.listed(
                                texts.stream().map(ValueColumn::name).toList()));
            }
            if (options.singleColumn && kept.size() > 1) {
                throw severalColumns(kept.stream().map(ValueColumn::name).toList());
            }
        }
        if (kept.isEmpty()) {
            throw source.fault(
                    "there are stamps but no column of values",
                    "check the export, or name the separator with withSeparator (--separator)");
        }
        kept.forEach(column -> column.requireNumbers(repairs));
        return kept;
    }

    private FileFault severalColumns(List<String> names) {
        return source.fault(
                "there are " + names.size() + " value columns",
                "choose one with withColumns (--column): " + FilePosition.listed(names));
    }

    private static <T> @Nullable T agreed(@Nullable T earlier, @Nullable T stated, String what, FilePosition place) {
        if (earlier != null && stated != null && !earlier.equals(stated)) {
            throw place.fault(
                    stated.toString(),
                    "is not the " + what + " of the files before it, " + earlier,
                    "read only files that belong together");
        }
        return stated == null ? earlier : stated;
    }
}
