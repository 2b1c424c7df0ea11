package io.github.sunramp.study.internal.sizing;

/** Two amounts: one toward the low size, and one toward the high size. */
public record Margins(double down, double up) {
    /** No margin on either side. */
    public static final Margins NONE = new Margins(0, 0);
}
