package io.github.sunramp.io.internal.workbook;

import io.github.sunramp.internal.Interrupts;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Finds the cells of the type {@code d}, which hold a date as ISO text, as in Excel's strict format. fastexcel-reader fails
 * on them but hands over the text of an error's cell, so a copy of the workbook gives them that type.
 */
final class TextDates {
    /** The bytes of {@code t="d} after a space, with the last lowest. */
    private static final long MARK = ((long) ' ' << 32) | ('t' << 24) | ('=' << 16) | ('"' << 8) | 'd';

    private long recent;
    private boolean inCellTag;

    /** Takes the next byte of XML, and tells whether it is the letter of such a cell's type. */
    boolean endsAt(byte next) {
        recent = ((recent << 8) | (next & 0xff)) & 0xff_ffff_ffffL;
        long tag = recent & 0xff_ffff;
        inCellTag = tag == (('<' << 16) | ('c' << 8) | ' ')
                || tag == ((':' << 16) | ('c' << 8) | ' ')
                || (inCellTag && next != '>');
        return inCellTag && recent == MARK;
    }

    /** Copies a workbook whose limits have been checked. */
    static void retype(ZipFile book, Path copy) throws IOException {
        byte[] buffer = new byte[1 << 16];
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry part : Collections.list(book.entries())) {
                out.putNextEntry(new ZipEntry(part.getName()));
                TextDates dates = new TextDates();
                try (InputStream in = book.getInputStream(part)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        Interrupts.check();
                        for (int i = 0; i < count; i++) {
                            buffer[i] = dates.endsAt(buffer[i]) ? (byte) 'e' : buffer[i];
                        }
                        out.write(buffer, 0, count);
                    }
                }
            }
        }
    }
}
