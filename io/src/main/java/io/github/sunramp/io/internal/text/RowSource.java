package io.github.sunramp.io.internal.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows of cells in the order of the file, whether they come from text or from a workbook. */
public interface RowSource {
    /** The next row; null at the end. */
    @Nullable
    Row next() throws IOException;

    /** The rows of a list. */
    static RowSource of(List<Row> rows) {
        Iterator<Row> each = rows.iterator();
        return () -> each.hasNext() ? each.next() : null;
    }

    /** The next rows, at most so many. */
    default List<Row> take(int most) throws IOException {
        List<Row> rows = new ArrayList<>();
        while (rows.size() < most) {
            Row row = next();
            if (row == null) {
                break;
            }
            rows.add(row);
        }
        return rows;
    }
}
