package io.github.sunramp.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "read", description = "Print a file on its regular grid, as clean CSV or for a simulator.")
final class ReadCommand extends Subcommand {
    @Mixin
    InputOptions file;

    @Mixin
    ExportOptions export;

    @Override
    public void run() {
        export.check();
        intake(file, InputOptions.Columns.ANY, ColumnUse.AS_WRITTEN).feed("copying", start -> export.open(this));
    }
}
