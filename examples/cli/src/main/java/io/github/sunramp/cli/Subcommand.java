package io.github.sunramp.cli;

import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.series.TimeSeriesTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What every command has: the terminal of its run, and an {@code --out} option. */
abstract class Subcommand implements Runnable {
    @CommandLine.Spec
    CommandLine.Model.CommandSpec spec;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            order = 90,
            description = "Write a file, whole or not at all, in place of standard output.")
    @Nullable
    Path out;

    Terminal terminal() {
        return Main.terminalOf(spec);
    }

    /** Reads the whole input, in the file's own units. */
    Input read(InputOptions options, InputOptions.Columns columns) {
        return read(options, columns, Use.AS_WRITTEN);
    }

    /** Reads the whole input. */
    Input read(InputOptions options, InputOptions.Columns columns, Use use) {
        List<Input> read = new ArrayList<>();
        read(options, columns, use, read::add, null);
        return read.get(0);
    }

    /**
     * Works on the input whole if it fits in memory, and else in pieces, once it is clear that the output has somewhere
     * else to go.
     *
     * @param inPieces makes the stages from the record's start, which they are then handed like the rest
     */
    void read(
            InputOptions options,
            InputOptions.Columns columns,
            Use use,
            Consumer<Input> whole,
            @Nullable Function<Input, Pipe<TimeSeriesTable>> inPieces) {
        if (out != null) {
            WholeFile.check(out, options.file);
        }
        options.read(terminal(), columns, use, whole, inPieces);
    }

    void print(Rows rows) {
        print(rows.toString());
    }

    void print(String text) {
        if (out == null) {
            terminal().print(text);
        } else {
            WholeFile.write(out, text);
        }
    }

    void print(TimeSeriesTable table, TimeSeriesWriter writer) {
        terminal().clearBar();
        if (out != null) {
            Path written = writer.withProgress(terminal().progress("writing")).write(table, out);
            if (!written.equals(out)) {
                terminal().note("wrote " + written);
            }
        } else if (!terminal().printsToScreen()) {
            writer.withProgress(terminal().progress("writing"))
                    .write(table, terminal().out());
        } else {
            // The rows go to the same screen as a bar would.
            writer.write(table, terminal().out());
        }
    }
}
