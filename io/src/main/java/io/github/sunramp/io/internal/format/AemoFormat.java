package io.github.sunramp.io.internal.format;

import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.io.internal.time.TimeColumns;
import io.github.sunramp.series.Stamp;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The reports of Australia's electricity market. A row's first cell tells its kind: C for a comment, I for a table's names
 * and D for its data. The next three name the table and its version.
 */
final class AemoFormat {
    private static final int LEADING_CELLS = 4;

    /** The market keeps this offset all year, in every state. */
    private static final ZoneOffset MARKET_TIME = ZoneOffset.ofHours(10);

    private AemoFormat() {}

    static @Nullable FormatFacts recognise(FileStart start) {
        int line = start.indexOf(
                FileStart.TOP, row -> row.cell(0).equals("I") && row.cell(3).matches("\\d+"));
        Row names = start.row(line);
        if (line < 0 || !start.row(line + 1).cell(0).equals("D") || !isSameTable(start.row(line + 1), names)) {
            return null;
        }
        FormatFacts facts = new FormatFacts("AEMO")
                .zone(start.says("NEMP") ? MARKET_TIME : null)
                .unit("POWER(MEAN|POE\\w+)?|SCADAVALUE|INITIALMW|TOTALCLEARED|MW", "MW")
                .columns(field -> field.index() < LEADING_CELLS || field.name().equals("LASTCHANGED") ? null : field);
        // A report may hold one interval, so that only the stamp of the last change varies.
        int stamp = names.indexOf(names.hasAll("INTERVAL_DATETIME") ? "INTERVAL_DATETIME" : "SETTLEMENTDATE");
        if (stamp >= 0) {
            facts.time(TimeColumns.ofText(List.of(stamp))).stamp(Stamp.INTERVAL_END);
        }
        return facts.records(rows -> () -> {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                if (!row.cell(0).matches("[CID]") || (!row.cell(0).equals("C") && isSameTable(row, names))) {
                    return row;
                }
                if (row.cell(0).equals("I")) {
                    facts.assume(
                            "tables-passed-over",
                            "read the table at line {line}, and passed over the file's others",
                            "to read another, copy its rows to a file of their own",
                            names.number());
                }
            }
            return null;
        });
    }

    private static boolean isSameTable(Row row, Row names) {
        return row.cell(1).equals(names.cell(1)) && row.cell(2).equals(names.cell(2));
    }
}
