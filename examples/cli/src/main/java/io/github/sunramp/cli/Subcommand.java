package io.github.sunramp.cli;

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

    /** The way to the input. */
    Intake intake(InputOptions options, InputOptions.Columns columns, ColumnUse use) {

        return options.intake(columns, use, terminal());
    }

    void print(Rows rows) {
        print(rows.toString());
    }

    void print(String text) {
        if (out == null) {
            terminal().print(text);
        } else {
            WholeFile.write(out, text, terminal());
        }
    }
}
