package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.cli.report.page.Refusal;
import io.github.sunramp.io.DataFileException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.AnnotatedElement;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The entry point: results on standard output, notes on standard error, and status 2 for bad input. */
@Command(
        name = "sunramp",
        description = "Measures and simulates the short-term variability of solar power.",
        footer = "%nStart with: sunramp demo%nOptions of a command: sunramp COMMAND --help",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        versionProvider = Main.Version.class)
public final class Main {
    private static final int BAD_INPUT = 2;
    private static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            ReadCommand.class,
            SmoothCommand.class,
            SimulateCommand.class,
            ProfilesCommand.class,
            DownscaleCommand.class,
            SweepCommand.class,
            RampsCommand.class,
            ViCommand.class,
            FpiCommand.class,
            CloudMotionCommand.class,
            CompareCommand.class,
            SizeCommand.class,
            StorageCommand.class,
            FleetCommand.class,
            ReportCommand.class);

    private final Terminal terminal;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Runs the command and exits with its status. */
    public static void main(String[] args) {
        Terminal terminal = new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Terminal.isInteractive());
        Runtime.getRuntime().addShutdownHook(new Thread(terminal.interruption()::stop));
        System.exit(run(terminal, args));
    }

    static int run(Terminal terminal, String... args) {
        CommandLine line = commands(terminal, args)
                .setExpandAtFiles(false)
                .registerConverter(Duration.class, Spellings::duration)
                .registerConverter(ZoneId.class, Spellings::zone)
                .setOut(new PrintWriter(new OutputStreamWriter(terminal.out(), StandardCharsets.UTF_8), true))
                .setParameterExceptionHandler((e, given) -> {
                    String name = e.getCommandLine().getCommandSpec().qualifiedName();
                    Set<String> commands = e.getCommandLine().getSubcommands().keySet();
                    String choices = commands.isEmpty() ? "" : "\nCommands: " + String.join(", ", commands);
                    return refuse(terminal, e.getMessage() + choices + "\nSee: " + name + " --help");
                })
                .setExecutionStrategy(parsed -> {
                    List<CommandLine> chain = parsed.asCommandLineList();
                    CommandLine running = chain.get(chain.size() - 1);
                    terminal.spellRemediesWith(new RemedySpelling(running.getCommandSpec(), terminal));
                    try {
                        RunFiles.of(running.getParseResult()).check(terminal);
                    } catch (IllegalArgumentException e) {
                        return refuse(terminal, String.valueOf(e.getMessage()));
                    }
                    return new CommandLine.RunLast().execute(parsed);
                })
                .setExecutionExceptionHandler((e, command, parsed) -> failure(terminal, e));
        try {
            return line.execute(args);
        } catch (OutOfMemoryError e) {
            return refuse(terminal, terminal.heapNeed().advice(e));
        } finally {
            terminal.close();
        }
    }

    /** The command that the arguments name, or else all. Reading the options of all takes a third of a short run. */
    static CommandLine commands(Terminal terminal, String... args) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> args.length > 0
                        && command.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        CommandLine line = new CommandLine(new Main(terminal));
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        return line;
    }

    /** The terminal of the run that a subcommand belongs to. */
    static Terminal terminalOf(CommandLine.Model.CommandSpec spec) {
        return ((Main) spec.commandLine().getCommandSpec().root().userObject()).terminal;
    }

    private static int failure(Terminal terminal, Exception e) throws Exception {
        if (terminal.interruption().isStopping()) {
            // The JVM ends with the signal's own status.
            return BAD_INPUT;
        }
        if (Refusal.isForWantOfHeap(e)) {
            return refuse(terminal, terminal.heapNeed().advice(e));
        }
        if (e.getCause() instanceof IOException cause
                && String.valueOf(cause.getMessage()).contains("Broken pipe")) {
            // The reader, such as head, has all it wants.
            return 0;
        }
        if (e instanceof IllegalArgumentException
                || e instanceof IllegalStateException
                || e instanceof DataFileException
                || e instanceof UncheckedIOException) {
            return refuse(terminal, Notice.from(e).map(terminal::spell).orElse(String.valueOf(e.getMessage())));
        }
        throw e;
    }

    private static int refuse(Terminal terminal, String message) {
        terminal.note("sunramp: " + message);
        return BAD_INPUT;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "sunramp "
                        + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }

    /** Spells the remedies in the library's notices for the command: an option in place of each Java call. */
    private static final class RemedySpelling implements UnaryOperator<String> {
        private final Map<String, String> spellings = new HashMap<>();

        private final Terminal terminal;
        private boolean hasAll;

        RemedySpelling(CommandSpec running, Terminal terminal) {
            this.terminal = terminal;
            collect(running);
        }

        /** The running command's own options come first, since two commands may spell one call in two ways. */
        @Override
        public String apply(String call) {
            if (!spellings.containsKey(call) && !hasAll) {
                hasAll = true;
                collect(commands(terminal).getCommandSpec());
            }
            return spellings.getOrDefault(call, call);
        }

        private void collect(CommandSpec command) {
            add(command.userObject().getClass(), command.qualifiedName());
            for (OptionSpec option : command.options()) {
                if (option.userObject() instanceof AnnotatedElement field) {
                    add(field, option.longestName());
                }
            }
            command.subcommands().values().forEach(child -> collect(child.getCommandSpec()));
        }

        private void add(AnnotatedElement element, String name) {
            StandsFor calls = element.getAnnotation(StandsFor.class);
            if (calls != null) {
                for (String call : calls.value()) {
                    spellings.putIfAbsent(call, calls.as().isEmpty() ? name : calls.as());
                }
            }
        }
    }
}
