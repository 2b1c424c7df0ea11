package io.github.sunramp.io.internal.workbook;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.io.internal.text.FileFault;
import io.github.sunramp.io.internal.text.FilePosition;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Unpacks a workbook once without keeping it, since the library that parses it sets no limits. */
final class WorkbookLimits {
    static final int MAX_MIB = 1024;
    private static final int MAX_PARTS = 10_000;
    private static final int MAX_DEPTH = 64;
    /** A spreadsheet's cell holds at most 32,767 characters. */
    private static final int MAX_TEXT_KIB = 256;

    private static final String SAVE_AS_CSV = "save the sheet as CSV";

    private final FilePosition place;
    private final byte[] buffer = new byte[1 << 16];
    private long total;

    private WorkbookLimits(FilePosition place) {
        this.place = place;
    }

    static void check(ZipFile zip, FilePosition place) throws IOException {
        if (zip.size() > MAX_PARTS) {
            throw place.refusal(
                    "workbook-too-many-parts",
                    "the workbook has more than the limit of {limit} parts",
                    SAVE_AS_CSV,
                    MAX_PARTS);
        }
        if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > (long) MAX_MIB << 20) {
            throw tooLarge(place);
        }
        WorkbookLimits limits = new WorkbookLimits(place);
        for (ZipEntry part : Collections.list(zip.entries())) {
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
                limits.scan(in, part.getName().matches("(?is).*\\.(xml|rels)"));
                // Neither unpacker tests this, and a changed byte may be a digit.
                if (in.getChecksum().getValue() != part.getCrc()) {
                    throw new ZipException("wrong checksum");
                }
            }
        }
    }

    static FileFault tooLarge(FilePosition place) {
        return place.refusal(
                "workbook-too-large",
                "the workbook unpacks to more than the limit of {limitMiB} MiB",
                SAVE_AS_CSV,
                MAX_MIB);
    }

    private void scan(InputStream in, boolean xml) throws IOException {
        int depth = 0;
        int sinceTag = 0;
        byte before = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            Interrupts.check();
            total += count;
            if (total > (long) MAX_MIB << 20) {
                throw tooLarge(place);
            }
            for (int i = 0; xml && i < count; i++) {
                byte next = buffer[i];
                sinceTag = next == '<' ? 0 : sinceTag + 1;
                if (before == '<' && next != 0) {
                    depth += next == '/' ? -1 : next == '?' || next == '!' ? 0 : 1;
                } else if (before == '/' && next == '>') {
                    depth--;
                } else if (before == '!' && next == 'D' && sinceTag <= 4) {
                    throw place.refusal(
                            "workbook-has-doctype",
                            "the workbook's XML has a DOCTYPE, which no spreadsheet writes and whose entities are not read",
                            "open it in a spreadsheet and save it again");
                }
                if (depth > MAX_DEPTH || sinceTag > MAX_TEXT_KIB << 10) {
                    throw place.refusal(
                            "workbook-xml-over-limit",
                            "the workbook's XML is over the limit of {depth} levels, or of {limitKiB} KiB in a tag or a cell",
                            SAVE_AS_CSV,
                            MAX_DEPTH,
                            MAX_TEXT_KIB);
                }
                // Every second byte of UTF-16 is a zero.
                before = next == 0 ? before : next;
            }
        }
    }
}
