package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The streams and threads of one run: notes, warnings and the progress bar go to standard error. */
final class Terminal {
    private static final int BAR = 30;

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final boolean interactive;
    private final Memory memory;
    private final HeapNeed heapNeed = new HeapNeed();
    private final Interruption interruption = new Interruption();
    private final Set<String> told = new HashSet<>();
    private final List<Notice> warningsTold = new ArrayList<>();
    private final List<Notice> notesTold = new ArrayList<>();
    private final ExecutorService pool =
            Executors.newFixedThreadPool(Math.max(1, Runtime.getRuntime().availableProcessors() - 1));
    private UnaryOperator<String> spelling = UnaryOperator.identity();
    private String bar = "";
    private @Nullable List<String> heldNotes;

    /**
     * How much of a record a run handles at a time.
     *
     * @param heldSamples the longest series that is kept for exact percentiles
     * @param pieceSamples the longest piece that goes to a command's work
     */
    record Memory(long heldSamples, int pieceSamples) {
        /** A series may fill a fifth of the heap, which leaves room for the work on it. */
        static Memory ofHeap() {
            return new Memory(
                    Math.min(TimeSeries.MAX_SIZE, Runtime.getRuntime().maxMemory() / (5 * Double.BYTES)), 1 << 15);
        }
    }

    Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive) {
        this(in, out, err, interactive, Memory.ofHeap());
    }

    Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive, Memory memory) {
        this.memory = memory;
        this.in = in;
        this.out = out;
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.interactive = interactive;
    }

    /** Java cannot ask whether standard error is a terminal, so the launcher says. Java 22 to 24 always have a console. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean isInteractive() {
        int java = Runtime.version().feature();
        String told = System.getProperty("sunramp.terminal");
        return told == null ? System.console() != null && (java < 22 || java > 24) : Boolean.parseBoolean(told);
    }

    /** Whether results may share the screen with the progress bar. Java 22 to 24 always say so, which only costs the bar. */
    @SuppressWarnings("SystemConsoleNull")
    boolean printsToScreen() {
        return System.console() != null;
    }

    /** Whether a person, and no program, reads the results. Java 22 to 24 have a console even in a pipe, and can tell. */
    boolean showsResults() {
        try {
            return interactive
                    && printsToScreen()
                    && (Runtime.version().feature() < 22
                            || Boolean.TRUE.equals(
                                    Console.class.getMethod("isTerminal").invoke(System.console())));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    Memory memory() {
        return memory;
    }

    HeapNeed heapNeed() {
        return heapNeed;
    }

    Interruption interruption() {
        return interruption;
    }

    InputStream in() {
        return in;
    }

    OutputStream out() {
        return out;
    }

    void print(String text) {
        clearBar();
        try {
            out.write(text.getBytes(StandardCharsets.UTF_8));
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write to standard output: " + e.getMessage(), e);
        }
    }

    /** Keeps notes back, but no warning, until {@link #releaseNotes}. */
    void holdNotes() {
        heldNotes = new ArrayList<>();
    }

    /** Prints the last of the notes that were held, which are those nearest the result, and counts the others. */
    void releaseNotes(int most, String optionForAll) {
        List<String> held = Objects.requireNonNull(heldNotes);
        heldNotes = null;
        int skipped = Math.max(0, held.size() - most);
        for (int i = skipped; i < held.size(); i++) {
            boolean counts = skipped > 0 && i == held.size() - 1;
            note(held.get(i) + (counts ? " (" + optionForAll + " gives " + skipped + " more)" : ""));
        }
    }

    void note(String text) {
        if (heldNotes != null && text.startsWith("note: ")) {
            heldNotes.add(text);
            return;
        }
        clearBar();
        // A name from a file must not reach the terminal as one of its commands.
        err.println(text.replaceAll("[\\p{Cc}&&[^\\n]]", " "));
    }

    void spellRemediesWith(UnaryOperator<String> spelling) {
        this.spelling = spelling;
    }

    /** A notice's sentence, with options in place of the library's calls. */
    String spell(Notice notice) {
        return notice.message(spelling);
    }

    /** Prints each warning once in a run. */
    void warn(List<Notice> warnings) {
        tell(warnings, "warning: ", warningsTold);
    }

    void warn(Notice warning) {
        warn(List.of(warning));
    }

    /** Those of a derived result's warnings whose kind the run has not told already of its source. */
    List<Notice> untold(List<Notice> warnings) {
        return warnings.stream()
                .filter(warning -> warningsTold.stream().map(Notice::code).noneMatch(warning.code()::equals))
                .toList();
    }

    /** Prints each note once in a run. */
    void inform(List<Notice> notes) {
        tell(notes, "note: ", notesTold);
    }

    void inform(Notice note) {
        inform(List.of(note));
    }

    /** The one place where repeats are dropped: a sentence that the run has printed is not printed again. */
    private void tell(List<Notice> notices, String kind, List<Notice> log) {
        for (Notice notice : notices) {
            String sentence = spell(notice);
            if (told.add(sentence)) {
                note(kind + sentence);
                log.add(notice);
            }
        }
    }

    List<Notice> warningsSoFar() {
        return List.copyOf(warningsTold);
    }

    List<Notice> notesSoFar() {
        return List.copyOf(notesTold);
    }

    /** The cores that the run's own thread leaves free. */
    Executor pool() {
        return pool;
    }

    /** All cores, with a progress bar. */
    Execution execution(String task) {
        return Execution.on(pool).withProgress(progress(task));
    }

    DoubleConsumer progress(String task) {
        return share -> {
            int percent = (int) (100 * Math.max(0, Math.min(1, share)));
            String next = interactive
                    ? String.format(Locale.ROOT, "%-10s [%-30s] %3d%%", task, "#".repeat(percent * BAR / 100), percent)
                    : "";
            if (!next.equals(bar)) {
                bar = next;
                err.print("\r" + bar);
                err.flush();
            }
        };
    }

    void clearBar() {
        if (!bar.isEmpty()) {
            err.print("\r" + " ".repeat(bar.length()) + "\r");
            err.flush();
            bar = "";
        }
    }

    void close() {
        clearBar();
        pool.shutdownNow();
        interruption.end();
    }
}
