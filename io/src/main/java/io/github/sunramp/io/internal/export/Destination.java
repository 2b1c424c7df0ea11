package io.github.sunramp.io.internal.export;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.io.internal.text.FileFault;
import io.github.sunramp.io.internal.text.FilePosition;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Where output goes: a file with others beside it, a folder, or a stream. Closing before the commit undoes it, and may
 * be done from any thread.
 */
public final class Destination implements AutoCloseable {
    private final @Nullable Path path;
    private final @Nullable OutputStream stream;
    private final DraftFiles files = new DraftFiles();
    private final Deque<Closeable> resources = new ConcurrentLinkedDeque<>();
    private @Nullable Path result;
    private boolean holdsBack;
    private @Nullable OutputBuffer main;
    private @Nullable Spool held;
    private @Nullable GZIPOutputStream packer;

    private Destination(@Nullable Path path, @Nullable OutputStream stream) {
        this.path = path;
        this.stream = stream;
        this.result = path;
    }

    /** A file or a folder. A pipe or a device is written to like a stream, not replaced. */
    public static Destination of(Path path) {
        return new Destination(Objects.requireNonNull(path, "path"), null);
    }

    /** A stream, which is flushed and left open. */
    public static Destination of(OutputStream stream) {
        return new Destination(null, Objects.requireNonNull(stream, "out"));
    }

    /** The file or folder that the caller should look at. */
    public Path result() {
        return Objects.requireNonNull(result);
    }

    /** Frees what is open and removes what was not committed. */
    @Override
    public void close() {
        for (Closeable resource = resources.poll(); resource != null; resource = resources.poll()) {
            tidy(resource);
        }
        tidy(files);
    }

    FilePosition position() {
        return path == null ? FilePosition.STREAM : FilePosition.of(path);
    }

    /** The path, if other files can stand beside or in it. */
    Optional<Path> place() {
        return Optional.ofNullable(path)
                .filter(given -> !Files.exists(given) || Files.isRegularFile(given) || Files.isDirectory(given));
    }

    /** The path, if it is a folder or, for several files, a free name without an extension, which becomes one. */
    Optional<Path> folder(boolean severalFiles) throws IOException {
        if (path != null && severalFiles && !Files.exists(path) && !name().contains(".")) {
            files.requireFolder(path);
        }
        return Optional.ofNullable(path).filter(Files::isDirectory);
    }

    /** The last part of the path; empty for a stream. */
    String name() {
        return path == null ? "" : Objects.toString(path.getFileName(), "");
    }

    DraftFiles files() {
        return files;
    }

    void setResult(Path written) {
        result = written;
    }

    /** Keeps everything from a stream until the commit, since a stream cannot take bytes back. */
    void holdBack() {
        holdsBack = true;
    }

    /** A spool that lasts until this is closed. */
    Spool spool() {
        return closedLater(new Spool());
    }

    /** The output to the file or the stream itself. */
    OutputBuffer open() throws IOException {
        if (path != null && place().isPresent()) {
            // Without CREATE, so that a draft which another thread has just removed does not come back.
            OutputStream file = closedLater(Files.newOutputStream(files.draft(path), StandardOpenOption.WRITE));
            packer = name().endsWith(".gz") ? new GZIPOutputStream(file, 1 << 16) : null;
            main = new OutputBuffer(packer != null ? packer : file);
        } else if (holdsBack) {
            held = spool();
            main = new OutputBuffer(held);
        } else {
            main = new OutputBuffer(openStream());
        }
        return main;
    }

    void commit() throws IOException {
        if (main != null) {
            main.flush();
        }
        if (held != null) {
            held.copyTo(openStream());
        }
        // Only here, since closing it writes the rest, which a thread that gives up the output must not do.
        if (packer != null) {
            packer.close();
        }
        for (Closeable resource = resources.poll(); resource != null; resource = resources.poll()) {
            resource.close();
        }
        files.commit();
    }

    /** The fault for a failure of the disk or the stream, unless an interrupt caused it. */
    FileFault fault(IOException cause) {
        Interrupts.check();
        return position().fault(cause, "written");
    }

    private void tidy(Closeable resource) {
        try {
            resource.close();
        } catch (IOException e) {
            LoggerFactory.getLogger(Destination.class)
                    .warn("could not tidy up after {}", position().file(), e);
        }
    }

    private OutputStream openStream() throws IOException {
        return stream != null ? stream : closedLater(Files.newOutputStream(Objects.requireNonNull(path)));
    }

    private <T extends Closeable> T closedLater(T resource) {
        resources.push(resource);
        return resource;
    }
}
