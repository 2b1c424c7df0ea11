package io.github.sunramp.cli;

import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.series.TimeSeriesTable;
import java.nio.file.Path;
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

    /** Reads the input, once it is clear that the output has somewhere else to go. */
    Input read(InputOptions options, InputOptions.Columns columns) {
        if (out != null) {
            WholeFile.check(out, options.file);
        }
        return options.read(terminal(), columns);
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
