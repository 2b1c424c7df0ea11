package io.github.sunramp.internal;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/**
 * Parts of a value's {@code toString}. One that rounds or leaves something out ends with a checksum of all that
 * {@code equals} compares, so that a failed assertion does not show two descriptions that read alike.
 */
public final class Descriptions {
    private static final long ODD_MULTIPLIER = 0x9E3779B97F4A7C15L;

    private Descriptions() {}

    /** The first few of so many items, and an ellipsis if there are more. */
    public static String first(int most, int count, IntFunction<String> item) {
        return IntStream.range(0, Math.min(most, count))
                .mapToObj(item)
                .collect(Collectors.joining(", ", "", count > most ? ", ..." : ""));
    }

    /** The checksum of some parts, in words. It goes by their own descriptions, so it is the same in every run. */
    public static String checksum(List<?> parts) {
        CRC32 sum = new CRC32();
        sum.update(parts.toString().getBytes(StandardCharsets.UTF_8));
        return Checks.text("checksum %08x", sum.getValue());
    }

    /** Many numbers as one part of a checksum. It changes with any bit of any of them, and with their order. */
    public static long digest(DoubleStream numbers) {
        return numbers.sequential()
                .mapToLong(Double::doubleToLongBits)
                .reduce(1, (sum, bits) -> Long.rotateLeft((sum ^ bits) * ODD_MULTIPLIER, 29));
    }

    /** A user's object by its {@code toString}, or by its class if it has none of its own. */
    public static String nameOf(Object given) {
        String type = given.getClass().getName();
        String text = given.toString();
        String simple = type.substring(type.lastIndexOf('.') + 1);
        int lambda = simple.indexOf("$$Lambda");
        String byClass = lambda < 0 ? simple : "a lambda in " + simple.substring(0, lambda);
        return text == null || text.startsWith(type + "@") ? byClass : text;
    }
}
