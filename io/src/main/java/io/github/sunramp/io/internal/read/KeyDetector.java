package io.github.sunramp.io.internal.read;

import io.github.sunramp.io.internal.grid.Timeline;
import io.github.sunramp.io.internal.table.Field;
import io.github.sunramp.io.internal.text.FileFault;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.HeaderWords;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.io.internal.time.ParsedStamp;
import io.github.sunramp.io.internal.time.StampText;
import io.github.sunramp.io.internal.value.MissingMarkers;
import io.github.sunramp.io.internal.value.NumberReader;
import io.github.sunramp.series.internal.LabelText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Watches the columns that may be a key, such as a plant or a sensor, so that two records are never joined as one. A key
 * shows by its name, by values that take turns, or by changing where the time starts again.
 */
final class KeyDetector {
    private static final String DEVICE =
            "(sensor|entity|channel|variable|field|parameter|metric|measurement|device|plant|site|station|inverter|inv|meter|system|source|logger|array|string|asset|location|series|tag|topic|anlage|wechselrichter|z\u00e4hler|kanal|standort|planta|impianto|centrale|installation|facility|building|household|customer|gateway|host|turbine)";
    private static final String ID = "(id|key|code|no|nr|number)";
    /** Text under such a name is a key. "Source" alone often tells how a value was obtained. */
    private static final Pattern KEY_OF_TEXT = Pattern.compile("(?!source$)(pv|solar|power|weather)?" + DEVICE + "("
            + ID + "|name)?|id|name|key|friendlyname|statisticid|duid|pod|mpan|nmi");

    private static final Pattern KEY_OF_NUMBERS =
            Pattern.compile(DEVICE + ID + "|stationsid|stn|wban(no)?|ssid|mpan|nmi|pressurelevel|isobaricinhpa|plev");
    private static final Pattern POSSIBLE_KEY =
            Pattern.compile(DEVICE + "|.*(id|serial|serialnumber)|sn|key|name|unit|customer|model|level|intervention");

    /** The points of a weather model's grid are told apart by these. */
    private static final Pattern COORDINATE = Pattern.compile("lat(itude)?|lon(gitude)?");

    private static final Pattern STATUS = Pattern.compile(
            ".*(status|state|zustand|mode$|flag|quality|comment|note|remark|weather|condition|sky|direction|dir$|error|alarm|event|dst|zone|day|week|month|hour|period|interval|time|file).*|qc|q");
    private static final Pattern STATUS_WORD = Pattern.compile(
            "(?i)on|off|ok|(on|off) ?(line|grid)|run(ning)?|sleep(ing)?|stand ?by|idle|wait(ing)?|start(ing)?|stop(ped)?|normal|mppt?|(in)?active|producing|warn(ing)?|fault|error|alarm|true|false|yes|no|(dis)?connected|shut ?down|aus|ein|(netz)?betrieb|st\u00f6rung|einspeis.*");
    /** In German, a column named "Tag" holds the day, not a sensor's tag. */
    private static final Pattern WEEKDAY =
            Pattern.compile("(?i)(mo|di|mi|do|fr|sa|so)\\.?|(mon|diens|donners|frei|sams|sonn)tag|mittwoch");

    private static final Pattern ID_NUMBER = Pattern.compile("\\d+([.,]0)?");
    private static final int ENOUGH_CHANGES = 20;
    /** A longer cycle under an unknown name is more likely one of weekdays or hours. */
    private static final int MOST_IN_TURN = 6;
    /** Numbers under an unknown name are watched only in so many leading cells. */
    private static final int LEADING = 4;

    private final List<String> given;
    private final boolean split;
    private final List<Candidate> candidates = new ArrayList<>();
    private final Map<List<String>, Suspect> suspects = new LinkedHashMap<>();
    private final Map<String, Map<Integer, Suspect>> watched = new HashMap<>();
    private @Nullable TableShape watchedShape;

    /** What it takes to show that a column is a key. */
    private enum Proof {
        /** Any change, since its name says so. */
        CHANGE,
        /** Changes where the time stands still or turns round. */
        TURNS,
        /** Changes only where the time starts again, since it may as well hold values. */
        RESTARTS,
        /** Nothing, since it holds a status or values. */
        NONE
    }

    /** @param label whether its cells look like names or serial numbers, and not like values */
    private record Candidate(int index, String name, Proof proof, boolean label, boolean irregular) {}

    /** A column's changes so far, and how many of them came where the time did not go on. */
    private static final class Suspect {
        private final Candidate column;
        private Proof proof;
        private String value = "";
        private @Nullable FilePosition firstChange;
        private long changes;
        private long turns;
        private long restarts;
        private final Set<String> left = new HashSet<>();
        private boolean returned;

        Suspect(Candidate column) {
            this.column = column;

            this.proof = column.proof();
        }

        boolean turnsOften() {
            return proof.compareTo(Proof.TURNS) <= 0 && turns > 0 && 3 * turns >= changes;
        }
    }

    /** Where the caller splits by a key, the rows of each of its values are watched for a second one. */
    KeyDetector(List<String> given) {
        this.given = given;
        this.split = !given.isEmpty();
    }

    /** Picks the columns of a file to watch, and refuses it if their values take turns from the start. */
    void startFile(TableShape shape, FilePosition file) {
        if (shape.equals(watchedShape)) {
            return;
        }
        watchedShape = shape;
        watched.clear();
        candidates.clear();
        Candidate inTurns = null;
        FilePosition change = file;
        for (Field field : shape.fields().stream()
                .filter(field -> field.index() < Row.MAX_SEARCHED)
                .toList()) {
            List<String> cells = shape.sample().stream()
                    .map(row -> row.cell(field.index()))
                    .filter(cell -> !MissingMarkers.USUAL.has(cell))
                    .toList();
            boolean text = cells.stream()
                    .noneMatch(cell ->
                            NumberReader.isQuantity(cell) || StampText.parse(cell) != null || StampText.isClock(cell));
            Proof proof = cells.isEmpty() ? Proof.NONE : proof(field, cells, text);
            long kinds = proof == Proof.NONE ? 0 : cells.stream().distinct().count();
            // A cell that is new in every row only numbers the rows, unless they share their stamps.
            if (kinds == 1
                    || (kinds > 1
                            && (kinds < cells.size()
                                    || shape.sample().stream()
                                                    .map(shape.time()::parse)
                                                    .distinct()
                                                    .count()
                                            < kinds))) {
                candidates.add(new Candidate(
                        field.index(),
                        field.name(),
                        proof,
                        text || isNumbered(field, cells),
                        alternatesIrregularly(cells, kinds)));
                if (inTurns == null && !split && text && takeTurns(cells, (int) kinds)) {
                    inTurns = candidates.get(candidates.size() - 1);
                    change = file.at(shape.sample().get(1).number())
                            .in(field.name())
                            .quoting(cells.get(1));
                }
            }
        }
        if (inTurns != null) {
            throw refusal(inTurns, change);
        }
    }

    /** Looks at the row whose stamp was just added; true if that alters {@link #steady}. */
    boolean look(String key, Row row, Timeline timeline, FilePosition place) {
        boolean altered = false;
        for (Iterator<Map.Entry<Integer, Suspect>> each =
                        watchedIn(key).entrySet().iterator();
                each.hasNext(); ) {
            Map.Entry<Integer, Suspect> entry = each.next();
            Suspect suspect = entry.getValue();
            String value = row.cell(entry.getKey());
            if (!value.equals(suspect.value) && !MissingMarkers.USUAL.has(value)) {
                altered = true;
                if (!suspect.value.isEmpty()) {
                    changed(suspect, value, timeline, place);
                }
                suspect.value = value;
                if (suspect.proof == Proof.NONE
                        || (suspect.changes >= ENOUGH_CHANGES && 4 * suspect.turns < suspect.changes)) {
                    each.remove();
                }
            }
        }
        return altered;
    }

    /** The present value of each watched cell of a table that is not split. */
    Map<Integer, String> steady() {
        return watchedIn("").entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().value));
    }

    /** The refusal for the column that explains repeated stamps, if one does. */
    Optional<FileFault> causeOfRepeats() {
        return suspects.values().stream()
                .filter(Suspect::turnsOften)
                .max(Comparator.comparing(suspect -> suspect.turns))
                .map(this::refusal);
    }

    /** Refuses a record in which a column changes only where the time starts again, and tells of one that only may be a key. */
    void finish(RepairLog repairs) {
        suspects.values().stream()
                .filter(suspect ->
                        suspect.proof != Proof.NONE && suspect.restarts > 0 && suspect.restarts == suspect.changes)
                .min(Comparator.comparing(suspect -> suspect.proof))
                .ifPresent(suspect -> {
                    throw refusal(suspect);
                });
        for (Suspect suspect : suspects.values()) {
            if (suspect.proof == Proof.TURNS
                    && suspect.firstChange != null
                    && suspect.column.label()
                    && (!suspect.returned || suspect.column.irregular())) {
                repairs.note(
                        "key-suspected",
                        "read the rows as one record, though \"{key}\" changes as a key does, first at line {line} of {file}",
                        "if it is one, give each its own column with `withSplitBy` {keys:args}",
                        LabelText.shortened(suspect.column.name()),
                        suspect.firstChange.line(),
                        suspect.firstChange.file(),
                        keysWith(suspect.column));
            }
        }
    }

    private static Proof proof(Field field, List<String> cells, boolean text) {
        String name = LabelText.key(field.name());
        if (!text && COORDINATE.matcher(name).matches()) {
            return Proof.TURNS;
        }
        if (text
                ? cells.stream().anyMatch(STATUS_WORD.asMatchPredicate())
                : !cells.stream().allMatch(ID_NUMBER.asMatchPredicate())) {
            return Proof.NONE;
        }
        if (name.equals("tag") && cells.stream().allMatch(WEEKDAY.asMatchPredicate())) {
            return Proof.NONE;
        }
        if ((text ? KEY_OF_TEXT : KEY_OF_NUMBERS).matcher(name).matches()) {
            return Proof.CHANGE;
        }
        if (STATUS.matcher(name).matches()) {
            return Proof.NONE;
        }
        if (text || POSSIBLE_KEY.matcher(name).matches()) {
            return Proof.TURNS;
        }
        return field.index() < LEADING && !cells.contains("0") ? Proof.RESTARTS : Proof.NONE;
    }

    private static boolean isNumbered(Field field, List<String> cells) {
        return field.name().matches("(?i)(.*[ _])?(id|sn|serial.*)")
                || (LabelText.key(field.name()).matches(DEVICE)
                        && cells.stream().allMatch(cell -> cell.matches("[1-9]")));
    }

    /** Sensors that report at times of their own follow each other in no fixed order. */
    private static boolean alternatesIrregularly(List<String> cells, long kinds) {
        long changes = IntStream.range(1, cells.size())
                .filter(i -> !cells.get(i).equals(cells.get(i - 1)))
                .count();
        return kinds <= MOST_IN_TURN && changes >= ENOUGH_CHANGES && 3 * changes >= cells.size();
    }

    private static boolean takeTurns(List<String> cells, int kinds) {
        return kinds > 1
                && kinds <= MOST_IN_TURN
                && cells.size() >= Math.max(8, 3 * kinds)
                && IntStream.range(kinds, cells.size())
                        .allMatch(i -> cells.get(i).equals(cells.get(i - kinds)));
    }

    private Map<Integer, Suspect> watchedIn(String key) {
        return watched.computeIfAbsent(key, unused -> {
            Map<Integer, Suspect> cells = new LinkedHashMap<>();
            candidates.forEach(column -> cells.put(
                    column.index(),
                    suspects.computeIfAbsent(List.of(key, column.name()), both -> new Suspect(column))));
            return cells;
        });
    }

    private void changed(Suspect suspect, String value, Timeline timeline, FilePosition place) {
        int row = timeline.size() - 1;
        long jump = row < 1 ? 1 : timeline.time(row) - timeline.time(row - 1);
        long before = row < 2 ? 0 : timeline.time(row - 1) - timeline.time(row - 2);
        boolean turned = Long.signum(jump) * Long.signum(before) < 0;
        if (jump != 0 && !turned && value.equalsIgnoreCase(suspect.value)) {
            return;
        }
        if (suspect.changes++ == 0) {
            suspect.firstChange = place.in(suspect.column.name()).quoting(value);
        }
        if (suspect.changes <= ENOUGH_CHANGES) {
            suspect.left.add(suspect.value);
        }
        suspect.returned |= suspect.left.contains(value) || suspect.changes >= ENOUGH_CHANGES;
        suspect.turns += jump == 0 || turned ? 1 : 0;
        // The hour that repeats in autumn, open date orders and the start of another file turn the time round too.
        boolean restart = turned
                && Math.abs(jump) > 2 * ParsedStamp.HOUR
                && timeline.isSettled()
                && timeline.place(row - 1).file().equals(place.file());
        suspect.restarts += restart ? 1 : 0;
        // A column of values may start with a long run of a word such as ERR.
        boolean values = suspect.proof == Proof.RESTARTS
                ? !restart
                : NumberReader.isQuantity(value) && !Numeral.hasDigit(suspect.value);
        if (values || STATUS_WORD.matcher(value).matches()) {
            suspect.proof = Proof.NONE;
        }
        // Beside the caller's key, a name that changes once was only corrected.
        if ((suspect.proof == Proof.CHANGE && (!split || suspect.changes >= ENOUGH_CHANGES))
                || (suspect.turns >= ENOUGH_CHANGES && suspect.turnsOften())) {
            throw refusal(suspect);
        }
    }

    private FileFault refusal(Suspect suspect) {
        return refusal(suspect.column, Objects.requireNonNull(suspect.firstChange));
    }

    private FileFault refusal(Candidate key, FilePosition change) {
        return change.refusal(
                "several-records",
                "is not the \"{key}\" of the rows before it, so the rows belong to several series",
                "give each its own column with `withSplitBy` {keys:args}",
                LabelText.shortened(key.name()),
                keysWith(key));
    }

    /**
     * All the keys to split by: the caller's, this one, and whichever others the first rows need before no two of them
     * share a stamp. Advice that named one at a time would send the caller from each to the other.
     */
    private List<String> keysWith(Candidate found) {
        TableShape shape = Objects.requireNonNull(watchedShape);
        List<String> names = candidates.stream().map(Candidate::name).toList();
        List<Candidate> chosen = given.stream()
                .map(name -> HeaderWords.findWithoutUnit(names, name))
                .filter(index -> index >= 0)
                .map(candidates::get)
                .toList();
        List<Candidate> keys = with(chosen, found);
        for (long told = rowsToldApart(shape, keys); told < shape.sample().size(); ) {
            List<Candidate> soFar = keys;
            Optional<List<Candidate>> better = candidates.stream()
                    .filter(other -> other.proof() != Proof.RESTARTS)
                    .map(other -> with(soFar, other))
                    .max(Comparator.comparing(more -> rowsToldApart(shape, more)));
            if (better.isEmpty() || rowsToldApart(shape, better.get()) == told) {
                break;
            }
            keys = better.get();
            told = rowsToldApart(shape, keys);
        }
        Stream<String> added = keys.stream()
                .filter(key -> !chosen.contains(key))
                .sorted(Comparator.comparing(Candidate::index))
                // A name that a message cannot show whole is given by its place.
                .map(key ->
                        LabelText.shortened(key.name()).equals(key.name()) ? key.name() : "column" + (key.index() + 1));
        return Stream.concat(given.stream(), added).distinct().toList();
    }

    private static List<Candidate> with(List<Candidate> keys, Candidate another) {
        return Stream.concat(keys.stream(), Stream.of(another)).toList();
    }

    private static long rowsToldApart(TableShape shape, List<Candidate> keys) {
        return shape.sample().stream()
                .map(row -> Stream.concat(
                                Stream.of(shape.time().text(row)), keys.stream().map(key -> row.cell(key.index())))
                        .toList())
                .distinct()
                .count();
    }
}
