package io.github.sunramp.io;

import io.github.sunramp.io.internal.text.FileFault;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;

/**
 * A file could not be read or written. The message says where, what was found there and what to do; the same parts are
 * available one by one, and {@link io.github.sunramp.Notice#from} gives its stable code and its values.
 */
public final class DataFileException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String file;
    private final long line;
    private final String column;
    private final String found;
    private final String remedy;

    private DataFileException(FileFault fault) {
        super(fault.getMessage(), fault.getCause());
        this.file = fault.position().file();
        this.line = fault.position().line();
        this.column = fault.position().column();
        this.found = fault.position().found();
        this.remedy = fault.notice().remedy();
    }

    /** Does the work of a public call, and turns a fault of the file into the public exception. */
    static <T> T guarding(Supplier<T> work) {
        try {
            return work.get();
        } catch (FileFault fault) {
            throw fault.notice().attachTo(new DataFileException(fault));
        }
    }

    /** Does the work of a public call that has no result. */
    static void guard(Runnable work) {
        guarding(() -> {
            work.run();
            return work;
        });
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
