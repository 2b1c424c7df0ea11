package io.github.sunramp.io;

import java.util.Optional;
import java.util.OptionalLong;

/**
 * A file could not be read or written. The message says where, what was found there and what to do; the same parts are
 * available one by one.
 */
public final class DataFileException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String file;
    private final long line;
    private final String column;
    private final String found;
    private final String remedy;

    DataFileException(String file, long line, String column, String found, String problem, String remedy) {
        super(file
                + (line > 0 ? ", line " + line : "")
                + (column.isEmpty() ? "" : ", column \"" + column + "\"")
                + ": " + problem + "; " + remedy);
        this.file = file;
        this.line = line;
        this.column = column;
        this.found = found;
        this.remedy = remedy;
    }

    /** The file's path, or "the stream". */
    public String file() {
        return file;
    }

    /** The line, counted from 1; empty if the fault lies in no one line. */
    public OptionalLong line() {
        return line > 0 ? OptionalLong.of(line) : OptionalLong.empty();
    }

    /** The column's name; empty if the fault lies in no one column. */
    public Optional<String> column() {
        return column.isEmpty() ? Optional.empty() : Optional.of(column);
    }

    /** The text at fault, shortened if it is long; empty if there is none. */
    public Optional<String> found() {
        return found.isEmpty() ? Optional.empty() : Optional.of(found);
    }

    /** What to do about it. */
    public String remedy() {
        return remedy;
    }
}
