package io.github.sunramp.io;

import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.HeaderWords;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.Row;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Refuses tables that are several records in one, and would give a series that never was. */
final class Mixtures {
    private static final Pattern SOURCE =
            Pattern.compile("(sensor|entity|channel|variable|field|parameter|metric|device)(id|name)?");

    private Mixtures() {}

    static void refuse(List<String> names, List<Row> data, TimeColumns time, FilePosition place) {
        int own = time.indices().get(time.indices().size() - 1);
        for (int index = 0; index < Math.min(names.size(), TimeSearch.MAX_SEARCHED); index++) {
            if (time.indices().contains(index)) {
                continue;
            }
            if (own < names.size()
                    && !names.get(own).isEmpty()
                    && names.get(own).equals(names.get(index))) {
                refuseSecondClock(data, own, index, place.in(names.get(index)));
            }
            if (SOURCE.matcher(HeaderWords.key(names.get(index))).matches()) {
                refuseAlternating(data, index, place.in(names.get(index)));
            }
        }
    }

    private static void refuseSecondClock(List<Row> data, int own, int other, FilePosition place) {
        for (Row row : data) {
            String cell = row.cell(other);
            if (!cell.equals(row.cell(own)) && (StampText.hasClock(cell) || StampText.isClock(cell))) {
                throw place.at(row.number())
                        .fault(
                                cell,
                                "is a second stamp in its row, so the columns may have different times",
                                "name the stamp with withTimeColumns (--time-column column" + (other + 1)
                                        + "), and its values with withColumns (--column)");
            }
        }
    }

    private static void refuseAlternating(List<Row> data, int index, FilePosition place) {
        long changes = IntStream.range(1, data.size())
                .filter(i -> !data.get(i).cell(index).equals(data.get(i - 1).cell(index)))
                .count();
        if (changes > 2
                && 2 * changes >= data.size()
                && data.stream().noneMatch(row -> Numeral.of(row.cell(index)).isNumber())) {
            throw place.at(data.get(0).number())
                    .fault(
                            data.get(0).cell(index),
                            "takes turns with other names, so the rows belong to several series",
                            "give each its own column, or keep the rows of one");
        }
    }
}
