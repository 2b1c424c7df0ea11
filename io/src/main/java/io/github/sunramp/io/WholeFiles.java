package io.github.sunramp.io;

import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.series.internal.Tasks;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;
import org.slf4j.LoggerFactory;

/** Writes files beside their targets and moves them into place only when all are complete. */
final class WholeFiles {
    private WholeFiles() {}

    interface Content {
        void writeTo(Output out) throws IOException;
    }

    static void write(Content content, OutputStream stream) {
        try {
            send(content, stream);
        } catch (IOException e) {
            throw FilePosition.STREAM.fault(e, "written");
        }
    }

    /** The files appear in the map's order. */
    static void write(Map<Path, Content> files) {
        Map<Path, Path> targetsByDraft = new LinkedHashMap<>();
        Path current = null;
        try {
            for (Map.Entry<Path, Content> file : files.entrySet()) {
                current = file.getKey();
                draft(current, file.getValue(), targetsByDraft);
            }
            for (Map.Entry<Path, Path> draft : targetsByDraft.entrySet()) {
                current = draft.getValue();
                Files.move(draft.getKey(), current, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            Tasks.checkInterrupt();
            throw FilePosition.of(String.valueOf(current)).fault(e, "written");
        } finally {
            targetsByDraft.keySet().forEach(WholeFiles::discard);
        }
    }

    private static void draft(Path path, Content content, Map<Path, Path> targetsByDraft) throws IOException {
        if (Files.isDirectory(path)) {
            throw FilePosition.of(path).fault("this is a folder", "give the path of a file");
        }
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            // A pipe or a device must be written to, not replaced.
            try (OutputStream stream = Files.newOutputStream(path)) {
                send(content, stream);
            }
            return;
        }
        Path target = Files.exists(path) ? path.toRealPath() : path;
        Path draft = target.resolveSibling(".sunramp-" + UUID.randomUUID() + ".tmp");
        targetsByDraft.put(draft, target);
        try (OutputStream file = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
                OutputStream stream = path.toString().endsWith(".gz") ? new GZIPOutputStream(file, 1 << 16) : file) {
            if (Files.exists(target)
                    && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            send(content, stream);
        }
    }

    private static void send(Content content, OutputStream stream) throws IOException {
        Output out = new Output(stream);
        content.writeTo(out);
        out.flush();
    }

    private static void discard(Path draft) {
        try {
            Files.deleteIfExists(draft);
        } catch (IOException e) {
            LoggerFactory.getLogger(TimeSeriesWriter.class).warn("could not remove {}", draft, e);
        }
    }
}
