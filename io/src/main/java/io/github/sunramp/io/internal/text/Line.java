package io.github.sunramp.io.internal.text;

/** A line of text with its number, and whether a line end followed it. */
public record Line(long number, String text, boolean ended) {
    public boolean isComment() {
        String start = text.stripLeading();
        return start.startsWith("#") || start.startsWith("\"#") || start.startsWith("//");
    }
}
