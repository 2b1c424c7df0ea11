package io.github.sunramp.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.stream.Collectors;
import java.util.zip.ZipException;

/** A spot in a file, for messages. Line 0 and an empty column stand for none. */
record Place(String file, long line, String column) {
    static final Place STREAM = of("the stream");
    private static final int SHOWN = 80;

    static Place of(Object file) {
        return new Place(file.toString(), 0, "");
    }

    Place at(long otherLine) {
        return new Place(file, otherLine, column);
    }

    Place in(String otherColumn) {
        return new Place(file, line, shortened(otherColumn));
    }

    DataFileException fault(String problem, String remedy) {
        return new DataFileException(file, line, column, "", problem, remedy);
    }

    /** A fault whose message starts with the text found, in quotes. */
    DataFileException fault(String found, String problem, String remedy) {
        String shown = shortened(found);
        return new DataFileException(file, line, column, shown, "\"" + shown + "\" " + problem, remedy);
    }

    DataFileException fault(IOException cause, String verb) {
        String reason = cause instanceof NoSuchFileException
                ? "no such file or folder"
                : cause instanceof AccessDeniedException ? "access is denied" : String.valueOf(cause.getMessage());
        DataFileException fault = cause instanceof ZipException || cause instanceof EOFException
                ? fault("the compressed data are damaged or cut off", "copy or download the file again")
                : fault("cannot be " + verb + " (" + reason + ")", "check the path, its permissions and the disk");
        fault.initCause(cause);
        return fault;
    }

    /** A refusal by core, whose messages have the form "problem; remedy", as a fault at this place. */
    DataFileException fault(IllegalArgumentException refusal) {
        String[] parts = String.valueOf(refusal.getMessage()).split("; ", 2);
        DataFileException fault = fault(parts[0], parts.length > 1 ? parts[1] : "correct the file");
        fault.initCause(refusal);
        return fault;
    }

    DataFileException heapFault() {
        return fault(
                "the data do not fit in the heap's limit of "
                        + (Runtime.getRuntime().maxMemory() >> 20) + " MiB",
                "raise it with -Xmx, read fewer columns with withColumns (--column), or split the file");
    }

    /** Text from a file, made short and safe to print on a terminal. */
    static String shortened(String text) {
        String part = text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text;
        return part.replaceAll("\\p{Cc}", " ");
    }

    static String listed(Collection<String> names) {
        String shown = names.stream().limit(30).map(Place::shortened).collect(Collectors.joining(", "));
        return names.size() > 30 ? shown + " and " + (names.size() - 30) + " more" : shown;
    }
}
