package io.github.sunramp.io.internal.workbook;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.RowSource;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** An open .xlsx file. Only {@link Sheets} touches the optional library, so this type loads without it. */
public interface Workbook extends Closeable {

    /** Whether the bytes start as those of a zip archive, as a workbook's do. They stay in the stream. */
    static boolean mayStart(PushbackInputStream in) throws IOException {
        byte[] start = in.readNBytes(4);
        in.unread(start);
        return Arrays.equals(start, new byte[] {'P', 'K', 3, 4});
    }

    /** Copies a stream to a file, since an archive's index stands at its end. */
    static void copy(InputStream in, Path file, FilePosition place) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                Interrupts.check();
                total += count;
                if (total > (long) WorkbookLimits.MAX_MIB << 20) {
                    throw WorkbookLimits.tooLarge(place);
                }
                out.write(buffer, 0, count);
            }
        }
    }

    /** The workbook in a file that {@link Archive} has checked. */
    static Workbook open(Path file, FilePosition place) {
        try {
            return new Sheets(file, place);
        } catch (NoClassDefFoundError | IllegalAccessError e) {
            // The second is what a module gets when the reader is on the class path.
            throw place.refusal(
                    "workbook-reader-absent",
                    "reading a workbook needs org.dhatim:fastexcel-reader, which is not on the class path or among the modules",
                    "add its version 0.20.2 to the dependencies, and \"requires org.dhatim.fastexcel.reader\" to your"
                            + " module-info if you have one; or save the sheet as CSV");
        }
    }

    /** The sheets' names, in their order. */
    List<String> names();

    /** Whether a spreadsheet shows the sheet. */
    boolean isVisible(int sheet);

    /** A sheet's rows that hold anything, from its top. The rows of an earlier call end. */
    RowSource rows(int sheet);
}
