package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunramp.testkit.SharedData;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class CommandPageTest {
    private static final Pattern OPTION = Pattern.compile("--[a-z][a-z-]*");

    private static Stream<String> options(CommandLine command) {
        return Stream.concat(
                command.getCommandSpec().options().stream().map(CommandLine.Model.OptionSpec::longestName),
                command.getSubcommands().values().stream().flatMap(CommandPageTest::options));
    }

    @Test
    void thePageListsEveryOptionAndNoOther() throws IOException {
        String page = Files.readString(SharedData.projectRoot().resolve("docs/command.md"));
        Terminal unused = new Terminal(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false);
        Set<String> real = options(Main.commands(unused)).collect(Collectors.toSet());
        real.remove("--version");
        assertThat(OPTION.matcher(page).results().map(found -> found.group()).distinct())
                .containsExactlyInAnyOrderElementsOf(real);
    }
}
