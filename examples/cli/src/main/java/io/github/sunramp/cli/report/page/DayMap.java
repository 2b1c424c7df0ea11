package io.github.sunramp.cli.report.page;

import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;

/** A series as means in cells of day by time of day. */
final class DayMap {
    private static final Duration DAY = Duration.ofDays(1);
    /** The least number of days for a map; a shorter record reads better as a line. */
    private static final int FEWEST_DAYS = 14;
    /** A browser draws no wider image than 16,384 pixels. */
    private static final int MOST_DAYS = 16_000;

    private static final int MOST_CELLS = 130_000;
    private static final List<Duration> CELLS = IntStream.of(2, 5, 10, 15, 20, 30, 60, 120, 180)
            .mapToObj(Duration::ofMinutes)
            .toList();

    private final Instant start;
    private final Duration cell;
    private final double[] means;

    private DayMap(Instant start, Duration cell, double[] means) {
        this.start = start;
        this.cell = cell;
        this.means = means;
    }

    static boolean suits(TimeSeries series) {
        long days = days(series);
        return days > FEWEST_DAYS && days <= MOST_DAYS && series.step().compareTo(CELLS.get(CELLS.size() - 1)) <= 0;
    }

    static DayMap of(TimeSeries series, ZoneOffset clock) {
        Duration cell = CELLS.stream()
                .filter(span -> span.compareTo(series.step()) >= 0 && days(series) * DAY.dividedBy(span) <= MOST_CELLS)
                .findFirst()
                .orElse(CELLS.get(CELLS.size() - 1));
        Instant first = series.stamp() == Stamp.INTERVAL_END ? series.start().minus(series.step()) : series.start();
        Instant midnight = first.atOffset(clock).truncatedTo(ChronoUnit.DAYS).toInstant();
        long lead = Duration.between(midnight, first).toNanos();
        long step = series.step().toNanos();
        long width = cell.toNanos();
        long days = (lead + step * (series.size() - 1)) / DAY.toNanos() + 1;
        double[] means = new double[Math.toIntExact(days * DAY.dividedBy(cell))];
        int from = 0;
        for (int i = 0; i < means.length; i++) {
            int to = (int) Math.max(0, Math.min(series.size(), Math.floorDiv((i + 1) * width - lead - 1, step) + 1));
            means[i] = to > from ? series.slice(from, to).mean() : Double.NaN;
            from = to;
        }
        return new DayMap(midnight, cell, means);
    }

    private static long days(TimeSeries series) {
        return series.step().multipliedBy(series.size()).toDays();
    }

    /** The midnight at which the first day begins. */
    Instant start() {
        return start;
    }

    Duration cell() {
        return cell;
    }

    int cellsPerDay() {
        return (int) DAY.dividedBy(cell);
    }

    /** In the order of time; NaN where a cell has no value. */
    double[] means() {
        return means;
    }
}
