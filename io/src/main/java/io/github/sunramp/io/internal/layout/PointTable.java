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
import io.github.sunramp.io.internal.text.TextOptions;
import io.github.sunramp.io.internal.value.MissingMarkers;
import io.github.sunramp.io.internal.value.NumberReader;
import io.github.sunramp.io.internal.value.ValueColumn;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.internal.LabelText;
import io.github.sunramp.solar.internal.Coordinates;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a table of points with named columns. */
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
    private static final Pattern SUMMARY = Pattern.compile("(grand)?totals?|sum|summe|gesamt|mean|average");

    private static final Repair FOOTER =
            Repair.of("layout-footer-dropped", "rows that are no points dropped from the end", "");

    private final Row header;
    private final WeightUnit weights;
    private final FilePosition place;
    private final RepairLog repairs;
    private final NumberReader numbers;
    private final boolean degrees;
    private final int idCell;
    private final int[] cells;
    private final List<ValueColumn> columns = new ArrayList<>();
    private final List<String> units = new ArrayList<>();
    private final Map<String, Long> linesById = new LinkedHashMap<>();
    private int size;

    private PointTable(
            Row header,
            boolean rowNames,
            NumberReader numbers,
            WeightUnit weights,
            FilePosition place,
            RepairLog repairs) {
        this.header = header;
        this.numbers = numbers;
        this.weights = weights;
        this.place = place;
        this.repairs = repairs;
        this.degrees = has(header, LATITUDE, LONGITUDE);
        int named = find(header, ID, NAME);
        this.idCell = named < 0 && rowNames ? 0 : named;
        int weight = find(header, WeightUnit.WEIGHT, WeightUnit.CAPACITY);
        this.cells = IntStream.of(
                        find(header, degrees ? LATITUDE : EAST), find(header, degrees ? LONGITUDE : NORTH), weight)
                .filter(cell -> cell >= 0)
                .toArray();
        for (int cell : cells) {
            columns.add(new ValueColumn(header.cell(cell)));
            units.add(LabelText.folded(header.cell(cell)));
        }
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

    static PlantLayout read(
            LineReader lines, TextOptions options, WeightUnit weights, FilePosition place, RepairLog repairs)
            throws IOException {
        List<Line> sample = lines.sample(100);
        for (CellSplitter splitter : CellSplitter.candidates(sample, options, place)) {
            List<Row> rows = splitter.rows(sample);
            for (Row row : rows) {
                if ((has(row, EAST, NORTH) || has(row, LATITUDE, LONGITUDE))
                        && !(row.line().isComment() && splitter.separator() == ' ')) {
                    // pandas and R write ids under an empty name.
                    Row last = rows.get(rows.size() - 1);
                    boolean rowNames = row.cell(0).isEmpty()
                            && !last.cell(0).isEmpty()
                            && !Numeral.of(last.cell(0)).isNumber()
                            && rows.stream()
                                    .allMatch(other -> other.number() <= row.number()
                                            || !other.cell(0).isEmpty());
                    return new PointTable(
                                    row,
                                    rowNames,
                                    new NumberReader(
                                            options, MissingMarkers.NONE, splitter.separator(), place, repairs),
                                    weights,
                                    place,
                                    repairs)
                            .read(lines, splitter);
                }
            }
        }
        throw place.quoting(sample.get(0))
                .refusal(
                        "layout-no-coordinates",
                        "and the lines after it name no coordinates",
                        "give a header of id,east,north in metres or id,lat,lon in degrees, or a GeoJSON, KML or KMZ file");
    }

    private PlantLayout read(LineReader lines, CellSplitter splitter) throws IOException {
        Row footer = null;
        for (Row row = splitter.next(lines); row != null; row = splitter.next(lines)) {
            boolean placed = Numeral.hasDigit(row.cell(cells[0])) || Numeral.hasDigit(row.cell(cells[1]));
            if (row.number() <= header.number()
                    || (row.line().isComment() && !isPoint(row))
                    || row.cells().equals(header.cells())) {
                continue;
            }
            if (size == 0 && !placed && HeaderWords.isUnit(row.cell(cells[0]))) {
                for (int c = 0; c < cells.length; c++) {
                    units.set(c, units.get(c) + " " + LabelText.folded(row.cell(cells[c])));
                }
            } else if (size > 0 && isFooter(row, placed)) {
                footer = footer == null ? row : footer;
                repairs.count(FOOTER, place.at(row.number()));
            } else if (footer != null) {
                throw place.quoting(footer.line())
                        .refusal(
                                "layout-row-no-point",
                                "is no point, but points follow it",
                                "correct or delete the line");
            } else {
                add(row, splitter.separator());
                lines.markData();
            }
        }
        if (size == 0) {
            throw place.at(header.number())
                    .refusal("layout-empty", "there is a header but no point", "give one row for each point");
        }
        numbers.finish((char) 0);
        return layout();
    }

    /** An id may start with #, as in #12. */
    private boolean isPoint(Row row) {
        return row.cell(0).matches("#\\w+")
                && idCell == 0
                && Numeral.of(row.cell(cells[0])).isNumber();
    }

    private boolean isFooter(Row row, boolean placed) {
        return SUMMARY.matcher(LabelText.key(row.cell(0))).matches()
                || (!placed
                        && row.width() == 1
                        && (row.cell(0).contains(" ") || row.cell(0).startsWith("`")));
    }

    private void add(Row row, char separator) {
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
        for (int c = 0; c < cells.length; c++) {
            String cell = row.cell(cells[c]);
            // No latitude or longitude has a mark between thousands.
            if (degrees && c < 2) {
                columns.get(c).set(size, Degrees.of(cell, units.get(c), "ne".charAt(c), "sw".charAt(c)));
            } else {
                numbers.put(cell, "", columns.get(c), size, row.number());
            }
            if (Double.isNaN(columns.get(c).get(size))) {
                throw here.in(columns.get(c).name())
                        .quoting(cell)
                        .refusal(
                                "layout-not-a-number",
                                cell.isEmpty() ? "the cell is empty" : "is not a number",
                                "give each point a plain decimal number here, or delete its row");
            }
        }
        if (degrees) {
            checkDegrees(here);
        }
        if (idCell >= 0) {
            addId(HeaderWords.plain(row.cell(idCell)), here.in(header.cell(idCell)));
        }
        size++;
    }

    private void checkDegrees(FilePosition here) {
        try {
            Coordinates.check(columns.get(0).get(size), columns.get(1).get(size));
        } catch (IllegalArgumentException e) {
            throw here.fault(e);
        }
    }

    private void addId(String id, FilePosition here) {
        if (id.isEmpty()) {
            throw here.refusal("layout-id-missing", "the point has no id", "give each point one, or delete the column");
        }
        Long earlier = linesById.putIfAbsent(id, here.line());
        if (earlier != null) {
            throw here.quoting(id)
                    .refusal(
                            "layout-id-repeated",
                            "is also the id of line {earlierLine}",
                            "give each point its own",
                            earlier);
        }
    }

    private PlantLayout layout() {
        double[] first = values(0);
        double[] second = values(1);
        if (!degrees
                && LabelText.key(columns.get(0).name()).equals("x")
                && mayBeDegrees(first, 180)
                && mayBeDegrees(second, 90)
                && size > 1) {
            throw place.at(header.number())
                    .refusal(
                            "layout-may-be-degrees",
                            "x and y span under 2 m, so they may be degrees",
                            "name the columns lon and lat, or east and north");
        }
        if (!degrees && size > 1 && isClusteredLikeDegrees(first) && isClusteredLikeDegrees(second)) {
            throw place.at(header.number())
                    .refusal(
                            "layout-may-be-degrees",
                            "the points lie within 0.2 m of each other, so the numbers may be degrees",
                            "name the columns lon and lat, or count the metres from one of the points");
        }
        PlantLayout layout = degrees ? PlantLayout.ofDegrees(first, second) : PlantLayout.ofMeters(first, second);
        layout = cells.length > 2 ? layout.withWeights(values(2)) : layout;
        return idCell >= 0 ? layout.withIds(List.copyOf(linesById.keySet())) : layout;
    }

    private double[] values(int column) {
        double scale = column == 2 ? weights.factor(units.get(column)) : degrees ? 1 : metersPerUnit(column);
        return IntStream.range(0, size)
                .mapToDouble(row -> columns.get(column).get(row) * scale)
                .toArray();
    }

    private double metersPerUnit(int column) {
        String unit = units.get(column);
        if (unit.matches(".*(deg|\u00b0|\\b(cm|mm|mi|miles?|yd|in)\\b).*")) {
            throw place.at(header.number())
                    .quoting(unit)
                    .refusal(
                            "layout-unit-unknown",
                            "is not in m, km or ft",
                            "give metres, or name the columns lat and lon");
        }
        String name = LabelText.key(columns.get(column).name());
        if (name.endsWith("km") || unit.matches(".*\\b(km|kilomet\\w+)\\b.*")) {
            return 1000;
        }
        return name.matches(".*(ft|feet)") || unit.matches(".*\\b(ft|ftus|feet|foot)\\b.*") ? 0.3048 : 1;
    }

    /** Whether the values huddle far from 0, as the degrees of one plant do. */
    private static boolean isClusteredLikeDegrees(double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return mayBeDegrees(values, 180) && range.getMax() - range.getMin() < 0.2 && Math.abs(range.getAverage()) > 1;
    }

    private static boolean mayBeDegrees(double[] values, double most) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return range.getMax() - range.getMin() < 2
                && Math.abs(range.getAverage()) <= most
                && Arrays.stream(values).anyMatch(value -> value != Math.rint(value));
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
