package io.github.sunramp.cli;

import picocli.CommandLine.Command;

@Command(name = "profiles", hidden = true)
final class ProfilesCommand extends Subcommand {
    @Override
    public void run() {
        throw new IllegalArgumentException("this command is not built yet");
    }
}
