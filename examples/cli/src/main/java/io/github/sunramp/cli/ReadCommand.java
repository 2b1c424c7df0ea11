package io.github.sunramp.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import io.github.sunramp.io.TimeSeriesWriter;

@Command(name = "read", description = "Print a file as clean CSV on its regular grid.")
final class ReadCommand extends Subcommand {
    @Mixin
    InputOptions file;

    @Override
    public void run() {
        print(read(file, InputOptions.Columns.ANY).table(), TimeSeriesWriter.csv());
    }
}
