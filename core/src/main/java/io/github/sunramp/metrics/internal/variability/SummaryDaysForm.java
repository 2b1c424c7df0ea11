package io.github.sunramp.metrics.internal.variability;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.metrics.internal.summary.StoredForm;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;

/**
 * The body of a stored summary of daily variability. Users keep these bytes, so the layout never changes. In the
 * encodings of {@link java.io.DataOutput}:
 *
 * <pre>
 * long sample step in ns, long phase in ns, UTF stamp, int samples a mean, UTF zone, boolean daylight only
 * int spans; each: long first sample, long sample after the last
 * int whole days; each: long epoch day, then the ten doubles and three longs of {@link #writeClosed}
 * int open days; each: long epoch day, long first mean, int means; each mean: double sum, int count, double clear sky
 * </pre>
 */
public final class SummaryDaysForm {
    private static final int BYTES_A_MEAN = 2 * Double.BYTES + Integer.BYTES;

    private SummaryDaysForm() {}

    public static void write(SummaryDays days, DataOutput out) throws IOException {
        DayGrid grid = days.grid();
        out.writeLong(grid.sampleStep().toNanos());
        out.writeLong(grid.phase().toNanos());
        out.writeUTF(grid.stamp().name());
        out.writeInt(grid.perMean());
        out.writeUTF(grid.zone().getId());
        out.writeBoolean(grid.daylightOnly());
        out.writeInt(days.spans().size());
        for (Map.Entry<Long, Long> span : days.spans().entrySet()) {
            out.writeLong(span.getKey());
            out.writeLong(span.getValue());
        }
        out.writeInt(days.closed().size());
        for (Map.Entry<LocalDate, WindowMetrics> day : days.closed().entrySet()) {
            out.writeLong(day.getKey().toEpochDay());
            writeClosed(day.getValue(), out);
        }
        out.writeInt(days.open().size());
        for (Map.Entry<LocalDate, OpenDay> day : days.open().entrySet()) {
            out.writeLong(day.getKey().toEpochDay());
            writeOpen(day.getValue(), out);
        }
    }

    public static SummaryDays read(DataInputStream in) throws IOException {
        SummaryDays days = new SummaryDays(new DayGrid(
                Duration.ofNanos(in.readLong()),
                Duration.ofNanos(in.readLong()),
                Stamp.valueOf(in.readUTF()),
                Checks.within("the number of samples in a mean", in.readInt(), 1, TimeSeries.MAX_SIZE),
                ZoneId.of(in.readUTF()),
                in.readBoolean()));
        DayGrid grid = days.grid();
        StoredForm.require(
                grid.sampleStep().toMillis() >= 1
                        && grid.step().compareTo(DayGrid.LONGEST_STEP) <= 0
                        && !grid.phase().isNegative()
                        && grid.phase().compareTo(grid.sampleStep()) < 0,
                "its grid");
        for (int left = in.readInt(); left > 0; left--) {
            long from = in.readLong();
            long to = in.readLong();
            StoredForm.require(from < to, "a span");
            StoredForm.requireInCalendar(grid.time(from));
            StoredForm.requireInCalendar(grid.time(to));
            days.addSpan(from, to);
        }
        for (int left = in.readInt(); left > 0; left--) {
            LocalDate date = readDate(in, days);
            WindowMetrics day = readClosed(in);
            StoredForm.require(day.isPossible(), "a day's metrics");
            days.addClosed(date, day);
        }
        for (int left = in.readInt(); left > 0; left--) {
            LocalDate date = readDate(in, days);
            OpenDay day = readOpen(in, grid.perMean());
            StoredForm.require(
                    day.firstMean() == grid.firstMean(date)
                            && day.firstMean() + day.size() == grid.firstMean(date.plusDays(1)),
                    "a day's means");
            days.addOpen(date, day);
        }
        return days;
    }

    /** A table has a row for each day between its first and its last, so a stray date would make it huge. */
    private static LocalDate readDate(DataInput in, SummaryDays days) throws IOException {
        LocalDate date = LocalDate.ofEpochDay(in.readLong());
        StoredForm.require(
                days.reaches(date)
                        && !days.closed().containsKey(date)
                        && !days.open().containsKey(date),
                "a date");
        return date;
    }

    private static void writeClosed(WindowMetrics day, DataOutput out) throws IOException {
        out.writeDouble(day.index());
        out.writeDouble(day.clearness());
        out.writeDouble(day.coverage());
        out.writeDouble(day.score());
        out.writeDouble(day.aggregateRamp());
        out.writeDouble(day.meanChange());
        out.writeDouble(day.p95Change());
        out.writeDouble(day.p99Change());
        out.writeDouble(day.nightInsolation());
        out.writeDouble(day.clearInsolation());
        out.writeLong(day.measuredSteps());
        out.writeLong(day.measuredDaylightSteps());
        out.writeLong(day.daylightSteps());
    }

    private static WindowMetrics readClosed(DataInputStream in) throws IOException {
        return new WindowMetrics(
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readLong(),
                in.readLong(),
                in.readLong());
    }

    private static void writeOpen(OpenDay day, DataOutput out) throws IOException {
        out.writeLong(day.firstMean());
        out.writeInt(day.size());
        for (int mean = 0; mean < day.size(); mean++) {
            out.writeDouble(day.sums()[mean]);
            out.writeInt(day.counts()[mean]);
            out.writeDouble(day.clear()[mean]);
        }
    }

    private static OpenDay readOpen(DataInputStream in, int perMean) throws IOException {
        long firstMean = in.readLong();
        int size = Checks.within("the number of means in a day", in.readInt(), 1, in.available() / BYTES_A_MEAN);
        double[] sums = new double[size];
        int[] counts = new int[size];
        double[] clear = new double[size];
        for (int mean = 0; mean < size; mean++) {
            sums[mean] = StoredForm.readValue(in);
            counts[mean] = Checks.within("the samples in a mean", in.readInt(), 0, perMean);
            clear[mean] = StoredForm.readValue(in);
        }
        return new OpenDay(firstMean, sums, counts, clear);
    }
}
