package io.github.sunramp.io.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Bytes held back for later: the first 4 MiB in memory, and more in a temporary file that closing removes. */
final class Spool extends OutputStream {
    private static final int IN_MEMORY = 1 << 22;

    private byte[] memory = {};
    private @Nullable FileChannel file;
    private long size;
    private boolean closed;

    @Override
    public void write(int one) throws IOException {
        write(new byte[] {(byte) one}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (file == null && size + length > IN_MEMORY) {
            append(openFile(), ByteBuffer.wrap(memory, 0, (int) size));
            memory = new byte[0];
        }
        if (file != null) {
            append(file, ByteBuffer.wrap(bytes, offset, length));
        } else {
            if (size + length > memory.length) {
                memory = Arrays.copyOf(memory, (int) Math.min(IN_MEMORY, 2 * (size + length)));
            }
            System.arraycopy(bytes, offset, memory, (int) size, length);
        }
        size += length;
    }

    /** Fills the start of the target with bytes that were written. */
    void read(long position, byte[] target, int length) throws IOException {
        if (file == null) {
            System.arraycopy(memory, (int) position, target, 0, length);
            return;
        }
        for (ByteBuffer buffer = ByteBuffer.wrap(target, 0, length); buffer.hasRemaining(); ) {
            if (file.read(buffer, position + buffer.position()) < 0) {
                throw new IOException("the temporary file was cut short");
            }
        }
    }

    void copyTo(OutputStream out) throws IOException {
        byte[] part = new byte[(int) Math.min(size, 1 << 18)];
        for (long done = 0; done < size; done += part.length) {
            int count = (int) Math.min(part.length, size - done);
            read(done, part, count);
            out.write(part, 0, count);
        }
        out.flush();
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        if (file != null) {
            file.close();
        }
    }

    /** Another thread's close comes wholly before or after this, so it never misses the file. */
    private synchronized FileChannel openFile() throws IOException {
        if (closed) {
            throw new ClosedChannelException();
        }
        file = FileChannel.open(
                Files.createTempFile("sunramp-", ".tmp"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        return file;
    }

    private static void append(FileChannel file, ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            file.write(bytes);
        }
    }
}
