package io.github.sunramp.io.internal.workbook;

import io.github.sunramp.io.internal.text.FilePosition;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** An open zip archive that keeps within the limits: a workbook, or a folder of files. No name in it becomes a path. */
public final class Archive implements Closeable {
    private final Path file;
    private final FilePosition place;
    private final ZipFile zip;
    private final boolean workbook;
    private boolean textDates;
    private @Nullable Path retyped;

    private Archive(Path file, FilePosition place) throws IOException {
        this.file = file;
        this.place = place;
        this.zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        this.workbook = has("(?i)xl[/\\\\]workbook\\d*\\.xml");
    }

    /** The archive in a file; refused if it is damaged, passes a limit, or is a document other than an .xlsx workbook. */
    public static Archive open(Path file, WorkbookLimits limits, FilePosition place) throws IOException {
        try {
            Archive archive = new Archive(file, place);
            boolean checked = false;
            try {
                archive.check(limits);
                checked = true;
                return archive;
            } finally {
                if (!checked) {
                    archive.close();
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw place.refusal(
                    "file-damaged",
                    "this workbook or zip archive is damaged, cut off or locked by a password",
                    "copy or download it again, unpack it, or save the sheet as CSV");
        }
    }

    private void check(WorkbookLimits limits) throws IOException {
        if (!workbook && has("mimetype|\\[Content_Types]\\.xml")) {
            throw place.refusal(
                    "file-is-archive",
                    "this is a document, or a workbook that is not .xlsx",
                    "save the sheet as CSV or .xlsx");
        }
        textDates = limits.check(zip, workbook);
    }

    private boolean has(String name) {
        return zip.stream().anyMatch(part -> part.getName().matches(name));
    }

    public boolean isWorkbook() {
        return workbook;
    }

    /** The sheets of a workbook, which must be closed before this. */
    public Workbook sheets() throws IOException {
        if (!textDates) {
            return Workbook.open(file, place);
        }
        Path copy = Files.createTempFile("sunramp", ".xlsx");
        retyped = copy;
        TextDates.retype(zip, copy);
        return Workbook.open(copy, place);
    }

    /** The files in all of its folders. */
    public List<? extends ZipEntry> files() {
        return zip.stream().filter(part -> !part.isDirectory()).toList();
    }

    /** The bytes of one of the {@link #files}. */
    public InputStream bytesOf(ZipEntry part) throws IOException {
        return zip.getInputStream(part);
    }

    @Override
    public void close() throws IOException {
        try (zip) {
            if (retyped != null) {
                Files.deleteIfExists(retyped);
            }
        }
    }
}
