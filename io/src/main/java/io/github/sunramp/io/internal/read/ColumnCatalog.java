package io.github.sunramp.io.internal.read;

import io.github.sunramp.io.internal.table.Field;
import io.github.sunramp.io.internal.text.FileFault;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.HeaderWords;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.text.RepairLog.Repair;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.LabelText;
import io.github.sunramp.series.internal.Unit;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The value columns of a record: it matches those of each file to those of the files before, by name. */
final class ColumnCatalog {
    private final ReadOptions options;
    private final FilePosition source;
    private final Map<String, Field> known = new LinkedHashMap<>();
    private final Set<String> offered = new LinkedHashSet<>();
    /** The first file with each set of the record's columns. */
    private final Map<Set<String>, Sighting> sets = new LinkedHashMap<>();

    private record Sighting(FilePosition file, List<String> names) {}

    ColumnCatalog(ReadOptions options, FilePosition source) {
        this.options = options;
        this.source = source;
    }

    /** The unit that the header gives a column, or else the one that ends its name. */
    static String unitOf(Field field) {
        // A lone A after "energy Wh" is a phase.
        boolean phase = field.unit().equals("A") && !Unit.inName(field.name()).isEmpty();
        return field.unit().isEmpty() || phase ? Unit.inName(field.name()) : field.unit();
    }

    /** What the first file to have a column says of it, with what later files add. */
    Field described(String name) {
        return Objects.requireNonNull(known.get(name));
    }

    /** The record's name for each of a file's fields that is to be read. */
    Map<Field, String> match(List<Field> fields, FilePosition file, RepairLog repairs) {
        List<String> names = fields.stream().map(Field::name).toList();
        offered.addAll(names);
        // With a key, the caller's names are those of the columns that the keys give.
        boolean all = options.columns.isEmpty() || !options.splitBy.isEmpty();
        Set<Integer> wanted = options.columns.stream()
                .map(name -> HeaderWords.findWithoutUnit(names, name))
                .collect(Collectors.toSet());
        List<String> earlier = List.copyOf(known.keySet());
        Set<String> taken = new HashSet<>(names);
        Map<Field, String> matched = new LinkedHashMap<>();
        for (int f = 0; f < fields.size(); f++) {
            Field field = fields.get(f);
            String twin = known.containsKey(field.name()) ? null : twin(field, earlier);
            String name = twin != null && taken.add(twin) ? twin : field.name();
            if (all
                    || wanted.contains(f)
                    || known.containsKey(name)
                    || (!file.equals(source) && isWantedInOtherUnit(field, names))) {
                matched.put(field, name);
                known.merge(name, field, (first, next) -> joined(first, next, file.in(name), repairs));
            }
        }
        sets.putIfAbsent(Set.copyOf(matched.values()), new Sighting(file, names));
        if (known.size() > TimeSeriesTable.MAX_COLUMNS) {
            throw tooMany(file);
        }
        if (!all && file.equals(source)) {
            options.columns.forEach(name -> resolve(List.copyOf(known.keySet()), name));
        }
        return matched;
    }

    /** The value columns that the caller's choice left unread. */
    List<String> unread() {
        return offered.stream().filter(name -> !known.containsKey(name)).toList();
    }

    /** Tells of the first file that lacks some of these columns, which it may hold under another name. */
    void reportAbsent(List<String> columns, RepairLog repairs) {
        sets.entrySet().stream()
                .filter(set -> !set.getKey().containsAll(columns))
                .findFirst()
                .ifPresent(set -> repairs.note(
                        "column-absent-in-file",
                        "not every file has {columns}: {file} is the first that gives no values there, and has {names}",
                        "if a column was renamed, give it one name in all files",
                        LabelText.shortened(columns.stream()
                                .filter(name -> !set.getKey().contains(name))
                                .toList()),
                        set.getValue().file().file(),
                        LabelText.shortened(set.getValue().names())));
    }

    /** The place of the column that the caller means, which in a folder may have a later file's unit in its name. */
    int resolve(List<String> names, String wanted) {
        int index = HeaderWords.findWithoutUnit(names, wanted);
        if (index < 0 && HeaderWords.findWithoutUnit(List.copyOf(offered), wanted) >= 0) {
            index = names.stream().map(ColumnCatalog::stem).toList().indexOf(stem(wanted));
        }
        if (index < 0) {
            throw source.refusal(
                    "column-absent",
                    "there is no column \"{name}\"",
                    "choose one of these with `withColumns`: {columns:q}",
                    wanted,
                    LabelText.shortened(options.splitBy.isEmpty() ? offered : names));
        }
        return index;
    }

    static FileFault tooMany(FilePosition place) {
        return place.refusal(
                "too-many-columns",
                "the record has more than the limit of {limit} columns",
                "choose some with `withColumns`, or split it",
                TimeSeriesTable.MAX_COLUMNS);
    }

    /** What a file states if the files before it state the same or nothing. */
    static <T> @Nullable T agreed(@Nullable T earlier, @Nullable T stated, String what, FilePosition place) {
        if (earlier != null && stated != null && !earlier.equals(stated)) {
            throw place.quoting(stated.toString())
                    .refusal(
                            "files-disagree",
                            "is not the {what} of the files before it, {earlier}",
                            "read only files that belong together",
                            what,
                            earlier.toString());
        }
        return stated == null ? earlier : stated;
    }

    /** The earlier column whose name differs only in letter case or in its unit. */
    private @Nullable String twin(Field field, List<String> earlier) {
        int alike = HeaderWords.find(earlier, field.name());
        if (alike >= 0 || earlier.isEmpty()) {
            return alike >= 0 ? earlier.get(alike) : null;
        }
        String stem = stem(field.name());
        return earlier.stream()
                .filter(name -> stem(name).equals(stem))
                .filter(name -> !Double.isNaN(Unit.factor(unitOf(field), unitOf(described(name)))))
                .findFirst()
                .orElse(null);
    }

    private boolean isWantedInOtherUnit(Field field, List<String> names) {
        return options.columns.stream()
                .anyMatch(name -> HeaderWords.findWithoutUnit(names, name) < 0
                        && stem(name).equals(stem(field.name()))
                        && !Double.isNaN(Unit.factor(Unit.inName(name), unitOf(field))));
    }

    /** A name without its unit, whether that stands in brackets or is its last word. */
    private static String stem(String name) {
        String bare = HeaderWords.withoutUnit(name);
        return Unit.inName(bare).isEmpty() ? bare : bare.replaceFirst("[ _]+[^ _]+$", "");
    }

    private static Field joined(Field first, Field next, FilePosition place, RepairLog repairs) {
        String from = unitOf(next);
        String to = unitOf(first);
        double factor = from.isEmpty() || to.isEmpty() ? 1 : Unit.factor(from, to);
        if (Double.isNaN(factor)) {
            agreed(to, from, "unit", place);
        }
        if (factor != 1) {
            repairs.count(
                    Repair.of(
                            "file-units-converted",
                            "files whose \"{column}\" was converted from {from} to {to}",
                            "",
                            LabelText.shortened(first.name()),
                            from,
                            to),
                    place);
        }
        Stamp stamp = agreed(first.stamp(), next.stamp(), "kind of stamp", place);
        Field field = to.isEmpty() ? first.withUnit(next.unit()) : first;
        return stamp == null ? field : field.withStamp(stamp);
    }
}
