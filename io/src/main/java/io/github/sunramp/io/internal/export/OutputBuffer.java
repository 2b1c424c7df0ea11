package io.github.sunramp.io.internal.export;

import io.github.sunramp.internal.Interrupts;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Buffered bytes on their way to a stream. */
final class OutputBuffer {
    private static final int SIZE = 1 << 16;

    /** The most that one call may add after {@link #makeRoom}. */
    private static final int ITEM = Math.max(DoubleText.ROOM, StampPrinter.ROOM);

    private final byte[] bytes = new byte[SIZE + ITEM];
    private final ByteBuffer binary = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    private OutputStream out;
    private int size;

    OutputBuffer(OutputStream out) {
        this.out = out;
    }

    /** Takes this buffer, which must be flushed, to another stream. */
    OutputBuffer redirect(OutputStream other) {
        out = other;
        return this;
    }

    void put(char ascii) throws IOException {
        makeRoom();
        bytes[size++] = (byte) ascii;
    }

    void put(String text) throws IOException {
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        for (int done = 0; done < encoded.length; done += ITEM) {
            makeRoom();
            int count = Math.min(ITEM, encoded.length - done);
            System.arraycopy(encoded, done, bytes, size, count);
            size += count;
        }
    }

    void putNumber(double value) throws IOException {
        makeRoom();
        size = DoubleText.write(value, bytes, size);
    }

    void putStamp(StampPrinter stamps) throws IOException {
        makeRoom();
        size = stamps.writeNext(bytes, size);
    }

    /** The eight bytes of each value, least significant first. */
    void putBinary(double[] values, int count) throws IOException {
        for (int i = 0; i < count; i++) {
            makeRoom();
            binary.putDouble(size, values[i]);
            size += Double.BYTES;
        }
    }

    /** Rows of a stamp, a comma and a value. */
    void putRows(StampPrinter stamps, double[] values, int count) throws IOException {
        for (int row = 0; row < count; row++) {
            putStamp(stamps);
            put(',');
            putNumber(values[row]);
            put('\n');
        }
    }

    /** Values, each with a mark after it. */
    void putList(double[] values, int count, char mark) throws IOException {
        for (int i = 0; i < count; i++) {
            putNumber(values[i]);
            put(mark);
        }
    }

    void flush() throws IOException {
        drain();
        out.flush();
    }

    private void makeRoom() throws IOException {
        if (size >= SIZE) {
            drain();
        }
    }

    private void drain() throws IOException {
        Interrupts.check();
        out.write(bytes, 0, size);
        size = 0;
    }
}
