package io.github.sunramp.io.internal.text;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.io.internal.text.RepairLog.Repair;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts bytes into lines at any kind of line end. Bytes that are not UTF-8 are taken as Windows-1252. */
public final class LineReader {
    public static final int MAX_LINE = 1 << 20;

    /** Spare bytes after the data, so that a parser of bytes can look ahead without a test for the end. */
    private static final int SLACK = 64;

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final int MAX_BLANK_LINES = 1 << 22;
    private static final long MAX_BLANK_BYTES = 1L << 28;

    private static final Repair NOT_UTF_8 = Repair.of(
            "lines-not-utf8", "lines that are not UTF-8, read as Windows-1252", "`withCharset` names another encoding");

    private final InputStream in;
    private final FilePosition place;
    private final RepairLog repairs;
    private final Deque<Line> putBack = new ArrayDeque<>();
    private byte[] buffer = new byte[(1 << 16) + SLACK];
    private int position;
    private int limit;
    private int endOfWholeLines = -1;
    private long number;
    private long idleLines;
    private long idleBytes;

    public LineReader(InputStream in, FilePosition place, RepairLog repairs) {
        this.in = in;
        this.place = place;
        this.repairs = repairs;
    }

    /** The next line that is not blank; null at the end. */
    @Nullable
    Line next() throws IOException {
        Line line = putBack.isEmpty() ? read() : putBack.remove();
        while (line != null && line.text().trim().isEmpty()) {
            line = read();
        }
        return line;
    }

    /** The first lines, which {@link #next} will then give again. */
    public List<Line> sample(int count) throws IOException {
        List<Line> sample = new ArrayList<>();
        long size = 0;
        while (sample.size() < count && (size < MAX_LINE / 2 || (sample.size() < 12 && size < 4 * MAX_LINE))) {
            Line line = next();
            if (line == null) {
                break;
            }
            sample.add(line);
            size += line.text().length();
        }
        putBack.addAll(sample);
        return sample;
    }

    public boolean isPastSample() {
        return putBack.isEmpty();
    }

    /** Says that the last line held data. A file that goes on and on without any is refused. */
    public void markData() {
        idleLines = 0;
        idleBytes = 0;
    }

    public byte[] buffer() {
        return buffer;
    }

    public int position() {
        return position;
    }

    public long number() {
        return number;
    }

    /** The end of the last buffered line that ends in a line feed. */
    public int endOfWholeLines() {
        if (endOfWholeLines < 0) {
            endOfWholeLines = limit;
            while (endOfWholeLines > position && buffer[endOfWholeLines - 1] != '\n') {
                endOfWholeLines--;
            }
        }
        return endOfWholeLines;
    }

    /** Moves past lines of data that were taken straight from the buffer. */
    public void skipTo(int newPosition, long newNumber) {
        if (newPosition > position) {
            markData();
        }
        position = newPosition;
        number = newNumber;
    }

    private @Nullable Line read() throws IOException {
        int length = 0;
        while (has(length) && buffer[position + length] != '\n' && buffer[position + length] != '\r') {
            if (++length > MAX_LINE) {
                throw place.at(number + 1)
                        .refusal(
                                "line-too-long",
                                "the line is longer than the limit of 1 MiB",
                                "check that this is a text table with one row a line");
            }
        }
        boolean ended = has(length);
        if (!ended && length == 0) {
            return null;
        }
        boolean pair =
                ended && buffer[position + length] == '\r' && has(length + 1) && buffer[position + length + 1] == '\n';
        number++;
        idleBytes += length;
        if (++idleLines > MAX_BLANK_LINES || idleBytes > MAX_BLANK_BYTES) {
            throw place.at(number)
                    .refusal(
                            "file-without-data",
                            "the limit of 4 million lines or 256 MiB without data is passed",
                            "check that this is the right file");
        }
        Line line = new Line(number, decode(length), ended);
        position += length + (pair ? 2 : ended ? 1 : 0);
        return line;
    }

    private String decode(int length) {
        String text = new String(buffer, position, length, StandardCharsets.UTF_8);
        if (text.indexOf('\ufffd') >= 0) {
            text = decodeMixed(length);
        }
        // Files that were joined end to end keep their byte-order marks.
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }

    private String decodeMixed(int length) {
        ByteBuffer bytes = ByteBuffer.wrap(buffer, position, length);
        CharBuffer text = CharBuffer.allocate(length);
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        int strays = 0;
        for (; utf8.decode(bytes, text, true).isError(); strays++) {
            text.put(new String(new byte[] {bytes.get()}, WINDOWS_1252));
        }
        repairs.count(NOT_UTF_8, Math.min(1, strays), place.at(number));
        return text.flip().toString();
    }

    /** Whether there is a byte so far past the position; reads on if need be. */
    private boolean has(int ahead) throws IOException {
        while (position + ahead >= limit) {
            Interrupts.check();
            endOfWholeLines = -1;
            if (position > 0) {
                System.arraycopy(buffer, position, buffer, 0, limit - position);
                limit -= position;
                position = 0;
            } else if (limit == buffer.length - SLACK) {
                buffer = Arrays.copyOf(buffer, Math.min(2 * limit, MAX_LINE + 2) + SLACK);
            }
            int count = in.read(buffer, limit, buffer.length - SLACK - limit);
            if (count < 0) {
                return false;
            }
            limit += count;
        }
        return true;
    }
}
