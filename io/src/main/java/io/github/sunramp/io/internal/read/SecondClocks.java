package io.github.sunramp.io.internal.read;

import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.io.internal.time.StampText;
import io.github.sunramp.io.internal.time.TimeColumns;
import java.util.List;

/** Refuses a table whose columns have stamps of their own, which would give a series that never was. */
final class SecondClocks {
    private SecondClocks() {}

    static void refuse(List<String> names, List<Row> data, TimeColumns time, FilePosition place) {
        int own = time.indices().get(time.indices().size() - 1);
        for (int index = 0; index < Math.min(names.size(), Row.MAX_SEARCHED); index++) {
            if (time.indices().contains(index)) {
                continue;
            }
            if (own < names.size()
                    && !names.get(own).isEmpty()
                    && names.get(own).equals(names.get(index))) {
                refuseSecondClock(data, own, index, place.in(names.get(index)));
            }
        }
    }

    private static void refuseSecondClock(List<Row> data, int own, int other, FilePosition place) {
        for (Row row : data) {
            String cell = row.cell(other);
            if (!cell.equals(row.cell(own)) && (StampText.hasClock(cell) || StampText.isClock(cell))) {
                throw place.at(row.number())
                        .quoting(cell)
                        .refusal(
                                "second-stamp",
                                "is a second stamp in its row, so the columns may have different times",
                                "name the stamp, such as {name}, with `withTimeColumns`, and its values with `withColumns`",
                                "column" + (other + 1));
            }
        }
    }
}
