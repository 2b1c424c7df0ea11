package io.github.sunramp.metrics;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;

/**
 * The serial form of a {@link VariabilitySummary}. Users store it, so this class's name, its serialVersionUID, its
 * field and the layout of version 1 never change. A new layout takes the next version, and the readers of the old ones
 * stay. Version 1, in the encodings of {@link java.io.DataOutput}:
 *
 * <pre>
 * int version
 * long sample step in ns, long phase in ns, UTF stamp, int samples a mean, UTF zone, boolean daylight only
 * int spans; each: long first sample, long sample after the last
 * int whole days; each: long epoch day, then the ten doubles and three longs of {@link #writeClosed}
 * int open days; each: long epoch day, long first mean, int means; each mean: double sum, int count, double clear sky
 * </pre>
 */
final class VariabilitySummaryForm implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int VERSION = 1;
    private static final int BYTES_A_MEAN = 2 * Double.BYTES + Integer.BYTES;

    /** The summary in the layout that its first four bytes name. */
    private final byte[] bytes;

    VariabilitySummaryForm(SummaryDays days) {
        ByteArrayOutputStream buffer = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(buffer)) {
            write(days, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        this.bytes = buffer.toByteArray();
    }

    private Object readResolve() throws InvalidObjectException {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            int version = in.readInt();
            if (version != VERSION) {
                throw Checks.refusal(
                        "its format is version %d, not %d; use the release that wrote it", version, VERSION);
            }
            return new VariabilitySummary(read(in));
        } catch (IOException | IllegalArgumentException | DateTimeException e) {
            InvalidObjectException invalid = new InvalidObjectException("cannot read the VariabilitySummary: " + e);
            invalid.initCause(e);
            throw invalid;
        }
    }

    private static void write(SummaryDays days, DataOutputStream out) throws IOException {
        DayGrid grid = days.grid();
        out.writeInt(VERSION);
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

    private static SummaryDays read(DataInputStream in) throws IOException {
        SummaryDays days = new SummaryDays(new DayGrid(
                Duration.ofNanos(in.readLong()),
                Duration.ofNanos(in.readLong()),
                Stamp.valueOf(in.readUTF()),
                Checks.within("the number of samples in a mean", in.readInt(), 1, TimeSeries.MAX_SIZE),
                ZoneId.of(in.readUTF()),
                in.readBoolean()));
        for (int left = in.readInt(); left > 0; left--) {
            days.addSpan(in.readLong(), in.readLong());
        }
        for (int left = in.readInt(); left > 0; left--) {
            days.addClosed(LocalDate.ofEpochDay(in.readLong()), readClosed(in));
        }
        for (int left = in.readInt(); left > 0; left--) {
            days.addOpen(LocalDate.ofEpochDay(in.readLong()), readOpen(in));
        }
        return days;
    }

    private static void writeClosed(WindowMetrics day, DataOutputStream out) throws IOException {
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

    private static void writeOpen(OpenDay day, DataOutputStream out) throws IOException {
        out.writeLong(day.firstMean());
        out.writeInt(day.size());
        for (int mean = 0; mean < day.size(); mean++) {
            out.writeDouble(day.sum(mean));
            out.writeInt(day.count(mean));
            out.writeDouble(day.clear(mean));
        }
    }

    private static OpenDay readOpen(DataInputStream in) throws IOException {
        long firstMean = in.readLong();
        int size = Checks.within("the number of means in a day", in.readInt(), 1, in.available() / BYTES_A_MEAN);
        double[] sums = new double[size];
        int[] counts = new int[size];
        double[] clear = new double[size];
        for (int mean = 0; mean < size; mean++) {
            sums[mean] = in.readDouble();
            counts[mean] = in.readInt();
            clear[mean] = in.readDouble();
        }
        return new OpenDay(firstMean, sums, counts, clear);
    }
}
