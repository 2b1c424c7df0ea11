package io.github.sunramp.metrics.internal.summary;

import io.github.sunramp.Notice;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * What the stored forms of summaries share. A summary's body is written field by field, so it does not depend on any
 * class's layout. Users keep these bytes: a change needs a new version, and every older one stays readable.
 *
 * <p>Version 1 is the version and the body. Version 2 adds the summary's notices and a CRC-32 of all before it.
 */
public final class StoredForm {
    private static final int VERSION = 2;

    /** No sum of a record's samples is larger. */
    private static final double LARGEST = 1e150;

    private StoredForm() {}

    /** Writes a summary's body. */
    @FunctionalInterface
    public interface Encoder {
        void write(DataOutput out) throws IOException;
    }

    /** Reads a summary's body, and gives what makes the summary once its notices are known; version 1 has none. */
    @FunctionalInterface
    public interface Decoder<T> {
        Function<Optional<ChunkNotices>, T> read(DataInputStream in) throws IOException;
    }

    /** The bytes of the latest version. */
    public static byte[] encode(Encoder body, ChunkNotices notices) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeByte(VERSION);
            body.write(out);
            notices.write(out);
            out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /**
     * The summary in bytes of any version.
     *
     * @param versionBytes how many bytes the version takes, from 1 to 4
     */
    public static <T> T decode(byte @Nullable [] bytes, int versionBytes, Decoder<T> decoder)
            throws InvalidObjectException {
        if (bytes == null) {
            throw damaged("it is empty");
        }
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            int version = 0;
            for (int i = 0; i < versionBytes; i++) {
                version = (version << Byte.SIZE) | in.readUnsignedByte();
            }
            if (version < 1 || version > VERSION) {
                throw failure(Notice.of(
                        "summary-version-unknown",
                        "the stored summary has version {version}, and this release reads up to {latest}",
                        "use a later release, or build the summary again if it is damaged",
                        version,
                        VERSION));
            }
            int end = bytes.length - (version == 1 ? 0 : Integer.BYTES);
            require(version == 1 || ByteBuffer.wrap(bytes).getInt(end) == checksum(bytes, end), "its checksum");
            T summary = decoder.read(in).apply(version == 1 ? Optional.empty() : Optional.of(ChunkNotices.read(in)));
            require(in.available() == bytes.length - end, "its length");
            return summary;
        } catch (InvalidObjectException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
    }

    /**
     * Reads the one field of a version 1 form. That is an array, which the stream makes at whatever length it finds
     * before any of our code can object.
     */
    public static void readArrayField(ObjectInputStream in) throws IOException, ClassNotFoundException {
        try {
            in.defaultReadObject();
        } catch (RuntimeException | OutOfMemoryError e) {
            throw damaged(e);
        }
    }

    /** Refuses a stored summary of which a part is not valid. */
    public static void require(boolean valid, String part) throws InvalidObjectException {
        if (!valid) {
            throw damaged(part);
        }
    }

    /** Reads a sample or a sum of samples, which may be NaN. */
    public static double readValue(DataInput in) throws IOException {
        double value = in.readDouble();
        require(!(Math.abs(value) > LARGEST), "a value");
        return value;
    }

    public static void writeInstant(DataOutput out, Instant time) throws IOException {
        out.writeLong(time.getEpochSecond());
        out.writeInt(time.getNano());
    }

    public static Instant readInstant(DataInput in) throws IOException {
        return Instant.ofEpochSecond(in.readLong(), in.readInt());
    }

    /** Refuses a time that no record reaches. */
    public static void requireInCalendar(Instant time) throws InvalidObjectException {
        int year = LocalDate.ofInstant(time, ZoneOffset.UTC).getYear();
        require(year >= 0 && year <= 10_000, "a time");
    }

    /** The error for a stored summary of which a part is not valid. */
    public static InvalidObjectException damaged(String part) {
        return failure(Notice.of("summary-damaged", "the stored summary is damaged ({part})", "build it again", part));
    }

    private static InvalidObjectException damaged(Throwable cause) {
        InvalidObjectException failure = damaged(cause.toString());
        failure.initCause(cause);
        return failure;
    }

    private static InvalidObjectException failure(Notice notice) {
        return notice.attachTo(new InvalidObjectException(notice.message()));
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
