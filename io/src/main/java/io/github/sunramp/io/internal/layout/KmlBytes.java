package io.github.sunramp.io.internal.layout;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.io.internal.text.FilePosition;
import java.io.IOException;
import java.io.InputStream;

/** The unpacked bytes of a KML file, or of each file of a KMZ in turn, within limits. Closing it closes nothing. */
final class KmlBytes extends InputStream {
    private static final int MAX_MIB = 256;

    /** The XML parser holds a tag or a comment whole. */
    private static final int MAX_TAG_MIB = 4;

    private final FilePosition place;
    private InputStream source = InputStream.nullInputStream();
    private long total;
    private long settled;

    KmlBytes(FilePosition place) {
        this.place = place;
    }

    /** Goes on with the next file. */
    KmlBytes from(InputStream next) {
        source = next;
        return this;
    }

    /** Tells that the bytes so far are no longer held. */
    void settle() {
        settled = total;
    }

    /** Passes over the rest of the file. */
    void drain() throws IOException {
        byte[] unused = new byte[1 << 13];
        do {
            settle();
        } while (read(unused, 0, unused.length) >= 0);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        Interrupts.check();
        int count = source.read(target, offset, length);
        total += Math.max(count, 0);
        if (total > (long) MAX_MIB << 20) {
            throw place.refusal(
                    "kml-too-large",
                    "the file unpacks to more than the limit of {limitMiB} MiB",
                    "export only the plant's outline or points, without pictures",
                    MAX_MIB);
        }
        if (total - settled > (long) MAX_TAG_MIB << 20) {
            throw place.refusal(
                    "kml-tag-too-long",
                    "a tag or a comment is longer than the limit of {limitMiB} MiB",
                    "check that this is the right file",
                    MAX_TAG_MIB);
        }
        return count;
    }
}
