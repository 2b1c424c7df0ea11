package io.github.sunramp.io;

/** A line of text with its number, and whether a line end followed it. */
record Line(long number, String text, boolean ended) {
    boolean isComment() {
        String start = text.stripLeading();
        return start.startsWith("#") || start.startsWith("\"#") || start.startsWith("//");
    }
}
