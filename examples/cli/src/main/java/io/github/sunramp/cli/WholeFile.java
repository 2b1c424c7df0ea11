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

    /** Refuses, before any long work, an output that cannot be written or would replace the input. */
    static void check(Path target, Path input) {
        Path folder = target.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            throw new IllegalArgumentException(
                    "cannot write " + target + ": there is no folder " + folder + "; make it, or choose another");
        }
        try {
            if (Files.isRegularFile(target) && Files.exists(input) && Files.isSameFile(target, input)) {
                throw new IllegalArgumentException(
                        "--out " + target + " is the input file, which would be lost; choose another name");
            }
        } catch (IOException e) {
            throw failure(target, e);
        }
    }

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
