package io.github.sunramp.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;

/** Java serialisation to and from bytes. */
final class Serial {
    /** With this bit flipped any stream names no class, and the JDK fails before it reaches code of ours. */
    private static final int NULLS_THE_CLASS = 41;

    private Serial() {}

    static byte[] bytes(Serializable value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return in.readObject();
        }
    }

    /** Each flipped bit gives a summary that answers, or an exception that {@code readObject} declares. */
    static void assertSurvivesEveryFlip(byte[] stored) {
        for (int bit = 0; bit < Byte.SIZE * stored.length; bit++) {
            if (bit == NULLS_THE_CLASS) {
                continue;
            }
            byte[] damaged = stored.clone();
            damaged[bit / Byte.SIZE] ^= (byte) (1 << bit % Byte.SIZE);
            Throwable thrown = catchThrowable(() -> use(read(damaged)));
            assertThat(thrown)
                    .as("bit " + bit)
                    .satisfiesAnyOf(
                            none -> assertThat(none).isNull(),
                            declared -> assertThat(declared)
                                    .isInstanceOfAny(IOException.class, ClassNotFoundException.class));
        }
    }

    private static void use(Object summary) {
        assertThat(summary.toString()).isNotEmpty();
        if (summary instanceof RampSummary ramps) {
            assertThat(ramps.quantile(0.5)).isBetween(0.0, ramps.quantile(1));
            assertThat(ramps.warnings()).isNotNull();
        } else if (summary instanceof FluctuationPowerSummary power) {
            assertThat(power.index().toString()).isNotEmpty();
        } else {
            assertThat(((VariabilitySummary) summary).daily().warnings()).isNotNull();
        }
    }

    @SuppressWarnings("unchecked") // a copy has its original's type
    static <T extends Serializable> T copy(T value) {
        try {
            return (T) read(bytes(value));
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }
}
