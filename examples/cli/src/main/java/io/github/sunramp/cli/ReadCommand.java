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
        read(
                file,
                InputOptions.Columns.ANY,
                Use.AS_WRITTEN,
                input -> export.write(this, input.table()),
                start -> export.pipe(this));
    }
}
