package io.github.sunramp.io.internal.export;

import io.github.sunramp.io.internal.text.FilePosition;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.ClosedChannelException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/**
 * Drafts beside their targets, which are moved into place only when all are complete. Closing removes the rest. Any
 * thread may close: it waits for a commit that has begun, and no draft can be made afterwards.
 */
final class DraftFiles implements Closeable {
    private final Map<Path, Path> targetsByDraft = new LinkedHashMap<>();
    private final List<Path> newFolders = new ArrayList<>();
    private final OutputBuffer buffer = new OutputBuffer(OutputStream.nullOutputStream());

    private final Set<Object> kept = new HashSet<>();
    private boolean closed;

    interface ColumnContent {
        void write(double[] values, OutputBuffer out) throws IOException;
    }

    interface Content {
        void writeTo(OutputBuffer out) throws IOException;
    }

    /** Names files that no draft may replace, by whatever path. */
    synchronized void protect(List<Path> files) {
        for (Path file : files) {
            try {
                kept.add(identity(file));
            } catch (IOException absent) {
                // What is not there cannot be lost.
            }
        }
    }

    private static Object identity(Path file) throws IOException {
        Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
        return key != null ? key : file.toRealPath();
    }

    /** Makes a folder unless it is there. */
    synchronized void requireFolder(Path folder) throws IOException {
        requireOpen();
        if (!Files.isDirectory(folder)) {
            newFolders.add(Files.createDirectory(folder));
        }
    }

    /** An empty draft, which no more people can read than its target. */
    synchronized Path draft(Path path) throws IOException {
        requireOpen();
        Path target = replaceable(path);
        Path draft = Files.createFile(target.resolveSibling(".sunramp-" + UUID.randomUUID() + ".tmp"));
        targetsByDraft.put(draft, target);
        copyPermissions(target, draft, Set.of(PosixFilePermission.OWNER_READ, PosixFilePermission.OWNER_WRITE));
        return draft;
    }

    /** Gives a draft another target in its folder. */
    synchronized void retarget(Path draft, Path path) throws IOException {
        requireOpen();
        targetsByDraft.put(draft, replaceable(path));
    }

    /** Adds to a draft and closes it again, since thousands of files cannot be open at once. */
    void append(Path draft, Content content) throws IOException {
        try (OutputStream file = Files.newOutputStream(draft, StandardOpenOption.APPEND)) {
            content.writeTo(buffer.redirect(file));
            buffer.flush();
        }
    }

    /** Adds each column's values to its own draft. */
    void appendEach(List<Path> drafts, double[][] columns, ColumnContent content) throws IOException {
        for (int c = 0; c < drafts.size(); c++) {
            double[] values = columns[c];
            append(drafts.get(c), out -> content.write(values, out));
        }
    }

    /** Moves the drafts into place in the order in which they were made. */
    synchronized void commit() throws IOException {
        requireOpen();
        for (Map.Entry<Path, Path> draft : targetsByDraft.entrySet()) {
            copyPermissions(draft.getValue(), draft.getKey(), Set.of());
            Files.move(draft.getKey(), draft.getValue(), StandardCopyOption.ATOMIC_MOVE);
        }
        forget();
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        for (Path draft : targetsByDraft.keySet()) {
            Files.deleteIfExists(draft);
        }
        for (Path folder : newFolders) {
            Files.deleteIfExists(folder);
        }
        forget();
    }

    private void requireOpen() throws IOException {
        if (closed) {
            throw new ClosedChannelException();
        }
    }

    private void forget() {
        targetsByDraft.clear();
        newFolders.clear();
    }

    /** The file that a path stands for, through any link. */
    private Path replaceable(Path path) throws IOException {
        if (!Files.exists(path)) {
            return path;
        }
        if (!Files.isRegularFile(path)) {
            throw FilePosition.of(path)
                    .refusal(
                            "export-not-a-file",
                            "this is a {kind}",
                            "give the path of a file",
                            Files.isDirectory(path) ? "folder" : "device");
        }
        if (kept.contains(identity(path))) {
            throw FilePosition.of(path)
                    .refusal(
                            "export-would-replace",
                            "the output would replace this file, which is an input",
                            "give the output or the series another name");
        }
        return path.toRealPath();
    }

    private static void copyPermissions(Path target, Path draft, Set<PosixFilePermission> added) throws IOException {
        if (Files.exists(target)
                && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(target);
            permissions.addAll(added);
            Files.setPosixFilePermissions(draft, permissions);
        }
    }
}
