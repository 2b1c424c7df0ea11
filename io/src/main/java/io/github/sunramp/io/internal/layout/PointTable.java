package io.github.sunramp.io.internal.layout;

import io.github.sunramp.io.internal.text.CellSplitter;
import io.github.sunramp.io.internal.text.Degrees;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.HeaderWords;
import io.github.sunramp.io.internal.text.Line;
import io.github.sunramp.io.internal.text.LineReader;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.text.RepairLog.Repair;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.io.internal.text.RowSource;
import io.github.sunramp.io.internal.value.MissingMarkers;
import io.github.sunramp.io.internal.value.NumberReader;
import io.github.sunramp.io.internal.value.ValueColumn;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.internal.LabelText;
import io.github.sunramp.solar.internal.Coordinates;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a table of points. */
final class PointTable {
    private static final String METERS = "(m|meters?|metres?|km|ft|feet)?";
    private static final Pattern EAST = Pattern.compile(
            "(e|east|easting|(pos|coord)?x|x(pos|coord)|utmx|utme|utmeast(ing)?|ost|rechtswert)" + METERS);
    private static final Pattern NORTH = Pattern.compile(
            "(n|north|northing|(pos|coord)?y|y(pos|coord)|utmy|utmn|utmnorth(ing)?|nord|hochwert)" + METERS);
    private static final Pattern LATITUDE = Pattern.compile("(lat|latitude?|breitengrad)(deg|degrees|dd)?");
    private static final Pattern LONGITUDE =
            Pattern.compile("(lon|long|lng|longitude?|l\u00e4ngengrad)(deg|degrees|dd)?");
    private static final Pattern ID = Pattern.compile("id");
    private static final Pattern NAME =
            Pattern.compile("(sensor|station|site|plant|point|combiner|inverter)?(id|name)?|label");

    private static final Repair FOOTER =
            Repair.of("layout-footer-dropped", "rows that are no points dropped from the end", "");

    private static final Repair INCOMPLETE =
            Repair.of("layout-rows-left-out", "rows with no name or no coordinates left out", "");
    private static final Repair UNKNOWN_NAMES = Repair.of(
            "layout-lines-passed-over",
            "lines passed over above the points, whose rows were taken to end in x (east) and y (north)",
            "");
    private static final Repair MOVED =
            Repair.of("layout-points-restated", "points that are named again, and take their last place", "");

    private final Row header;
    private final LayoutOptions options;
    private final FilePosition place;
    private final RepairLog repairs;
    private final NumberReader numbers;
    private final char separator;
    private final boolean degrees;
    private final int[] cells;
    private final List<ValueColumn> columns = new ArrayList<>();
    private final List<String> units = new ArrayList<>();
    private final Map<String, Point> points = new LinkedHashMap<>();

    /** Whether the file has no header, so that its rows are read as OpenDSS reads them. */
    private final boolean bare;

    /** Whether the ids are only taken for such. They are then given up if one is absent or repeats. */
    private final boolean idsGuessed;

    private int idCell;
    private int size;

    private record Point(int index, long line) {}

    private PointTable(
            Row header,
            List<Row> sample,
            char separator,
            LayoutOptions options,
            FilePosition place,
            RepairLog repairs) {
        this.header = header;
        this.separator = separator;
        this.numbers = new NumberReader(options.text(), MissingMarkers.NONE, separator, place, repairs);
        this.options = options;
        this.place = place;
        this.repairs = repairs;
        this.bare = header.number() == 0;
        this.degrees = has(header, LATITUDE, LONGITUDE);
        int weight = find(header, WeightUnit.WEIGHT, WeightUnit.CAPACITY);
        this.cells = IntStream.of(
                        find(header, degrees ? LATITUDE : EAST), find(header, degrees ? LONGITUDE : NORTH), weight)
                .filter(cell -> cell >= 0)
                .toArray();
        for (int cell : cells) {
            columns.add(new ValueColumn(header.cell(cell)));
            units.add(LabelText.folded(header.cell(cell)));
        }
        int named = find(header, ID, NAME);
        this.idsGuessed = named < 0;
        this.idCell = idsGuessed ? textColumn(sample) : named;
    }

    static PlantLayout read(LineReader lines, LayoutOptions options, FilePosition place, RepairLog repairs)
            throws IOException {
        List<Line> sample = lines.sample(100);
        List<CellSplitter> splitters = CellSplitter.candidates(sample, options.text(), place);
        BarePoints bare = BarePoints.of(sample, splitters);
        for (CellSplitter splitter : splitters) {
            List<Row> rows = splitter.rows(sample);
            for (Row row : rows) {
                boolean remark = isComment(row)
                        && (splitter.separator() == ' '
                                || (bare != null
                                        && options.unit() != null
                                        && row.width() == 3
                                        && find(row, EAST) == 1));
                if ((has(row, EAST, NORTH) || has(row, LATITUDE, LONGITUDE)) && !remark) {
                    return new PointTable(row, rows, splitter.separator(), options, place, repairs)
                            .read(lines, () -> splitter.next(lines));
                }
            }
        }
        if (bare == null || options.unit() == null) {
            throw place.quoting(sample.get(0))
                    .refusal(
                            "layout-no-coordinates",
                            "and the lines after it name no coordinates",
                            (bare == null
                                            ? ""
                                            : "if the rows end in x (east) and y (north), " + CoordinateUnit.STATE_IT
                                                    + "; else ")
                                    + "give a header of id,east,north in metres or id,lat,lon in degrees, or a GeoJSON, KML or KMZ file");
        }
        return new PointTable(bare.header(), List.of(), bare.splitter().separator(), options, place, repairs)
                .read(lines, bare.rows(lines, row -> repairs.count(UNKNOWN_NAMES, place.at(row.number()))));
    }

    /** The only column whose texts tell the rows apart or, of several, the only one named like an id; else -1. */
    private int textColumn(List<Row> sample) {
        List<Row> rows = sample.stream()
                .filter(row -> row.number() > header.number() && !isComment(row))
                .filter(row -> Numeral.hasDigit(row.cell(cells[0])) && !isFooter(row, true))
                .toList();
        int[] texts = IntStream.range(0, Math.min(header.width(), Row.MAX_SEARCHED))
                .filter(i -> IntStream.of(cells).noneMatch(cell -> cell == i))
                .filter(i -> rows.stream().map(row -> row.cell(i)).distinct().count() == rows.size())
                .filter(i ->
                        rows.stream().anyMatch(row -> !row.cell(i).isEmpty() && !NumberReader.isQuantity(row.cell(i))))
                .toArray();
        // pandas and R write ids under an empty name.
        int[] likely = texts.length == 1
                ? texts
                : IntStream.of(texts)
                        .filter(i -> LabelText.key(header.cell(i)).matches("|.*(id|name)"))
                        .toArray();
        return likely.length == 1
                        || (likely.length > 1 && header.cell(likely[0]).isEmpty())
                ? likely[0]
                : -1;
    }

    private static boolean isComment(Row row) {
        return row.line().isComment() || row.cell(0).startsWith("!");
    }

    private PlantLayout read(LineReader lines, RowSource rows) throws IOException {
        Row footer = null;
        for (Row row = rows.next(); row != null; row = rows.next()) {
            boolean placed = Numeral.hasDigit(row.cell(cells[0])) || Numeral.hasDigit(row.cell(cells[1]));
            if (row.number() <= header.number()
                    || (isComment(row) && !isPoint(row))
                    || row.cells().equals(header.cells())) {
                continue;
            }
            if (size == 0 && !placed && HeaderWords.isUnit(row.cell(cells[0]))) {
                for (int c = 0; c < cells.length; c++) {
                    units.set(c, units.get(c) + " " + LabelText.folded(row.cell(cells[c])));
                }
            } else if (bare && (!placed || row.cell(0).isEmpty() || lacksName(row))) {
                repairs.count(INCOMPLETE, place.at(row.number()));
            } else if (size > 0 && !bare && isFooter(row, placed)) {
                footer = footer == null ? row : footer;
                repairs.count(FOOTER, place.at(row.number()));
            } else if (footer != null) {
                throw place.quoting(footer.line())
                        .refusal(
                                "layout-row-no-point",
                                "is no point, but points follow it",
                                "correct or delete the line");
            } else {
                add(row);
                lines.markData();
            }
        }
        if (size == 0) {
            throw place.at(header.number())
                    .refusal("layout-empty", "there is a header but no point", "give one row for each point");
        }
        numbers.assume(bare && separator != ';' ? '.' : 0);
        numbers.finish((char) 0);
        noteUnused();
        return layout();
    }

    /** Between spaces, an absent name leaves no empty cell. */
    private boolean lacksName(Row row) {
        return idCell == 0
                && row.width() == 2
                && row.line().text().matches("\\s.*")
                && Numeral.of(row.cell(0)).isNumber();
    }

    private void noteUnused() {
        List<String> unused = IntStream.range(0, header.width())
                .filter(i -> i != idCell && IntStream.of(cells).noneMatch(cell -> cell == i))
                .mapToObj(header::cell)
                .filter(name -> !name.isEmpty())
                .toList();
        if (!unused.isEmpty()) {
            repairs.note(
                    "layout-columns-left-out",
                    "columns of {file} left out: {names}",
                    "",
                    place.file(),
                    LabelText.shortened(unused));
        }
    }

    /** An id may start with #, as in #12. */
    private boolean isPoint(Row row) {
        return row.cell(0).matches("[#!]\\w+")
                && idCell == 0
                && Numeral.of(row.cell(cells[0])).isNumber();
    }

    private boolean isFooter(Row row, boolean placed) {
        return HeaderWords.isSummary(row.cell(0))
                || (!placed
                        && row.width() == 1
                        && (row.cell(0).contains(" ") || row.cell(0).startsWith("`")));
    }

    private void add(Row row) {
        FilePosition here = place.at(row.number());
        if (row.width() > header.width() || (separator == ' ' && row.width() < header.width())) {
            throw here.quoting(row.line())
                    .refusal(
                            "layout-row-width",
                            "has {cells} cells under {names} names",
                            "give each column a name, and put cells that hold the separator in quotes",
                            row.width(),
                            header.width());
        }
        if (size == PlantLayout.MAX_POINTS) {
            throw Geometries.tooManyPoints(here);
        }
        int index = idCell < 0 ? size : indexOf(HeaderWords.plain(row.cell(idCell)), here.in(header.cell(idCell)));
        for (int c = 0; c < cells.length; c++) {
            String cell = row.cell(cells[c]);
            // No latitude or longitude has a mark between thousands.
            if (c < 2 && (degrees || options.unit() == CoordinateUnit.DEGREES)) {
                int axis = degrees ? c : 1 - c;
                columns.get(c).set(index, Degrees.of(cell, units.get(c), "ne".charAt(axis), "sw".charAt(axis)));
            } else {
                numbers.put(cell, "", columns.get(c), index, row.number());
            }
            if (Double.isNaN(columns.get(c).get(index))) {
                throw here.in(columns.get(c).name())
                        .quoting(cell)
                        .refusal(
                                "layout-not-a-number",
                                cell.isEmpty() ? "the cell is empty" : "is not a number",
                                "give each point a plain decimal number here, or delete its row");
            }
        }
        if (degrees || options.unit() == CoordinateUnit.DEGREES) {
            checkDegrees(index, here);
        }
        size = Math.max(size, index + 1);
    }

    private void checkDegrees(int index, FilePosition here) {
        try {
            Coordinates.check(
                    columns.get(degrees ? 0 : 1).get(index),
                    columns.get(degrees ? 1 : 0).get(index));
        } catch (IllegalArgumentException e) {
            throw here.fault(e);
        }
    }

    /** The place of a row's point among the others, which is the next unless a file with no header names it again. */
    private int indexOf(String id, FilePosition here) {
        Point earlier = points.putIfAbsent(id, new Point(size, here.line()));
        if (idsGuessed && (id.isEmpty() || earlier != null)) {
            idCell = -1;
        } else if (id.isEmpty()) {
            throw here.refusal("layout-id-missing", "the point has no id", "give each point one, or delete the column");
        } else if (earlier != null && bare) {
            repairs.count(MOVED, here);
            return earlier.index();
        } else if (earlier != null) {
            throw here.quoting(id)
                    .refusal(
                            "layout-id-repeated",
                            "is also the id of line {earlierLine}",
                            "give each point its own",
                            earlier.line());
        }
        return size;
    }

    private PlantLayout layout() {
        PlantLayout layout;
        if (degrees) {
            options.noteDegrees(place, repairs);
            layout = PlantLayout.ofDegrees(values(0, 1), values(1, 1));
        } else if (unit(0) == CoordinateUnit.DEGREES) {
            layout = PlantLayout.ofDegrees(values(1, 1), values(0, 1));
        } else {
            double[] east = values(0, unit(0).meters);
            double[] north = values(1, unit(1).meters);
            if (options.unit() == null && size > 1) {
                doubtMeters(east, north);
            }
            layout = PlantLayout.ofMeters(east, north);
        }
        layout = cells.length > 2
                ? layout.withWeights(values(2, options.weights().factor(units.get(2))))
                : layout;
        return idCell >= 0 ? layout.withIds(List.copyOf(points.keySet())) : layout;
    }

    /** Refuses numbers that can hardly be metres, and tells of those that are more like degrees. */
    private void doubtMeters(double[] east, double[] north) {
        String name = LabelText.key(columns.get(0).name());
        boolean tiny = name.equals("x") && CoordinateUnit.spanTooLittle(east, north);
        if (tiny || (CoordinateUnit.huddle(east) && CoordinateUnit.huddle(north))) {
            throw place.at(header.number())
                    .refusal(
                            "layout-may-be-degrees",
                            tiny
                                    ? "x and y span under 2 m, so they may be degrees"
                                    : "the points lie within 0.2 m of each other, so the numbers may be degrees",
                            CoordinateUnit.STATE_IT + "; or name the columns lon and lat");
        }
        if (name.contains("x")
                && CoordinateUnit.stated(name, units.get(0)) == null
                && CoordinateUnit.resembleDegrees(east, north)) {
            repairs.note(
                    "layout-like-degrees",
                    "x and y of {file} are read as metres, but look like degrees",
                    CoordinateUnit.STATE_IT,
                    place.file());
        }
    }

    private double[] values(int column, double scale) {
        return IntStream.range(0, size)
                .mapToDouble(row -> columns.get(column).get(row) * scale)
                .toArray();
    }

    /** The header's unit or the caller's, which must agree; else metres. */
    private CoordinateUnit unit(int column) {
        String label = units.get(column);
        FilePosition here = place.at(header.number()).quoting(label);
        CoordinateUnit given = options.unit();
        CoordinateUnit stated = CoordinateUnit.stated(columns.get(column).name(), label);
        if (label.matches(".*\\b(cm|mm|mi|miles?|yd|in(?! \\w))\\b.*")) {
            throw here.refusal("layout-unit-unknown", "is not in m, km or ft", "convert the coordinates to metres");
        }
        if (stated == CoordinateUnit.DEGREES && given == null) {
            throw here.refusal(
                    "layout-unit-unknown",
                    "is not in m, km or ft",
                    "if x is the longitude and y the latitude, give `withCoordinateUnit` degrees");
        }
        if (stated != null && given != null && stated != given) {
            throw here.refusal(
                    "layout-units-differ",
                    "is in {stated}, not in the given {given}",
                    "correct the header, or give `withCoordinateUnit` {stated}",
                    stated.toString(),
                    given.toString());
        }
        return given != null ? given : stated != null ? stated : CoordinateUnit.M;
    }

    private static boolean has(Row row, Pattern first, Pattern second) {
        return find(row, first) >= 0 && find(row, second) >= 0;
    }

    private static int find(Row row, Pattern names, Pattern otherNames) {
        int cell = find(row, names);
        return cell >= 0 ? cell : find(row, otherNames);
    }

    private static int find(Row row, Pattern names) {
        return IntStream.range(0, row.width())
                .filter(i -> !row.cell(i).isEmpty()
                        && names.matcher(LabelText.key(row.cell(i))).matches())
                .findFirst()
                .orElse(-1);
    }
}
