package io.github.sunramp.io.internal.read;

import io.github.sunramp.io.internal.table.Field;
import io.github.sunramp.io.internal.text.HeaderWords;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.io.internal.value.MissingMarkers;
import io.github.sunramp.series.internal.LabelText;
import io.github.sunramp.series.internal.Unit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Matches the columns that hold units, such as {@code unit} or {@code power_unit}, to the values that they speak of. */
final class UnitCells {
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
                        .filter(field ->
                                !field.equals(unit) && !cells.containsKey(field.index()) && holdsNumbers(shape, field))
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
