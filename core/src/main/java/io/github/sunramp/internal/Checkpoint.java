package io.github.sunramp.internal;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * A stepper's state on its way to or from bytes. A stepper names each of its fields once, as {@code at =
 * checkpoint.of(at)}, and that one list serves both ways: writing gives the value back, and reading gives the stored one.
 *
 * <p>The bytes are big-endian: {@code SRCP}, the version in 16 bits, the kind of stepper, its {@link Settings}, its
 * fields, and a CRC-32C of all that. Users store them, so any change to a stepper's list needs a new version, and the old
 * ones must still be read.
 */
public final class Checkpoint {
    private static final int MAGIC = 0x53524350;
    private static final short VERSION = 1;
    private static final int HEAD_BYTES = Integer.BYTES + Short.BYTES;

    private final boolean reading;
    private ByteBuffer bytes;

    private Checkpoint(boolean reading, ByteBuffer bytes) {
        this.reading = reading;
        this.bytes = bytes;
    }

    /** The checkpoint of a stepper of a kind, such as "plant", whose fields are handed over in their order. */
    public static byte[] write(String kind, Settings settings, Consumer<Checkpoint> fields) {
        Checkpoint out =
                new Checkpoint(false, ByteBuffer.allocate(1024).putInt(MAGIC).putShort(VERSION));
        out.of(kind);
        out.of(settings.digests.size(), 0, Short.MAX_VALUE);
        settings.digests.forEach((name, digest) -> {
            out.of(name);
            out.of(digest.sum);
        });
        fields.accept(out);
        int length = out.bytes.position();
        byte[] state = new byte[length + Integer.BYTES];
        ByteBuffer.wrap(state).put(out.bytes.flip()).putInt(checksum(state, length));
        return state;
    }

    /**
     * Reads a checkpoint into a stepper's fields, or refuses it and leaves them as they were.
     *
     * @param trial the fields of a copy of the stepper, which is read into first
     */
    public static void restore(
            byte[] state, String kind, Settings settings, Consumer<Checkpoint> trial, Consumer<Checkpoint> fields) {
        byte[] own = Objects.requireNonNull(state, "state").clone();
        read(own, kind, settings, trial);
        read(own, kind, settings, fields);
    }

    /** Passes a number. */
    public double of(double value) {
        return Double.longBitsToDouble(of(Double.doubleToLongBits(value)));
    }

    /** Passes a count or an index. */
    public long of(long value) {
        if (reading) {
            return bytes.getLong();
        }
        room(Long.BYTES).putLong(value);
        return value;
    }

    /** Passes a whole number that lies between two bounds, both included. */
    public int of(int value, int least, int most) {
        long passed = of((long) value);
        if (passed < least || passed > most) {
            throw damaged("it holds " + passed + " where " + least + " to " + most + " belongs");
        }
        return (int) passed;
    }

    /** Passes a flag. */
    public boolean of(boolean value) {
        return of(value ? 1 : 0, 0, 1) == 1;
    }

    /** Passes an array whose length follows from the settings, in place. */
    public void of(double[] values) {
        of(values.length, values.length, values.length);
        for (int i = 0; i < values.length; i++) {
            values[i] = of(values[i]);
        }
    }

    private String of(String text) {
        byte[] letters = text.getBytes(StandardCharsets.UTF_8);
        letters = Arrays.copyOf(letters, of(letters.length, 0, Short.MAX_VALUE));
        if (reading) {
            bytes.get(letters);
        } else {
            room(letters.length).put(letters);
        }
        return new String(letters, StandardCharsets.UTF_8);
    }

    private ByteBuffer room(int more) {
        if (bytes.remaining() < more) {
            bytes = ByteBuffer.allocate(2 * bytes.capacity() + more).put(bytes.flip());
        }
        return bytes;
    }

    private static void read(byte[] state, String kind, Settings settings, Consumer<Checkpoint> fields) {
        Checkpoint in = new Checkpoint(true, open(state));
        try {
            String stored = in.of("");
            if (!stored.equals(kind)) {
                throw Refusals.of(
                        "checkpoint-of-another-kind",
                        "the checkpoint is that of a {stored}, and this is a {kind}",
                        "give each stepper the bytes of its own `state`",
                        stored,
                        kind);
            }
            Map<String, Double> sums = new HashMap<>();
            for (int left = in.of(0, 0, Short.MAX_VALUE); left > 0; left--) {
                sums.put(in.of(""), in.of(0.0));
            }
            settings.require(kind, sums);
            fields.accept(in);
        } catch (BufferUnderflowException e) {
            throw damaged("it ends early");
        }
        if (in.bytes.hasRemaining()) {
            throw damaged("it has " + in.bytes.remaining() + " bytes too many");
        }
    }

    /** The bytes between the head and the checksum. */
    private static ByteBuffer open(byte[] state) {
        ByteBuffer all = ByteBuffer.wrap(state);
        int end = state.length - Integer.BYTES;
        if (end < HEAD_BYTES || all.getInt() != MAGIC) {
            throw Refusals.of(
                    "not-a-checkpoint",
                    "these {count} bytes are no checkpoint of Sunramp's",
                    "give the bytes of `state`, unchanged",
                    state.length);
        }
        if (all.getInt(end) != checksum(state, end)) {
            throw damaged("its checksum does not fit");
        }
        short version = all.getShort();
        if (version != VERSION) {
            throw Refusals.of(
                    "checkpoint-version-unknown",
                    "the checkpoint has version {version}, and this release reads up to version {newest}",
                    "restore it with the release that wrote it, or a later one",
                    version,
                    VERSION);
        }
        return all.limit(end);
    }

    private static int checksum(byte[] state, int length) {
        CRC32C crc = new CRC32C();
        crc.update(state, 0, length);
        return (int) crc.getValue();
    }

    private static IllegalArgumentException damaged(String how) {
        return Refusals.of(
                "checkpoint-damaged",
                "the checkpoint is damaged: {how}",
                "restore an earlier one, and store the bytes of `state` whole and not as text",
                how);
    }

    /**
     * What a stepper was made from, as one number for each named setting. Two are alike if they agree to nine digits, so
     * a JVM that rounds a logarithm otherwise still takes the checkpoint. The names are stored. Not changed once built.
     */
    public static final class Settings {
        private static final double ALIKE = 1e-9;
        private static final double GOLDEN_FRACTION = 0.6180339887498949;

        private record Digest(double sum, double size) {}

        private final Map<String, Digest> digests = new LinkedHashMap<>();

        /** Adds a setting. Each value has a weight by its place, and counts by its logarithm so that none hides another. */
        public Settings with(String name, double... values) {
            double sum = values.length;
            double size = 0;
            for (int i = 0; i < values.length; i++) {
                double value = Double.isNaN(values[i]) ? -Double.MAX_VALUE / 2 : values[i];
                double term = Math.copySign(Math.log1p(Math.min(Double.MAX_VALUE, Math.abs(value))), value)
                        * (1 + (i * GOLDEN_FRACTION) % 1);
                sum += term;
                size += Math.abs(term);
            }
            digests.put(name, new Digest(sum, size));
            return this;
        }

        /** Adds a setting of whole numbers, of which every digit counts. */
        public Settings withExactly(String name, long... values) {
            CRC32C crc = new CRC32C();
            ByteBuffer all = ByteBuffer.allocate(Long.BYTES * values.length);
            all.asLongBuffer().put(values);
            crc.update(all);
            digests.put(name, new Digest((double) crc.getValue(), 0));
            return this;
        }

        /** Adds the step. */
        public Settings withStep(Duration step) {
            return withExactly("the step", step.toSeconds(), step.toNanosPart());
        }

        private void require(String kind, Map<String, Double> stored) {
            List<String> differing = Stream.concat(
                            digests.keySet().stream(), stored.keySet().stream().sorted())
                    .distinct()
                    .filter(name -> !isAlike(digests.get(name), stored.get(name)))
                    .toList();
            if (!differing.isEmpty()) {
                throw Refusals.of(
                        "checkpoint-settings-differ",
                        "the checkpoint is that of a {kind} with other settings: {settings}",
                        "make it with the same settings as the one that was saved, then `restore`",
                        kind,
                        differing);
            }
        }

        private static boolean isAlike(@Nullable Digest own, @Nullable Double stored) {
            return own != null && stored != null && Math.abs(own.sum - stored) <= ALIKE * own.size;
        }
    }
}
