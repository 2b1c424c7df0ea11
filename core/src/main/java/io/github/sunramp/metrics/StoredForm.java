package io.github.sunramp.metrics;

import io.github.sunramp.internal.Checks;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.UncheckedIOException;
import java.time.DateTimeException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What the serial forms of summaries share. Each form is one byte array that starts with its version, so it does not
 * depend on any class's fields. Users keep these bytes: a change needs a new version, and every older one stays
 * readable.
 */
final class StoredForm {
    private static final int VERSION = 1;

    private StoredForm() {}

    @FunctionalInterface
    interface Encoder {
        void write(DataOutput out) throws IOException;
    }

    @FunctionalInterface
    interface Decoder<T> {
        T read(DataInputStream in) throws IOException;
    }

    static byte[] encode(Encoder encoder) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeByte(VERSION);
            encoder.write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static <T> T decode(byte @Nullable [] bytes, Decoder<T> decoder) throws InvalidObjectException {
        if (bytes == null) {
            throw new InvalidObjectException("the stored summary is empty; build it again");
        }
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            int version = in.readUnsignedByte();
            if (version != VERSION) {
                throw new InvalidObjectException(Checks.text(
                        "the stored summary has version %d, and this release reads up to %d; use a later release",
                        version, VERSION));
            }
            T summary = decoder.read(in);
            require(in.available() == 0, "its length");
            return summary;
        } catch (InvalidObjectException e) {
            throw e;
        } catch (IOException | IllegalArgumentException | DateTimeException | ArithmeticException e) {
            InvalidObjectException failure = damaged(e.toString());
            failure.initCause(e);
            throw failure;
        }
    }

    static void require(boolean valid, String part) throws InvalidObjectException {
        if (!valid) {
            throw damaged(part);
        }
    }

    static void writeInstant(DataOutput out, Instant time) throws IOException {
        out.writeLong(time.getEpochSecond());
        out.writeInt(time.getNano());
    }

    static Instant readInstant(DataInput in) throws IOException {
        return Instant.ofEpochSecond(in.readLong(), in.readInt());
    }

    private static InvalidObjectException damaged(String part) {
        return new InvalidObjectException("the stored summary is damaged (" + part + "); build it again");
    }
}
