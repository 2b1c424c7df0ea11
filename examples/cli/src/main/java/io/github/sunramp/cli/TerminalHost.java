package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.cli.report.Host;
import io.github.sunramp.series.Execution;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine;

/** A run of the command, as a report sees it. */
record TerminalHost(Terminal terminal, CommandLine.Model.CommandSpec command) implements Host {
    private static final Pattern SAFE_IN_A_SHELL = Pattern.compile("[\\w@%+:,./-][\\w@%+=:,./-]*");

    @Override
    public Execution execution(String task) {
        return terminal.execution(task);
    }

    @Override
    public String spell(Notice notice) {
        return terminal.spell(notice);
    }

    @Override
    public void warn(List<Notice> warnings) {
        terminal.warn(warnings);
    }

    @Override
    public void tell(Notice notice) {
        StorageCommand.tell(notice, terminal);
    }

    @Override
    public List<Notice> untold(List<Notice> warnings) {
        List<Notice> notes = terminal.notesSoFar();
        return terminal.untold(warnings).stream()
                .filter(notice -> !notes.contains(notice))
                .toList();
    }

    @Override
    public List<Notice> warningsSoFar() {
        return terminal.warningsSoFar();
    }

    @Override
    public List<Notice> notesSoFar() {
        return terminal.notesSoFar();
    }

    @Override
    public String version() {
        return new Main.Version().getVersion()[0];
    }

    @Override
    public String commandLine() {
        return command.root().commandLine().getParseResult().originalArgs().stream()
                .map(word -> SAFE_IN_A_SHELL.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "sunramp ", ""));
    }
}
