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

/**
 * Unpacks a workbook or a zip archive once without keeping it, since the libraries that read them set no limits. One
 * instance counts an archive together with those inside it.
 */
public final class WorkbookLimits {
    static final int MAX_MIB = 1024;
    private static final int MAX_PARTS = 10_000;
    private static final int MAX_DEPTH = 64;
    /** A spreadsheet's cell holds at most 32,767 characters. */
    private static final int MAX_TEXT_KIB = 256;

    private static final String SAVE_AS_CSV = "save the sheet as CSV";
    private static final String UNPACK = SAVE_AS_CSV + ", or unpack the archive and give its folder";

    private final FilePosition place;
    private final byte[] buffer = new byte[1 << 16];
    private long total;
    private long parts;
    private boolean textDates;

    /** The limits of the file at a place. */
    public WorkbookLimits(FilePosition place) {
        this.place = place;
    }

    /** Refuses an archive that passes a limit, and tells whether it is a workbook with cells that hold a date as text. */
    boolean check(ZipFile zip, boolean workbook) throws IOException {
        textDates = false;
        parts += zip.size();
        if (parts > MAX_PARTS) {
            throw place.refusal(
                    "workbook-too-many-parts",
                    "the workbook or archive has more than the limit of {limit} parts",
                    UNPACK,
                    MAX_PARTS);
        }
        if (total + zip.stream().mapToDouble(ZipEntry::getSize).sum() > (long) MAX_MIB << 20) {
            throw tooLarge(place);
        }

        for (ZipEntry part : Collections.list(zip.entries())) {
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
                scan(in, workbook && part.getName().matches("(?is).*\\.(xml|rels)"));
                // Neither unpacker tests this, and a changed byte may be a digit.
                if (in.getChecksum().getValue() != part.getCrc()) {
                    throw new ZipException("wrong checksum");
                }
            }
        }
        return textDates;
    }

    static FileFault tooLarge(FilePosition place) {
        return place.refusal(
                "workbook-too-large",
                "the workbook or archive unpacks to more than the limit of {limitMiB} MiB",
                UNPACK,
                MAX_MIB);
    }

    private void scan(InputStream in, boolean xml) throws IOException {
        int depth = 0;
        int sinceTag = 0;
        byte before = 0;
        TextDates dates = new TextDates();
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            Interrupts.check();
            total += count;
            if (total > (long) MAX_MIB << 20) {
                throw tooLarge(place);
            }
            for (int i = 0; xml && i < count; i++) {
                byte next = buffer[i];
                textDates |= dates.endsAt(next);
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
