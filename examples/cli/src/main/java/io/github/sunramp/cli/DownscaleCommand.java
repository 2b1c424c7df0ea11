package io.github.sunramp.cli;

import picocli.CommandLine.Command;

@StandsFor("Downscaler")
@Command(name = "downscale", hidden = true)
final class DownscaleCommand extends Subcommand {
    @Override
    public void run() {
        throw new IllegalArgumentException("this command is not built yet");
    }
}
