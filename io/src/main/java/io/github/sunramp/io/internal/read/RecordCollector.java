package io.github.sunramp.io.internal.read;

import io.github.sunramp.io.internal.format.FormatFacts;
import io.github.sunramp.io.internal.grid.GridBuilder;
import io.github.sunramp.io.internal.grid.RetryHints;
import io.github.sunramp.io.internal.grid.RowStore;
import io.github.sunramp.io.internal.grid.Timeline;
import io.github.sunramp.io.internal.table.Field;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.HeaderWords;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.text.RepairLog.Repair;
import io.github.sunramp.io.internal.time.ParsedStamp;
import io.github.sunramp.io.internal.value.ValueColumn;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.Site;
import java.time.Duration;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gathers the rows of one file or of several, and hands them to the grid: at the end, or block by block. */
final class RecordCollector {
    private static final int MAX_REPEATS = 50_000;
    /** Small enough to stay in the processor's cache on the way to the caller's feed. */
    private static final int BLOCK_VALUES = 1 << 16;

    private static final int LEAST_BLOCK_ROWS = 256;

    private final ReadOptions options;
    private final FilePosition source;
    private final RetryHints hints;
    private final @Nullable Consumer<Reading> earlierPieces;
    private final RepairLog repairs = new RepairLog();
    private final RecordClock clock = new RecordClock();
    private final KeyDetector keys;
    private final KeySpellings spellings = new KeySpellings(repairs);
    private final ColumnCatalog catalog;
    private final GridBuilder grid;
    private final Map<String, RowStore> stores = new LinkedHashMap<>();
    private final Map<Character, Character> marksBySeparator = new HashMap<>();
    private @Nullable Site site;
    private FormatFacts format = new FormatFacts("");
    private int columns = 1;
    /** What the pieces so far have said about the record; null before the first. */
    private @Nullable RecordLabels labelsSoFar;

    private @Nullable Reading lastPiece;
    private @Nullable Stamp likelyStamp;

    /** With a consumer, all pieces but the last go to it as they are read. */
    RecordCollector(
            ReadOptions options, FilePosition source, RetryHints hints, @Nullable Consumer<Reading> earlierPieces) {
        this.options = options;
        this.source = source;
        this.hints = hints;
        this.earlierPieces = earlierPieces;
        this.keys = new KeyDetector(options.splitBy);
        this.catalog = new ColumnCatalog(options, source);
        this.grid = new GridBuilder(options.step, options.hold, keys::causeOfRepeats, hints, source, repairs);
    }

    RepairLog repairs() {
        return repairs;
    }

    RecordClock clock() {
        return clock;
    }

    /** The key that a row belongs to. */
    String keyOf(String spelling, ParsedStamp stamp, FilePosition place) {
        return spellings.of(spelling, stamp, place);
    }

    KeyDetector keys() {
        return keys;
    }

    /** Takes note of a file's header, and gives the record's name for each of the fields that is wanted. */
    Map<Field, String> startFile(TableShape shape, List<Field> fields, FilePosition file) {
        site = ColumnCatalog.agreed(site, shape.format().site(), "site", file);
        format = format.name().isEmpty() ? shape.format() : format;
        keys.startFile(shape, file);
        return catalog.match(fields, file, repairs);
    }

    /** The store of a key, ready for its rows of another file. */
    RowStore store(String key, int width, FilePosition file) {
        RowStore store = stores.computeIfAbsent(key, unused -> new RowStore());
        columns = Math.max(columns, width);
        if ((long) stores.size() * columns > TimeSeriesTable.MAX_COLUMNS) {
            throw ColumnCatalog.tooMany(file);
        }
        store.timeline().startFile(file);
        return store;
    }

    /** The decimal mark of the last file with that separator that showed one; 0 if none did. */
    char decimalMark(char separator) {
        return marksBySeparator.getOrDefault(separator, (char) 0);
    }

    void endFile(char separator, char mark) {
        if (mark != 0) {
            marksBySeparator.put(separator, mark);
        }
        convertUnits();
        checkLimits(source);
        if (hasBlock()) {
            handOverBlock();
        }
    }

    /** Refuses in good time what could only end in a refusal. */
    void checkLimits(FilePosition place) {
        double bytes = 0;
        for (RowStore store : stores.values()) {
            Timeline timeline = store.timeline();
            List<String> filled = store.columns().values().stream()
                    .filter(ValueColumn::hasNumbers)
                    .map(ValueColumn::name)
                    .toList();
            if (options.singleColumn && options.columns.isEmpty() && options.splitBy.isEmpty() && filled.size() > 1) {
                throw keys.causeOfRepeats().orElse(ColumnChoice.several(filled, format, source));
            }
            if (timeline.size() > TimeSeries.MAX_SIZE) {
                throw place.refusal(
                        "too-many-rows",
                        "the rows are over the limit of {limit} a series",
                        "split the record",
                        TimeSeries.MAX_SIZE);
            }
            if (timeline.repeatsAtEnd() > MAX_REPEATS) {
                throw place.refusal(
                        "stamp-stuck",
                        "the same stamp stands in more than the limit of {limit} rows in a row",
                        "check that the file has one row for each time",
                        MAX_REPEATS);
            }
            bytes += (double) timeline.size() * filled.size() * Double.BYTES + timeline.bytes();
        }
        if (!RowStore.fitsHeap(bytes)) {
            throw place.heapFault();
        }
    }

    /** Whether enough rows wait whose stamps no later row can change. */
    boolean hasBlock() {
        RowStore store = stores.get("");
        return earlierPieces != null
                && store != null
                && store.timeline().size() >= blockRows()
                && store.timeline().isSettled()
                && clock.isSettled();
    }

    /** Hands over all but the last few rows. Their decimal marks must be settled. */
    void handOverBlock() {
        RowStore store = Objects.requireNonNull(stores.get(""));
        // A wanted column may be one that only later files have.
        if (!options.columns.stream()
                        .allMatch(name -> HeaderWords.findWithoutUnit(
                                        List.copyOf(store.columns().keySet()), name)
                                >= 0)
                && labelsSoFar == null) {
            return;
        }
        ColumnChoice choice = ColumnChoice.of(stores, catalog, options);
        int cut = store.cut(clock.settled());
        if (cut > 0 && !choice.kept().isEmpty()) {
            convertUnits();
            placeNext(store.splitOff(cut), choice, false);
        }
    }

    /** The whole record, or its last piece. */
    Reading finish() {
        if (stores.isEmpty()) {
            throw source.refusal(
                    "folder-without-data",
                    "no file here has rows with a time",
                    "give a file, or the folder that holds the daily files");
        }
        keys.finish(repairs);
        ColumnChoice choice = ColumnChoice.of(stores, catalog, options);
        choice.confirm(options, format, source, repairs);
        catalog.reportAbsent(
                choice.kept().stream()
                        .map(column -> column.values().name())
                        .distinct()
                        .toList(),
                repairs);
        if (labelsSoFar == null) {
            placeAll(choice);
        } else {
            placeNext(Objects.requireNonNull(stores.get("")), choice, true);
        }
        options.progress.accept(1);
        return Objects.requireNonNull(lastPiece);
    }

    private int blockRows() {
        return Math.max(LEAST_BLOCK_ROWS, BLOCK_VALUES / columns);
    }

    private void convertUnits() {
        stores.values()
                .forEach(store -> store.columns()
                        .values()
                        .forEach(column -> column.convert(store.timeline().size())));
    }

    private void placeAll(ColumnChoice choice) {
        Map<String, RowStore> chosen = new LinkedHashMap<>();
        for (ColumnChoice.Chosen column : choice.kept()) {
            Timeline timeline = Objects.requireNonNull(stores.get(column.key())).timeline();
            chosen.computeIfAbsent(column.key(), key -> new RowStore(timeline, new LinkedHashMap<>()))
                    .columns()
                    .put(column.name(), column.values());
        }
        chosen.values()
                .forEach(store ->
                        stores.values().forEach(other -> store.timeline().adoptOrder(other.timeline())));
        try {
            grid.placeAll(List.copyOf(chosen.values()), clock.settled(), output(labels(choice)));
        } catch (IllegalArgumentException e) {
            throw source.fault(e);
        }
    }

    private void placeNext(RowStore rows, ColumnChoice choice, boolean last) {
        RecordLabels labels = labels(choice);
        if (labelsSoFar != null && !labels.equals(labelsSoFar)) {
            throw labels.zone().equals(labelsSoFar.zone()) ? hints.restartWhole() : hints.restartWithMixedOffsets();
        }
        labelsSoFar = labels;
        Map<String, ValueColumn> kept = new LinkedHashMap<>();
        choice.kept().forEach(column -> kept.put(column.name(), rows.column(column.name())));
        grid.placeNext(new RowStore(rows.timeline(), kept), clock.settled(), last, 2 * blockRows(), output(labels));
    }

    private RecordLabels labels(ColumnChoice choice) {
        Optional<ZoneId> zone = Optional.ofNullable(
                hints.hasMixedOffsets() ? null : clock.settled().zone());
        return RecordLabels.of(choice, catalog, options.stamp, Optional.ofNullable(site), zone, format.name(), repairs);
    }

    /** Energy is taken as stamped at its interval's end, as meters do, but for daily sums or a start at midnight. */
    private Stamp likelyStamp(TimeSeries first) {
        return first.step().compareTo(Duration.ofDays(1)) >= 0 || clock.isMidnight(first.start())
                ? Stamp.INTERVAL_START
                : Stamp.INTERVAL_END;
    }

    private GridBuilder.Output output(RecordLabels labels) {
        return (series, last) -> {
            if (likelyStamp == null) {
                likelyStamp = likelyStamp(series.values().iterator().next());
            }
            Reading piece = labels.reading(series, likelyStamp, last ? repairs.notices() : List.of(), last);
            if (last) {
                lastPiece = piece;
            } else {
                Objects.requireNonNull(earlierPieces).accept(piece);
            }
        };
    }

    /** Joins keys that differ only in letter case, where one takes over from the other. Side by side, they are two. */
    private static final class KeySpellings {
        private static final Repair JOINED =
                Repair.of("key-spellings-joined", "keys joined to an earlier one that differs only in letter case", "");

        private final RepairLog repairs;
        private final Map<String, Key> bySpelling = new HashMap<>();
        private final Map<String, Key> byLetters = new HashMap<>();

        private static final class Key {
            private final String name;
            private long first = Long.MAX_VALUE;
            private long last = Long.MIN_VALUE;

            Key(String name) {
                this.name = name;
            }
        }

        KeySpellings(RepairLog repairs) {
            this.repairs = repairs;
        }

        String of(String spelling, ParsedStamp stamp, FilePosition place) {
            long time = stamp.either();
            Key key = bySpelling.get(spelling);
            if (key == null) {
                Key fresh = new Key(spelling);
                Key alike = byLetters.putIfAbsent(spelling.toLowerCase(Locale.ROOT), fresh);
                boolean takesOver =
                        alike != null && alike.first < alike.last && (time > alike.last || time < alike.first);
                repairs.count(JOINED, takesOver ? 1 : 0, place);
                key = alike != null && takesOver ? alike : fresh;
                bySpelling.put(spelling, key);
            }
            key.first = Math.min(key.first, time);
            key.last = Math.max(key.last, time);
            return key.name;
        }
    }
}
