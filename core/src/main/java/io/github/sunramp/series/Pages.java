package io.github.sunramp.series;

import io.github.sunramp.internal.Heap;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.internal.Grids;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;

/**
 * The values of a series, in pages that are never written again. Slices and joins share pages, a series of unknown
 * length grows without copying, and a long one needs no contiguous stretch of heap.
 */
final class Pages {
    /** Pages of 64 KiB. With its header, one of 256 KiB fits only three times in a 1 MiB region of the G1 collector. */
    static final int SHIFT = 13;

    static final int SIZE = 1 << SHIFT;
    static final int MASK = SIZE - 1;

    // The pages of a night are all alike, so every series shares these two.
    private static final double[] ZEROS = new double[SIZE];
    private static final double[] MISSING =
            DoubleStream.generate(() -> Double.NaN).limit(SIZE).toArray();

    private final double[][] pages;
    private final int[] missingInPage;
    private final int offset;
    private final int size;
    private final int missing;
    private final double sizeBound;

    private Pages(double[][] pages, int[] missingInPage, int offset, int size, double sizeBound) {
        this.sizeBound = sizeBound;
        this.pages = pages;
        this.missingInPage = missingInPage;
        this.offset = offset;
        this.size = size;
        int count = 0;
        for (int p = 0; p < pages.length; p++) {
            int from = p == 0 ? offset : 0;
            int to = Math.min(pages[p].length, offset + size - (p << SHIFT));
            boolean whole = from == 0 && to == pages[p].length;
            count += whole || missingInPage[p] == 0 ? missingInPage[p] : countMissing(pages[p], from, to);
        }
        this.missing = count;
    }

    int size() {
        return size;
    }

    int missing() {
        return missing;
    }

    double sizeBound() {
        return sizeBound;
    }

    double get(int index) {
        int at = offset + Objects.checkIndex(index, size);
        return pages[at >>> SHIFT][at & MASK];
    }

    void copyTo(int from, double[] target, int targetOffset, int length) {
        Objects.checkFromIndexSize(from, length, size);
        for (int done = 0; done < length; ) {
            int at = offset + from + done;
            int count = Math.min(length - done, SIZE - (at & MASK));
            System.arraycopy(pages[at >>> SHIFT], at & MASK, target, targetOffset + done, count);
            done += count;
        }
    }

    Pages slice(int from, int to) {
        int first = (offset + from) >>> SHIFT;
        int end = ((offset + to - 1) >>> SHIFT) + 1;
        return new Pages(
                Arrays.copyOfRange(pages, first, end),
                Arrays.copyOfRange(missingInPage, first, end),
                (offset + from) & MASK,
                to - from,
                sizeBound);
    }

    private static int countMissing(double[] values, int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            if (Double.isNaN(values[i])) {
                count++;
            }
        }
        return count;
    }

    /** Collects values into pages. The caller's arrays are copied before they are checked, so they cannot change after. */
    static final class Appender {
        private static final double[] NO_PAGE = {};
        private static final double LARGEST = 1e100;

        private final List<double[]> full = new ArrayList<>();
        private int[] missingInPage = new int[4];
        private double[] open = NO_PAGE;
        private int used;
        private int missingInOpen;
        private double sizeBound;

        int size() {
            return (full.size() << SHIFT) + used;
        }

        void add(double value) {
            if (!(Math.abs(value) <= sizeBound)) {
                missingInOpen += admit(value, size());
            }
            if (used == open.length) {
                requireRoom(1);
                grow(1);
            }
            open[used++] = value;
            closeIfFull();
        }

        void add(double[] values, int from, int length) {
            Objects.checkFromIndexSize(from, length, values.length);
            requireMemory(length);
            for (int done = 0; done < length; ) {
                int count = Math.min(length - done, SIZE - used);
                if (count == SIZE && Arrays.equals(values, from + done, from + done + SIZE, ZEROS, 0, SIZE)) {
                    keep(ZEROS, 0);
                    done += count;
                    continue;
                }
                if (count == SIZE) {
                    open = wholePage(values, from + done);
                } else {
                    grow(count);
                    System.arraycopy(values, from + done, open, used, count);
                }
                missingInOpen += checkOpen(used, used + count);
                used += count;
                done += count;
                closeIfFull();
            }
        }

        void addMissing(int length) {
            requireMemory(length);
            for (int done = 0; done < length; ) {
                int count = Math.min(length - done, SIZE - used);
                grow(count);
                Arrays.fill(open, used, used + count, Double.NaN);
                missingInOpen += count;
                used += count;
                done += count;
                closeIfFull();
            }
        }

        void add(Pages other) {
            requireRoom(other.size);
            sizeBound = Math.max(sizeBound, other.sizeBound);
            for (int done = 0; done < other.size; ) {
                int at = other.offset + done;
                int count = Math.min(other.size - done, SIZE - (at & MASK));
                if (count == SIZE && used == 0) {
                    keep(other.pages[at >>> SHIFT], other.missingInPage[at >>> SHIFT]);
                } else {
                    add(other.pages[at >>> SHIFT], at & MASK, count);
                }
                done += count;
            }
        }

        /** Hands the pages over and starts again empty. */
        Pages finish() {
            int size = size();
            if (used > 0) {
                keep(used == open.length ? open : Arrays.copyOf(open, used), missingInOpen);
            }
            Pages pages = new Pages(
                    full.toArray(new double[0][]), Arrays.copyOf(missingInPage, full.size()), 0, size, sizeBound);
            sizeBound = 0;
            full.clear();
            resetOpen();
            return pages;
        }

        private int checkOpen(int from, int to) {
            double[] page = open;
            double root = Math.sqrt(sumOfSquares(page, from, to));
            if (root <= LARGEST) {
                sizeBound = Math.max(sizeBound, root);
                return 0;
            }
            int missing = 0;
            for (int i = from; i < to; i++) {
                if (!(Math.abs(page[i]) <= sizeBound)) {
                    missing += admit(page[i], (full.size() << SHIFT) + i);
                }
            }
            return missing;
        }

        /** Four totals, since the compiler may not reorder floating-point additions. */
        private static double sumOfSquares(double[] values, int from, int to) {
            double a = 0;
            double b = 0;
            double c = 0;
            double d = 0;
            int i = from;
            for (; i < to - 3; i += 4) {
                a += values[i] * values[i];
                b += values[i + 1] * values[i + 1];
                c += values[i + 2] * values[i + 2];
                d += values[i + 3] * values[i + 3];
            }
            for (; i < to; i++) {
                a += values[i] * values[i];
            }
            return (a + b) + (c + d);
        }

        /** Takes a value that is missing or over the bound so far; returns 1 if it is missing. */
        private int admit(double value, int index) {
            if (Double.isNaN(value)) {
                return 1;
            }
            if (Math.abs(value) > LARGEST) {
                throw Refusals.of(
                        "sample-out-of-range",
                        "sample {index} is {value}",
                        "values must be finite and within {limit} in size, or NaN where missing",
                        index,
                        value,
                        LARGEST);
            }
            sizeBound = Math.abs(value);
            return 0;
        }

        private void requireRoom(int count) {
            long total = (long) size() + count;
            if (total > TimeSeries.MAX_SIZE) {
                throw Grids.tooManySamples(total);
            }
        }

        private void requireMemory(int count) {
            requireRoom(count);
            if (count > SIZE) {
                Heap.require("a series of " + (size() + count) + " samples", (long) count * Double.BYTES);
            }
        }

        /** Only the first page starts small, for the sake of tables with thousands of short columns. */
        private void grow(int count) {
            if (used + count > open.length) {
                int wanted = full.isEmpty() ? Math.max(used + count, 2 * open.length) : SIZE;
                try {
                    open = Arrays.copyOf(open, Math.min(Math.min(SIZE, wanted), TimeSeries.MAX_SIZE - size() + used));
                } catch (OutOfMemoryError e) {
                    throw outOfHeap();
                }
            }
        }

        /** A copy made this way is not zeroed first. */
        private double[] wholePage(double[] values, int from) {
            try {
                return Arrays.copyOfRange(values, from, from + SIZE);
            } catch (OutOfMemoryError e) {
                throw outOfHeap();
            }
        }

        private RuntimeException outOfHeap() {
            int reached = size();
            full.clear();
            resetOpen();
            return Heap.exhausted("a series of over " + reached + " samples");
        }

        private void closeIfFull() {
            if (used == SIZE) {
                keep(missingInOpen == SIZE ? MISSING : Arrays.equals(open, ZEROS) ? ZEROS : open, missingInOpen);
                resetOpen();
            }
        }

        private void resetOpen() {
            open = NO_PAGE;
            used = 0;
            missingInOpen = 0;
        }

        private void keep(double[] page, int missing) {
            if (full.size() == missingInPage.length) {
                missingInPage = Arrays.copyOf(missingInPage, 2 * full.size());
            }
            missingInPage[full.size()] = missing;
            full.add(page);
        }
    }
}
