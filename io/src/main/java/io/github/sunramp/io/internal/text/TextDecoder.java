package io.github.sunramp.io.internal.text;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** The first stage: unpacks gzip, refuses what is not text, and turns any marked or named encoding into UTF-8. */
public final class TextDecoder {
    private static final int PEEK = 64;

    private TextDecoder() {}

    /** The text's bytes. Those of an unmarked 8-bit file pass unchanged, for {@link LineReader} to judge. */
    public static InputStream open(InputStream raw, @Nullable Charset named, FilePosition place) throws IOException {
        PushbackInputStream in = new PushbackInputStream(raw, PEEK);
        String start = peek(in);
        // A browser that saves a .gz file sometimes packs it a second time.
        for (int depth = 0; depth < 2 && start.startsWith("\u001f\u008b"); depth++) {
            in = new PushbackInputStream(new GZIPInputStream(new NeverIdle(in), 1 << 16), PEEK);
            start = peek(in);
        }
        refuseBinary(start, place);
        if (start.startsWith("\u00ef\u00bb\u00bf")) {
            in.skipNBytes(3);
            return in;
        }
        Charset charset = start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")
                ? Charset.forName("UTF-32")
                : start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")
                        ? StandardCharsets.UTF_16
                        : named != null ? named : unmarkedUtf16(start);
        return charset == null ? in : new Utf8Stream(new InputStreamReader(in, charset));
    }

    private static String peek(PushbackInputStream in) throws IOException {
        byte[] start = in.readNBytes(PEEK);
        in.unread(start);
        return new String(start, StandardCharsets.ISO_8859_1);
    }

    private static void refuseBinary(String start, FilePosition place) {
        if (start.startsWith("PK\3\4") || start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            throw place.refusal(
                    "file-is-archive",
                    "this is a spreadsheet workbook or a zip archive",
                    "save the sheet as CSV, or unpack the archive");
        }
        BinaryFormat.refuse(start, place);
        if (Stream.of("%PDF", "\"TOB", "\u001f\u008b", "BZh9", "\u00fd7zXZ").anyMatch(start::startsWith)) {
            throw place.refusal(
                    "file-is-binary",
                    "this is a binary file, not text",
                    "export it as CSV, plain or packed once with gzip");
        }
    }

    /** Latin text in UTF-16 has a zero in every second byte. */
    private static @Nullable Charset unmarkedUtf16(String start) {
        int[] zeros = new int[2];
        for (int i = 0; i < start.length(); i++) {
            zeros[i & 1] += start.charAt(i) == 0 ? 1 : 0;
        }
        if (Math.min(zeros[0], zeros[1]) > 0 || Math.max(zeros[0], zeros[1]) <= start.length() / 4) {
            return null;
        }
        return zeros[1] > 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    /** Java 17 looks for a further gzip member only if bytes are available, which on a pipe would lose data. */
    private static final class NeverIdle extends FilterInputStream {
        NeverIdle(InputStream in) {
            super(in);
        }

        @Override
        public int available() {
            return 1;
        }
    }

    private static final class Utf8Stream extends InputStream {
        private final Reader text;
        private final char[] chars = new char[1 << 14];
        private ByteBuffer ready = ByteBuffer.allocate(0);

        Utf8Stream(Reader text) {
            this.text = text;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            if (!ready.hasRemaining()) {
                int count = text.read(chars, 0, chars.length - 1);
                if (count < 0) {
                    return -1;
                }
                if (Character.isHighSurrogate(chars[count - 1])) {
                    count += Math.max(0, text.read(chars, count, 1));
                }
                ready = ByteBuffer.wrap(new String(chars, 0, count).getBytes(StandardCharsets.UTF_8));
            }
            int count = Math.min(length, ready.remaining());
            ready.get(target, offset, count);
            return count;
        }
    }
}
