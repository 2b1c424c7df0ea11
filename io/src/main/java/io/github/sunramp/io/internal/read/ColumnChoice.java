package io.github.sunramp.io.internal.read;

import io.github.sunramp.io.internal.format.FormatFacts;
import io.github.sunramp.io.internal.grid.RowStore;
import io.github.sunramp.io.internal.text.FileFault;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.HeaderWords;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.value.ValueColumn;
import io.github.sunramp.series.internal.LabelText;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Which of the columns that were read make the result, and under which names.
 *
 * @param texts the columns that are left out because they hold text
 */
record ColumnChoice(List<Chosen> kept, List<Chosen> texts) {
    /** A column of the result, with the key and the file's column that it comes from. */
    record Chosen(String name, String key, ValueColumn values) {}

    /** The choice among the columns so far; it keeps none while none has shown what it holds. */
    static ColumnChoice of(Map<String, RowStore> stores, ColumnCatalog catalog, ReadOptions options) {
        List<Chosen> all = new ArrayList<>();
        stores.forEach(
                (key, store) -> store.columns().forEach((name, column) -> all.add(new Chosen(name, key, column))));
        List<Chosen> texts =
                all.stream().filter(column -> column.values().isText()).toList();
        if (!options.splitBy.isEmpty()) {
            return new ColumnChoice(byKey(all, catalog, options.columns), texts);
        }
        if (!options.columns.isEmpty()) {
            return new ColumnChoice(
                    options.columns.stream()
                            .map(name -> all.get(catalog.resolve(names(all), name)))
                            .distinct()
                            .toList(),
                    List.of());
        }
        boolean onlyFilled = options.singleColumn
                && all.stream().anyMatch(column -> column.values().hasNumbers());
        return new ColumnChoice(
                all.stream()
                        .filter(column -> column.values().hasNumbers()
                                || (!onlyFilled
                                        && !column.values().isText()
                                        && catalog.described(column.name()).named()))
                        .toList(),
                texts);
    }

    /** A caller's name is that of a key's column, or of one of the file's, which is then kept for every key. */
    private static List<Chosen> byKey(List<Chosen> all, ColumnCatalog catalog, List<String> wanted) {
        List<Chosen> filled =
                all.stream().filter(column -> column.values().hasNumbers()).toList();
        List<String> own = names(filled).stream().distinct().toList();
        List<Chosen> keyed =
                filled.stream().map(column -> keyed(column, own.size() > 1)).toList();
        List<Chosen> inFull = filled.stream().map(column -> keyed(column, true)).toList();
        Set<Chosen> kept = new LinkedHashSet<>(wanted.isEmpty() ? keyed : List.of());
        for (String name : wanted) {
            int index = HeaderWords.find(names(keyed), name) >= 0 ? -1 : HeaderWords.findWithoutUnit(own, name);
            if (index >= 0) {
                filled.stream()
                        .filter(column -> column.name().equals(own.get(index)))
                        .forEach(column -> kept.add(keyed(column, wanted.size() > 1 && own.size() > 1)));
            } else if (own.size() > 1
                    && keyed.stream().anyMatch(column -> column.key().equals(name))) {
                keyed.stream().filter(column -> column.key().equals(name)).forEach(kept::add);
            } else if (own.size() == 1 && names(inFull).contains(name)) {
                kept.add(inFull.get(names(inFull).indexOf(name)));
            } else {
                kept.add(keyed.get(catalog.resolve(names(keyed), name)));
            }
        }
        return List.copyOf(kept);
    }

    private static Chosen keyed(Chosen column, boolean several) {
        return new Chosen(several ? column.key() + ":" + column.name() : column.key(), column.key(), column.values());
    }

    static List<String> names(List<Chosen> columns) {
        return columns.stream().map(Chosen::name).toList();
    }

    /** Refuses a choice that is empty, too wide or holds text, and reports what is left out. */
    void confirm(ReadOptions options, FormatFacts format, FilePosition source, RepairLog repairs) {
        if (!texts.isEmpty()
                && kept.stream().noneMatch(column -> column.values().hasNumbers())) {
            texts.get(0).values().requireNumbers(repairs);
        }
        if (!texts.isEmpty()) {
            repairs.note(
                    "text-columns-left-out",
                    "columns of text left out: {columns}",
                    "",
                    LabelText.shortened(texts.stream()
                            .map(column -> isKeptForOthers(column)
                                    ? keyed(column, true).name()
                                    : column.name())
                            .distinct()
                            .toList()));
        }
        if (options.singleColumn && (options.columns.isEmpty() || !options.splitBy.isEmpty()) && kept.size() > 1) {
            throw several(names(kept), format, source);
        }
        if (kept.isEmpty()) {
            throw source.refusal(
                    "values-absent",
                    "there are stamps but no column of values",
                    "check the export, or name the separator with `withSeparator`");
        }
        kept.forEach(column -> column.values().requireNumbers(repairs));
    }

    private boolean isKeptForOthers(Chosen text) {
        return kept.stream().anyMatch(column -> column.values().name().equals(text.name()));
    }

    static FileFault several(List<String> names, FormatFacts format, FilePosition source) {
        Optional<String> global = names.stream().filter(format::isGlobal).findFirst();
        if (global.isPresent()) {
            return source.refusal(
                    "several-columns",
                    "there are {count} value columns, of which \"{global}\" is the global irradiance",
                    "choose one with `withColumns`: {columns:q}",
                    names.size(),
                    LabelText.shortened(global.get()),
                    LabelText.shortened(names));
        }
        return source.refusal(
                "several-columns",
                "there are {count} value columns",
                "choose one with `withColumns`: {columns:q}",
                names.size(),
                LabelText.shortened(names));
    }
}
