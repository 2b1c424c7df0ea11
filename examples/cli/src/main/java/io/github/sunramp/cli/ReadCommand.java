package io.github.sunramp.cli;

import io.github.sunramp.io.TimeSeriesWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "read", description = "Print a file as clean CSV on its regular grid.")
final class ReadCommand extends Subcommand {
    @Mixin
    InputOptions file;

    @Override
    public void run() {
        print(read(file, InputOptions.Columns.ANY).table(), TimeSeriesWriter.csv());
    }
}
