package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.cli.report.page.Words;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a run has learnt of its record's size, so that a heap that is too small is answered with one that will do. */
final class HeapNeed {
    /** The JVM, the options, and the buffers of the reader and the writer. */
    private static final long BASE_MIB = 96;
    /** What each column costs at most, in copies of the samples that are held: as read, screened and filled. */
    private static final int COPIES_OF_A_COLUMN = 3;
    /** What the work adds at most, in copies of one column. A report's simulations take that many. */
    private static final int COPIES_FOR_THE_WORK = 6;
    /** No stage of work in pieces holds more samples of a column than this. */
    private static final long SAMPLES_IN_FLIGHT = 1 << 20;

    private boolean whole;
    private long samples;
    private int columns;
    private double shareOfSamples;
    private double shareRead;
    private @Nullable CountedInput piped;

    /** Notes that the job needs the whole record in memory. */
    void holdsWholeRecord() {
        whole = true;
    }

    /** Notes the share of the file that the reader has taken in. */
    void reached(double share) {
        shareRead = share;
    }

    /** Notes the samples that the reader has handed over so far, and the share of the file that they came from. */
    void read(long samples, int columns, double share) {
        this.samples = samples;
        this.columns = columns;
        this.shareOfSamples = share;
    }

    /** Standard input with its bytes counted, since the reader cannot tell what share of a stream it has read. */
    InputStream counted(InputStream in) {
        piped = new CountedInput(in);
        return piped;
    }

    /** The message for a job that has run out of heap. */
    String advice(Throwable fault) {
        long limitMib = Runtime.getRuntime().maxMemory() >> 20;
        double needMib = BASE_MIB;
        String job = "this job";
        if (samples > 0 && shareOfSamples > 0) {
            double length = samples / shareOfSamples;
            double held = whole ? length : Math.min(length, SAMPLES_IN_FLIGHT);
            needMib += held * Double.BYTES * (COPIES_OF_A_COLUMN * columns + COPIES_FOR_THE_WORK) / (1 << 20);
            job += " on " + describe(length);
        } else {
            double share = piped == null ? shareRead : piped.shareTaken();
            if (share > 0) {
                // The reader held all that it had read, and that filled the heap.
                needMib += limitMib / share * (COPIES_OF_A_COLUMN + (whole ? COPIES_FOR_THE_WORK : 0));
                job += String.format(
                        Locale.ROOT, ", which holds its whole input and had read %.0f%% of it", 100 * share);
            }
        }
        // The record may not be what filled the heap, and the library may know better.
        double stated =
                Notice.from(fault).map(why -> why.values().get("enoughMiB")).orElse(0) instanceof Number mib
                        ? mib.doubleValue()
                        : 0;
        long advised = (long) Math.ceil(Math.max(needMib, Math.max(2.0 * limitMib, stated)) / 32) * 32;
        return "the heap's limit of " + limitMib + " MiB is too small for " + job + "; give it " + advised
                + " MiB, with JAVA_OPTS=-Xmx" + advised + "m before examples/sunramp, or with java -Xmx" + advised
                + "m";
    }

    private String describe(double length) {
        String count =
                shareOfSamples < 1 ? "about " + Words.about(length, 3) : String.format(Locale.ROOT, "%,d", samples);
        return count + " samples" + (columns > 1 ? " in each of " + columns + " columns" : "");
    }

    private static final class CountedInput extends FilterInputStream {
        private long taken;

        CountedInput(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = super.read(bytes, offset, length);
            taken += Math.max(0, count);
            return count;
        }

        /** The share of the bytes that was read, which takes reading the rest; 0 if that fails. */
        double shareTaken() {
            try {
                return (double) taken / Math.max(1, taken + in.transferTo(OutputStream.nullOutputStream()));
            } catch (IOException e) {
                return 0;
            }
        }
    }
}
