package io.github.sunramp.testkit;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** A clean comma-separated table, read naively so that tests do not rest on the product's reader. */
public final class PlainCsv {
    private final List<String> names;
    private final Map<String, Integer> columns = new HashMap<>();
    private final List<String[]> rows;

    private PlainCsv(Stream<String> lines) {
        List<String[]> all = lines.map(line -> line.split(",", -1)).toList();
        this.names = List.of(all.get(0));
        names.forEach(name -> columns.put(name, names.indexOf(name)));
        this.rows = all.subList(1, all.size());
    }

    public static PlainCsv parse(String text) {
        return new PlainCsv(text.lines());
    }

    public static PlainCsv read(Path file) {
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
            return parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public List<String> names() {
        return names;
    }

    public int rowCount() {
        return rows.size();
    }

    public String text(int row, String name) {
        Integer column = columns.get(name);
        if (column == null) {
            throw new AssertionError("no column " + name + " in " + names);
        }
        return rows.get(row)[column];
    }

    /** NaN for an empty cell. */
    public double number(int row, String name) {
        String text = text(row, name);
        return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
    }

    public List<String> texts(String name) {
        return IntStream.range(0, rowCount()).mapToObj(row -> text(row, name)).toList();
    }

    public double[] numbers(String name) {
        return IntStream.range(0, rowCount())
                .mapToDouble(row -> number(row, name))
                .toArray();
    }

    /** A column on the grid that the first two stamps set; absent rows are missing. */
    public TimeSeries series(String name) {
        return table(List.of(name)).column(name);
    }

    /** Every column but {@code time}. */
    public TimeSeriesTable table() {
        return table(names.stream().filter(name -> !name.equals("time")).toList());
    }

    private TimeSeriesTable table(List<String> wanted) {
        List<Instant> times = texts("time").stream().map(PlainCsv::instant).toList();
        Duration step = Duration.between(times.get(0), times.get(1));
        int[] places = times.stream()
                .mapToInt(time -> (int) (Duration.between(times.get(0), time).toMillis() / step.toMillis()))
                .toArray();
        Map<String, TimeSeries> columns = new LinkedHashMap<>();
        for (String name : wanted) {
            TimeSeries.Builder column = TimeSeries.builder(times.get(0), step);
            for (int row = 0; row < rowCount(); row++) {
                column.addMissing(places[row] - column.size()).add(number(row, name));
            }
            columns.put(name, column.build());
        }
        return TimeSeriesTable.of(columns);
    }

    /** The stations have millions of stamps in whole seconds, for which {@link Instant#parse} is slow. */
    private static Instant instant(String text) {
        if (text.length() != 20 || !text.endsWith("Z")) {
            return Instant.parse(text);
        }
        return LocalDate.of(Integer.parseInt(text, 0, 4, 10), twoDigits(text, 5), twoDigits(text, 8))
                .atTime(twoDigits(text, 11), twoDigits(text, 14), twoDigits(text, 17))
                .toInstant(ZoneOffset.UTC);
    }

    private static int twoDigits(String text, int at) {
        return Integer.parseInt(text, at, at + 2, 10);
    }
}
