package io.github.sunramp.io.internal.read;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.io.internal.grid.RowStore;
import io.github.sunramp.io.internal.grid.Timeline;
import io.github.sunramp.io.internal.table.Field;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.HeaderWords;
import io.github.sunramp.io.internal.text.LineReader;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.text.RepairLog.Repair;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.io.internal.time.ParsedStamp;
import io.github.sunramp.io.internal.value.MissingMarkers;
import io.github.sunramp.io.internal.value.NumberReader;
import io.github.sunramp.io.internal.value.ValueColumn;
import io.github.sunramp.series.internal.LabelText;
import io.github.sunramp.series.internal.Unit;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the rows of one file into a collector, one at a time and whatever their spelling. */
final class RowReader {
    private static final int ROWS_BETWEEN_CHECKS = 1024;
    private static final Repair FLAGGED_BAD = Repair.of("flagged-bad", "values flagged as bad, read as missing", "");
    private static final Repair FLAGGED_DOUBTFUL =
            Repair.of("flagged-doubtful", "values flagged as questionable, and kept", "");

    private final OpenTable table;
    private final TableShape shape;
    private final ReadOptions options;
    private final RecordCollector collector;
    private final FilePosition place;
    private final RepairLog repairs;
    private final List<Integer> keyCells;
    private final Map<Integer, Integer> unitCells;
    private final Map<Field, String> names;
    private final Map<String, Target> targets = new HashMap<>();
    private final MissingMarkers missing;
    private final NumberReader numbers;
    private final StampReader stamps;
    private final RowChecks checks;
    private @Nullable CleanRows clean;
    private long taken;

    /** Where the rows of one key go. */
    private record Target(Timeline timeline, Map<Field, ValueColumn> columns) {}

    RowReader(OpenTable table, ReadOptions options, RecordCollector collector, FilePosition place) {
        this.table = table;
        this.shape = table.shape();
        this.options = options;
        this.collector = collector;
        this.place = place;
        this.repairs = collector.repairs();
        this.keyCells = options.splitBy.stream()
                .map(name -> keyCell(shape, name, place))
                .distinct()
                .toList();
        this.unitCells = UnitCells.of(shape);
        this.names = collector.startFile(
                shape,
                shape.fields().stream()
                        .filter(field -> !keyCells.contains(field.index()))
                        .toList(),
                place);
        this.missing = options.missing.withDeclared(shape.format().markers());
        this.numbers = new NumberReader(options.text, missing, shape.separator(), place, repairs);
        this.stamps = new StampReader(shape, options, collector.clock(), place, repairs);
        this.checks = new RowChecks(shape, options, numbers, place, repairs);
    }

    void read() throws IOException {
        LineReader lines = table.lines();
        long nextCheck = ROWS_BETWEEN_CHECKS;
        for (Row row = table.rows().next(); row != null; row = table.rows().next()) {
            if (row.number() >= shape.firstLine()) {
                take(row);
            }
            if (lines != null && clean != null && !checks.isInFooter()) {
                taken += clean.read(lines);
            }
            if (taken >= nextCheck) {
                Interrupts.check();
                collector.checkLimits(place.at(row.number()));
                if (collector.hasBlock() && numbers.settle()) {
                    collector.handOverBlock();
                }
                nextCheck = taken + ROWS_BETWEEN_CHECKS;
            }
        }
        checks.finish();
        numbers.reportBareNumbers();
        shape.format().notices().forEach(repairs::note);
        numbers.assume(shape.format().decimalMark());
        numbers.finish(collector.decimalMark(shape.separator()));
        collector.endFile(shape.separator(), numbers.mark());
    }

    private static int keyCell(TableShape shape, String name, FilePosition place) {
        List<String> offered = shape.fields().stream().map(Field::name).toList();
        int index = HeaderWords.findWithoutUnit(offered, name);
        index = index >= 0
                ? index
                : shape.fields().stream()
                        .map(field -> "column" + (field.index() + 1))
                        .toList()
                        .indexOf(name);
        if (index < 0) {
            throw place.refusal(
                    "key-column-absent",
                    "there is no column \"{name}\" to split by",
                    "give `withSplitBy` one of these: {columns:q}",
                    name,
                    LabelText.shortened(offered));
        }
        return shape.fields().get(index).index();
    }

    private void take(Row row) {
        FilePosition here = place.at(row.number());
        ParsedStamp written = row.line().isComment() ? null : shape.time().parse(row);
        ParsedStamp stamp =
                checks.admits(row, written != null) && written != null ? stamps.inYear(written, here) : null;
        if (stamp == null) {
            return;
        }
        String key = keyCells.isEmpty() ? "" : collector.keyOf(key(row, here), stamp, here);
        Target target = targets.computeIfAbsent(key, this::target);
        int index = target.timeline().size();
        long shift = stamps.add(stamp, shape.time().text(row), target.timeline(), here);
        boolean altered = collector.keys().look(key, row, target.timeline(), here);
        target.columns().forEach((field, column) -> addValue(row, field, column, index));
        if (taken++ < TableShape.SAMPLE_LINES && names.size() < shape.fields().size()) {
            shape.fields().forEach(field -> numbers.lookForMark(row.cell(field.index())));
        }
        table.markData().run();
        LineReader lines = table.lines();
        boolean plain = lines != null
                && lines.isPastSample()
                && keyCells.isEmpty()
                && unitCells.isEmpty()
                && options.year == null
                && !options.hold;
        if (plain && (clean == null || altered || !clean.suits(stamp.offset(), numbers.mark()))) {
            clean = CleanRows.of(
                    shape,
                    target.columns(),
                    stamp.offset(),
                    shift,
                    numbers.mark(),
                    missing,
                    target.timeline(),
                    collector.keys().steady());
        }
    }

    private String key(Row row, FilePosition here) {
        List<String> parts =
                keyCells.stream().map(row::cell).map(HeaderWords::plain).toList();
        if (parts.contains("")) {
            throw here.quoting(row.line())
                    .refusal("key-absent", "has no key to split by", "give each row its key, or delete the line");
        }
        return String.join(":", parts);
    }

    private Target target(String key) {
        RowStore store = collector.store(key, names.size(), place);
        Map<Field, ValueColumn> columns = new LinkedHashMap<>();
        names.forEach((field, name) -> {
            columns.put(field, store.column(name));
            store.column(name).expectUnit(ColumnCatalog.unitOf(field));
        });
        return new Target(store.timeline(), columns);
    }

    private void addValue(Row row, Field field, ValueColumn column, int index) {
        Field.Flag flag = field.flag();
        if (flag != null && flag.bad().contains(row.cell(flag.index()))) {
            repairs.count(FLAGGED_BAD, place.at(row.number()));
            return;
        }
        if (flag != null && flag.doubtful().contains(row.cell(flag.index()))) {
            repairs.count(FLAGGED_DOUBTFUL, place.at(row.number()));
        }
        String cell = row.cell(field.index());
        if (options.hold && cell.isEmpty() && row.hasNumberOutside(shape.time().indices()) && keyCells.isEmpty()) {
            column.unchanged().set(index);
        }
        numbers.put(cell, row.cell(unitCells.getOrDefault(field.index(), -1)), column, index, row.number());
        if (field.missing() != null) {
            numbers.dropIf(field.missing(), column, index, row.number());
        }
    }

    /** Matches the columns that hold units, such as {@code unit} or {@code power_unit}, to the values that they speak of. */
    private static final class UnitCells {
        private static final Pattern NAME = Pattern.compile("(.*?)(?:" + HeaderWords.UNIT_LABEL + ")");

        private UnitCells() {}

        /** The cell of the unit, by the cell of the value. */
        static Map<Integer, Integer> of(TableShape shape) {
            List<Field> fields = shape.fields().stream().limit(Row.MAX_SEARCHED).toList();
            Map<Integer, Integer> cells = new HashMap<>();
            for (Field unit : fields) {
                Matcher name = NAME.matcher(LabelText.key(unit.name()));
                if (name.matches()) {
                    List<Field> values = fields.stream()
                            .filter(field -> !field.equals(unit)
                                    && !cells.containsKey(field.index())
                                    && holdsNumbers(shape, field))
                            .toList();
                    String owner = name.group(1);
                    boolean power = shape.sample().stream().anyMatch(row -> Unit.of(row.cell(unit.index())) != null);
                    Stream.<Predicate<Field>>of(
                                    field -> !owner.isEmpty()
                                            && LabelText.key(field.name()).equals(owner),
                                    field -> owner.isEmpty() && HeaderWords.isValue(field.name()),
                                    field -> power && field.index() == unit.index() - 1 && Unit.isMeasure(field.name()),
                                    field -> power && field.index() == unit.index() + 1 && Unit.isMeasure(field.name()),
                                    field -> (power || owner.isEmpty()) && field.index() == unit.index() - 1,
                                    field -> power && values.size() == 1)
                            .map(rule -> values.stream().filter(rule).toList())
                            .filter(found -> !found.isEmpty())
                            .findFirst()
                            .ifPresent(found -> found.forEach(field -> cells.put(field.index(), unit.index())));
                }
            }
            return cells;
        }

        /** A column that is still empty may come to hold them. */
        private static boolean holdsNumbers(TableShape shape, Field field) {
            return shape.sample().stream()
                            .anyMatch(row -> Numeral.of(row.cell(field.index())).isNumber())
                    || shape.sample().stream().allMatch(row -> MissingMarkers.USUAL.has(row.cell(field.index())));
        }
    }
}
