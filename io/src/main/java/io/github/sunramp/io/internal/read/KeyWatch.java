package io.github.sunramp.io.internal.read;

import io.github.sunramp.io.internal.grid.Timeline;
import io.github.sunramp.io.internal.table.Field;
import io.github.sunramp.io.internal.text.FileFault;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.HeaderWords;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.io.internal.time.ParsedStamp;
import io.github.sunramp.io.internal.time.StampText;
import io.github.sunramp.io.internal.value.MissingMarkers;
import io.github.sunramp.io.internal.value.NumberReader;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Watches the columns that may be a key, such as a plant or a sensor, so that two records are never joined as one. A key
 * shows by its name, by values that take turns, or by changing where the time starts again.
 */
final class KeyWatch {
    private static final String THING =
            "(sensor|entity|channel|variable|field|parameter|metric|measurement|device|plant|site|station|stations|inverter|meter|system|source|logger|array|string|asset|location|series|tag|topic|anlage|wechselrichter|z\u00e4hler|kanal|standort|planta|impianto|centrale)";
    private static final String ID = "(id|key|code|no|nr|number)";
    /** Text under such a name is a key. "Source" alone often tells how a value was obtained. */
    private static final Pattern KEY_OF_TEXT = Pattern.compile(
            "(?!source$)" + THING + "(" + ID + "|name)?|id|name|key|friendlyname|statisticid|duid|pod|mpan|nmi");

    private static final Pattern KEY_OF_NUMBERS = Pattern.compile(THING + ID + "|stn|wban(no)?|ssid|mpan|nmi");
    private static final Pattern POSSIBLE_KEY = Pattern.compile(THING + "|.*(id|serial|serialnumber)|sn|key|name|unit");
    private static final Pattern STATUS = Pattern.compile(
            ".*(status|state|zustand|mode|flag|quality|comment|note|remark|weather|condition|sky|direction|dir$|error|alarm|event|dst|zone|day|week|month|hour|period|interval|time|file).*|qc|q");
    private static final int ENOUGH = 20;
    /** A longer cycle under an unknown name is more likely one of weekdays or hours. */
    private static final int MOST_IN_TURN = 6;

    private final Map<String, Suspect> suspects = new LinkedHashMap<>();
    private final Map<Integer, Suspect> watched = new LinkedHashMap<>();
    private @Nullable TableShape watchedShape;

    /** A column's changes so far, and how many of them came where the time stood still or turned round. */
    private static final class Suspect {
        private final String name;
        private final boolean namedAsKey;
        private final boolean status;
        private String value = "";
        private @Nullable FilePosition firstChange;
        private long changes;
        private long turns;
        private long restarts;

        Suspect(String name, boolean namedAsKey) {
            this.name = name;
            this.namedAsKey = namedAsKey;
            this.status = STATUS.matcher(HeaderWords.key(name)).matches();
        }

        FileFault refusal() {
            return Objects.requireNonNull(firstChange)
                    .refusal(
                            "several-records",
                            "is not the \"{key}\" of the rows before it, so the rows belong to several series",
                            "give each its own column with `withSplitBy` {key}",
                            name);
        }
    }

    /** Picks the columns of a file to watch, and refuses it if their values take turns from the start. */
    void startFile(TableShape shape, FilePosition file) {
        if (shape.equals(watchedShape)) {
            return;
        }
        watchedShape = shape;
        watched.clear();
        for (Field field : shape.fields()) {
            if (field.index() >= Row.MAX_SEARCHED) {
                continue;
            }
            List<String> cells = shape.sample().stream()
                    .map(row -> row.cell(field.index()))
                    .filter(cell -> !MissingMarkers.USUAL.has(cell))
                    .toList();
            String name = HeaderWords.key(field.name());
            boolean text = !cells.isEmpty()
                    && cells.stream()
                            .noneMatch(cell -> NumberReader.isQuantity(cell)
                                    || StampText.parse(cell) != null
                                    || StampText.isClock(cell));
            boolean namedAsKey =
                    (text ? KEY_OF_TEXT : KEY_OF_NUMBERS).matcher(name).matches();
            boolean whole = !text
                    && (namedAsKey || POSSIBLE_KEY.matcher(name).matches())
                    && cells.stream().allMatch(cell -> cell.matches("\\d+"));
            long kinds = text || whole ? cells.stream().distinct().count() : 0;
            // A cell that is new in every row only numbers the rows.
            if (kinds == 1
                    || (kinds > 1
                            && (kinds < cells.size()
                                    || shape.sample().stream()
                                                    .map(shape.time()::parse)
                                                    .distinct()
                                                    .count()
                                            < kinds))) {
                Suspect suspect = suspects.computeIfAbsent(field.name(), key -> new Suspect(key, namedAsKey));
                watched.put(field.index(), suspect);
                if (text && !suspect.status && takeTurns(cells, (int) kinds)) {
                    suspect.firstChange = file.at(shape.sample().get(1).number())
                            .in(field.name())
                            .quoting(cells.get(1));
                    throw suspect.refusal();
                }
            }
        }
    }

    private static boolean takeTurns(List<String> cells, int kinds) {
        return kinds > 1
                && kinds <= MOST_IN_TURN
                && cells.size() >= Math.max(8, 3 * kinds)
                && IntStream.range(kinds, cells.size())
                        .allMatch(i -> cells.get(i).equals(cells.get(i - kinds)));
    }

    /** Looks at the row whose stamp was just added; true if that alters {@link #steady}. */
    boolean look(Row row, Timeline timeline, FilePosition place) {
        boolean altered = false;
        for (Iterator<Map.Entry<Integer, Suspect>> each = watched.entrySet().iterator(); each.hasNext(); ) {
            Map.Entry<Integer, Suspect> entry = each.next();
            Suspect suspect = entry.getValue();
            String value = row.cell(entry.getKey());
            if (!value.equals(suspect.value) && !MissingMarkers.USUAL.has(value)) {
                altered = true;
                // A column of values may start with a long run of a word such as ERR.
                boolean values =
                        NumberReader.isQuantity(value) && !suspect.value.isEmpty() && !Numeral.hasDigit(suspect.value);
                if (!suspect.value.isEmpty() && !values) {
                    changed(suspect, timeline, place.in(suspect.name).quoting(value));
                }
                suspect.value = value;
                if (values || (suspect.changes >= ENOUGH && 4 * suspect.turns < suspect.changes)) {
                    each.remove();
                }
            }
        }
        return altered;
    }

    /** The present value of each watched cell. */
    Map<Integer, String> steady() {
        return watched.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().value));
    }

    /** The refusal for the column that explains repeated stamps, if one does. */
    Optional<FileFault> causeOfRepeats() {
        return suspects.values().stream()
                .filter(suspect -> suspect.turns > 0 && 3 * suspect.turns >= suspect.changes)
                .max(Comparator.<Suspect, Boolean>comparing(suspect -> !suspect.status)
                        .thenComparing(suspect -> suspect.turns))
                .map(Suspect::refusal);
    }

    /** Refuses a record in which a column changes only where the time starts again. */
    void finish() {
        for (Suspect suspect : suspects.values()) {
            if (!suspect.status && suspect.restarts > 0 && suspect.restarts == suspect.changes) {
                throw suspect.refusal();
            }
        }
    }

    private static void changed(Suspect suspect, Timeline timeline, FilePosition place) {
        suspect.firstChange = suspect.changes++ == 0 ? place : suspect.firstChange;
        int row = timeline.size() - 1;
        long jump = row < 1 ? 1 : timeline.time(row) - timeline.time(row - 1);
        long before = row < 2 ? 0 : timeline.time(row - 1) - timeline.time(row - 2);
        boolean turned = Long.signum(jump) * Long.signum(before) < 0;
        suspect.turns += jump == 0 || turned ? 1 : 0;
        // The hour that repeats in autumn, open date orders and the start of another file turn the time round too.
        boolean restart = turned
                && Math.abs(jump) > 2 * ParsedStamp.HOUR
                && timeline.isSettled()
                && timeline.place(row - 1).file().equals(place.file());
        suspect.restarts += restart ? 1 : 0;
        if (suspect.namedAsKey
                || (!suspect.status && suspect.turns >= ENOUGH && 3 * suspect.turns >= suspect.changes)) {
            throw suspect.refusal();
        }
    }
}
