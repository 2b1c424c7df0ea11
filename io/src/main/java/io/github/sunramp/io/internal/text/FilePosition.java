package io.github.sunramp.io.internal.text;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.series.internal.LabelText;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipException;

/**
 * A spot in a file, for messages. Line 0 and an empty column stand for none.
 *
 * @param found the text there, which then opens the message; empty if none is shown
 */
public record FilePosition(String file, long line, String column, String found) {
    /** The start of a stream. */
    public static final FilePosition STREAM = of("the stream");

    /** A whole file or folder. */
    public static FilePosition of(Object file) {
        return new FilePosition(file.toString(), 0, "", "");
    }

    /** Another line of this file. */
    public FilePosition at(long otherLine) {
        return new FilePosition(file, otherLine, column, found);
    }

    /** A column at this line. */
    public FilePosition in(String otherColumn) {
        return new FilePosition(file, line, LabelText.shortened(otherColumn), found);
    }

    /** This spot with the text found there. A refusal then starts with that text in quotes, as its subject. */
    public FilePosition quoting(String text) {
        return new FilePosition(file, line, column, LabelText.shortened(text));
    }

    /** This spot's file at a row, quoting its whole line. */
    public FilePosition quoting(Line whole) {
        return at(whole.number()).quoting(whole.text());
    }

    /**
     * A fault here; the parameters are those of {@link Notice#of}. The notice also gets the values {@code file}, and
     * where known {@code line}, {@code column} and {@code found}, so the templates must not use those names.
     */
    public FileFault refusal(String code, String problem, String remedy, Object... values) {
        List<Object> all = new ArrayList<>(List.of(file));
        StringBuilder lead = new StringBuilder("{file}");
        if (line > 0) {
            lead.append(", line {line}");
            all.add(line);
        }
        if (!column.isEmpty()) {
            lead.append(", column \"{column}\"");
            all.add(column);
        }
        lead.append(": ");
        if (!found.isEmpty()) {
            lead.append("\"{found}\" ");
            all.add(found);
        }
        all.addAll(Arrays.asList(values));
        return new FileFault(this, Notice.of(code, lead + problem, remedy, all.toArray()), null);
    }

    /** A failure of the disk or the stream; the verb is "read" or "written". */
    public FileFault fault(IOException cause, String verb) {
        String reason = cause instanceof NoSuchFileException
                ? "no such file or folder"
                : cause instanceof AccessDeniedException ? "access is denied" : String.valueOf(cause.getMessage());
        FileFault fault = cause instanceof ZipException || cause instanceof EOFException
                ? refusal(
                        "file-damaged", "the compressed data are damaged or cut off", "copy or download the file again")
                : refusal(
                        "file-inaccessible",
                        "cannot be {verb} ({reason})",
                        "check the path, its permissions and the disk",
                        verb,
                        reason);
        return new FileFault(this, fault.notice(), cause);
    }

    /** A refusal by core as a fault here, under its own code. */
    public FileFault fault(IllegalArgumentException refusal) {
        String where =
                file + (line > 0 ? ", line " + line : "") + (column.isEmpty() ? "" : ", column \"" + column + "\"");
        Notice notice = Notice.from(refusal)
                .orElseGet(() -> Notice.of(
                        "file-invalid", "{reason}", "correct the file", String.valueOf(refusal.getMessage())));
        return new FileFault(this, notice.about("position", where), refusal);
    }

    /** The fault of data that the heap cannot hold. */
    public FileFault heapFault() {
        return refusal(
                "file-exceeds-heap",
                "the data do not fit in the heap's limit of {limitMiB} MiB",
                "raise it with -Xmx, read fewer columns with `withColumns`, or split the file",
                Runtime.getRuntime().maxMemory() >> 20);
    }

    /** Work on a file. */
    public interface Work<T> {
        /** Does the work. */
        T run() throws IOException;
    }

    /** Reads here with memory that is all the work's own, so that a full heap can be reported once it is let go. */
    public <T> T reading(Work<T> work) {
        try {
            return work.run();
        } catch (IOException e) {
            Interrupts.check();
            throw fault(e, "read");
        } catch (OutOfMemoryError e) {
            throw heapFault();
        }
    }
}
