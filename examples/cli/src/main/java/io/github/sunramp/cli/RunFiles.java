package io.github.sunramp.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * The files that a command line names. Before any command runs, they are checked so that no output replaces an input or
 * another output. Every path counts as an output unless it is listed here as an input, so a new option is safe as it is.
 */
record RunFiles(List<Named> inputs, List<Named> outputs) {
    private static final String RECORD = "FILE";
    static final Set<String> INPUTS =
            Set.of(RECORD, "--layout", "--cloud-schedule", "--reference", "--forecast", "--planned");

    /** A path with the option that gave it. */
    record Named(String option, Path path) {}

    static RunFiles of(ParseResult command) {
        Map<Boolean, List<Named>> paths = command.matchedArgs().stream()
                .distinct()
                .flatMap(argument -> argument.typedValues().stream()
                        .filter(Path.class::isInstance)
                        .map(path -> named(argument, (Path) path)))
                .collect(Collectors.partitioningBy(path -> INPUTS.contains(path.option())));
        return new RunFiles(paths.getOrDefault(true, List.of()), paths.getOrDefault(false, List.of()));
    }

    /** Standard input may be a file that the shell has opened. */
    private static Named named(ArgSpec argument, Path path) {
        return argument instanceof OptionSpec option
                ? new Named(option.longestName(), path)
                : new Named(RECORD, path.toString().equals("-") ? Path.of("/dev/stdin") : path);
    }

    /** Refuses, before any long work, an output that cannot be written or would replace another of the files. */
    void check(Terminal terminal) {
        for (int i = 0; i < outputs.size(); i++) {
            Named output = outputs.get(i);
            for (Named other : outputs.subList(0, i)) {
                if (isSamePlace(output.path(), other.path())) {
                    throw new IllegalArgumentException(other.option() + " and " + output.option() + " are both "
                            + output.path() + "; choose two names");
                }
            }
            inputs.forEach(input -> check(output, input, terminal));
        }
    }

    /** The files that are read, those in an input's folder included. */
    List<Path> filesRead() {
        return inputs.stream().flatMap(input -> files(input.path()).stream()).toList();
    }

    private static void check(Named output, Named input, Terminal terminal) {
        Path target = output.path();
        Path folder = target.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            throw new IllegalArgumentException(
                    "cannot write " + target + ": there is no folder " + folder + "; make it, or choose another");
        }
        boolean inFolder = Files.isDirectory(input.path());
        if (files(input.path()).stream().anyMatch(file -> Files.isRegularFile(target) && isSame(target, file))) {
            throw new IllegalArgumentException(output.option() + " " + target
                    + (inFolder ? " is a file of the input folder" : " is the input file")
                    + (input.option().equals(RECORD) ? "" : " of " + input.option())
                    + ", which would be lost; choose another name");
        }
        if (inFolder && (isSame(target, input.path()) || (folder != null && isSame(folder, input.path())))) {
            terminal.note("warning: " + output.option() + " writes into the input folder, so the next run will read"
                    + " the output as part of the record; choose another folder");
        }
    }

    private static List<Path> files(Path input) {
        if (!Files.isDirectory(input)) {
            return List.of(input);
        }
        try (Stream<Path> entries = Files.list(input)) {
            return entries.toList();
        } catch (IOException e) {
            // The reader will refuse this folder, before anything is written.
            return List.of();
        }
    }

    /** Whether two outputs, which need not exist yet, are one file. A device can take both. */
    private static boolean isSamePlace(Path one, Path other) {
        if (Files.exists(one)) {
            return Files.isRegularFile(one) && isSame(one, other);
        }
        Path folder = one.toAbsolutePath().getParent();
        Path otherFolder = other.toAbsolutePath().getParent();
        return Objects.equals(one.getFileName(), other.getFileName())
                && folder != null
                && otherFolder != null
                && isSame(folder, otherFolder);
    }

    /** Sees through links of either kind. */
    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException absent) {
            return false;
        }
    }
}
