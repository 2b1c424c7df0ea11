package io.github.sunramp.io.internal.read;

import io.github.sunramp.io.internal.text.FileFault;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.HeaderWords;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.text.RowSource;
import io.github.sunramp.io.internal.workbook.Workbook;
import io.github.sunramp.series.internal.LabelText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the sheet of a workbook that holds the series. */
record SheetChoice(Workbook book, ReadOptions options, FilePosition file) {
    /** A cover sheet may hold a date or two, with a total beside each. */
    private static final int FEWEST_ROWS = 3;

    private enum Holds {
        NOTHING,
        A_FEW_STAMPS,
        A_SERIES
    }

    /** The table on the caller's sheet, or on the only one that has a series; null if there is none. */
    @Nullable
    OpenTable table(RepairLog repairs) throws IOException {
        List<String> names = book.names();
        int sheet = options.sheet == null ? likeliest() : HeaderWords.find(names, options.sheet);
        if (sheet < 0 && options.sheet != null) {
            throw file.refusal(
                    "sheet-absent",
                    "there is no sheet \"{name}\"",
                    "choose one of these with `withSheet`: {sheets:q}",
                    options.sheet,
                    LabelText.shortened(names));
        }
        if (sheet >= 0 && options.sheet == null && names.size() > 1) {
            repairs.note(
                    "sheet-chosen",
                    "read the sheet \"{sheet}\", the one that holds a series",
                    "`withSheet` names another",
                    LabelText.shortened(names.get(sheet)));
        }
        return sheet < 0 ? null : OpenTable.ofCells(book.rows(sheet), options, file, repairs);
    }

    /** The refusal of a workbook for which {@link #table} gave none. */
    FileFault noSeries() {
        return file.refusal(
                "sheet-without-series",
                "no rows with a date and time beside values were found on the sheets {sheets}",
                "name a sheet with `withSheet`, and unusual stamps with `withTimeColumns` and `withTimeFormat`"
                        + (options.start == null ? "; rows without dates need `withStart`" : ""),
                LabelText.shortened(options.sheet == null ? book.names() : List.of(options.sheet)));
    }

    private int likeliest() throws IOException {
        List<String> names = book.names();
        NavigableMap<Holds, List<Integer>> sheets = new TreeMap<>();
        for (int sheet = 0; sheet < names.size(); sheet++) {
            Holds holds = book.isVisible(sheet) ? holds(book.rows(sheet)) : Holds.NOTHING;
            sheets.computeIfAbsent(holds, unused -> new ArrayList<>()).add(sheet);
        }
        sheets.remove(Holds.NOTHING);
        List<Integer> best = sheets.isEmpty() ? List.of(-1) : sheets.lastEntry().getValue();
        if (best.size() > 1) {
            throw file.refusal(
                    "several-sheets",
                    "{count} sheets hold a series",
                    "choose one with `withSheet`: {sheets:q}",
                    best.size(),
                    LabelText.shortened(best.stream().map(names::get).toList()));
        }
        return best.get(0);
    }

    private Holds holds(RowSource rows) throws IOException {
        try {
            OpenTable table = OpenTable.ofCells(rows, options, file, new RepairLog());
            return table == null
                    ? Holds.NOTHING
                    : table.shape().sample().size() < FEWEST_ROWS ? Holds.A_FEW_STAMPS : Holds.A_SERIES;
        } catch (FileFault fault) {
            // Reading it will name the fault; passing over it would hide a series.
            return Holds.A_SERIES;
        }
    }
}
