package io.github.sunramp.io;

import io.github.sunramp.series.internal.Tasks;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Buffered bytes on their way to a stream. */
final class Output {
    private static final int SIZE = 1 << 16;

    /** The most that one call may add after {@link #makeRoom}. */
    private static final int ITEM = 128;

    private final OutputStream out;
    private final byte[] bytes = new byte[SIZE + ITEM];
    private int size;

    Output(OutputStream out) {
        this.out = out;
    }

    void put(char ascii) throws IOException {
        makeRoom();
        bytes[size++] = (byte) ascii;
    }

    void put(String text) throws IOException {
        put(text.getBytes(StandardCharsets.UTF_8));
    }

    void put(byte[] text) throws IOException {
        for (int done = 0; done < text.length; done += ITEM) {
            makeRoom();
            int count = Math.min(ITEM, text.length - done);
            System.arraycopy(text, done, bytes, size, count);
            size += count;
        }
    }

    void putNumber(double value) throws IOException {
        makeRoom();
        size = DoubleText.write(value, bytes, size);
    }

    /** A number that is not negative, with leading zeros. */
    void putDigits(int value, int count) throws IOException {
        makeRoom();
        int rest = value;
        for (int at = size + count - 1; at >= size; at--) {
            bytes[at] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        size += count;
    }

    /** The eight bytes of a double, least significant first. */
    void putBinary(double value) throws IOException {
        makeRoom();
        long bits = Double.doubleToLongBits(value);
        for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
            bytes[size++] = (byte) (bits >>> shift);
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
        Tasks.checkInterrupt();
        out.write(bytes, 0, size);
        size = 0;
    }
}
