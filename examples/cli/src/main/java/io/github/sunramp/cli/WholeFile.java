package io.github.sunramp.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Writes a text file whole or not at all. */
final class WholeFile {
    private WholeFile() {}

    static void write(Path target, String text, Terminal terminal) {
        try {
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                // A device or a pipe must not be replaced; a folder fails here.
                Files.writeString(target, text);
                return;
            }
            terminal.interruption().beforeDraft();
            Path real = Files.exists(target) ? target.toRealPath() : target;
            Path draft = real.resolveSibling(".sunramp-" + UUID.randomUUID());
            try {
                Files.writeString(draft, text);
                Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw failure(target, e);
        }
    }

    private static UncheckedIOException failure(Path target, IOException e) {
        return new UncheckedIOException(
                "cannot write " + target
                        + "; give the name of a file in a folder that exists, has room and may be written",
                e);
    }
}
