package io.github.sunramp.io.internal.text;

import io.github.sunramp.Notice;
import org.jspecify.annotations.Nullable;

/** What the rooms throw for a bad file. Each public reader and writer turns it into a {@code DataFileException}. */
public final class FileFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient FilePosition position;
    private final transient Notice notice;

    FileFault(FilePosition position, Notice notice, @Nullable Throwable cause) {
        super(notice.message(), cause);
        this.position = position;
        this.notice = notice;
    }

    /** Where the fault lies. */
    public FilePosition position() {
        return position;
    }

    /** The fault as data; its message starts with the position. */
    public Notice notice() {
        return notice;
    }
}
