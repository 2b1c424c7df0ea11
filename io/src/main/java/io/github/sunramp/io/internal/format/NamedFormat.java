package io.github.sunramp.io.internal.format;

import org.jspecify.annotations.Nullable;

/**
 * A kind of file that is known by name. It states facts for the one general reader, and reads no value itself. To add
 * one, write a class and list it in {@link NamedFormats}.
 */
public interface NamedFormat {
    /**
     * The facts of a file that bears this format's own marks; null for any other. It is asked once for each separator
     * that is tried, until one gives a table, and may refuse a file through {@link FileStart#place()}.
     */
    @Nullable
    FormatFacts recognise(FileStart start);
}
