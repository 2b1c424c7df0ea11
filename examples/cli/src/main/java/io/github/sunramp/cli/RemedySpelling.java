package io.github.sunramp.cli;

import java.lang.reflect.AnnotatedElement;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The library names its calls as remedies; a user of the command has options. */
final class RemedySpelling implements UnaryOperator<String> {
    private final Map<String, String> spellings = new HashMap<>();

    /** The running command's own options come first, since two commands may spell one call in two ways. */
    RemedySpelling(CommandSpec running) {
        collect(running);
        collect(running.root());
    }

    @Override
    public String apply(String call) {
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
