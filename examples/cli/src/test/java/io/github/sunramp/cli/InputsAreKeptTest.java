package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** No output replaces an input, and no name from an input becomes a formula. */
class InputsAreKeptTest {
    private static final String RECORD = "time,=1+1,\"@a,b\"\n"
            + IntStream.range(0, 600)
                    .mapToObj(i -> Instant.parse("2024-06-13T12:00:00Z").plusSeconds(i) + "," + (500 + i % 7) + ","
                            + (400 + i % 11) + "\n")
                    .collect(Collectors.joining());

    @TempDir
    Path folder;

    private static Stream<CommandSpec> commands(CommandLine command) {
        return Stream.concat(
                Stream.of(command.getCommandSpec()),
                command.getSubcommands().values().stream().flatMap(InputsAreKeptTest::commands));
    }

    /** Every pair of paths that any command takes, so an option that is added later is tried too. */
    @Test
    void noOutputOptionMayNameAnotherPathOfItsCommand() throws IOException {
        Path file = Files.writeString(folder.resolve("mine.csv"), RECORD);
        Set<String> outputs = new TreeSet<>();
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false);
        CommandLine sunramp = Main.commands(terminal).registerConverter(Duration.class, Spellings::duration);
        for (CommandSpec command : commands(sunramp).toList()) {
            List<ArgSpec> paths = command.args().stream()
                    .filter(argument -> argument.auxiliaryTypes()[0] == Path.class)
                    .toList();
            for (ArgSpec argument : paths) {
                if (argument instanceof OptionSpec output && !RunFiles.INPUTS.contains(output.longestName())) {
                    outputs.add(output.longestName());
                    for (ArgSpec other :
                            paths.stream().filter(path -> !path.equals(output)).toList()) {
                        sunramp.parseArgs(
                                line(command, Set.of(output, other), file).toArray(String[]::new));
                        RunFiles files = RunFiles.of(command.commandLine().getParseResult());
                        assertThatExceptionOfType(IllegalArgumentException.class)
                                .as(command.name() + " " + output + " " + other)
                                .isThrownBy(() -> files.check(terminal))
                                .withMessageMatching(".*(which would be lost|choose two names).*");
                    }
                }
            }
        }
        terminal.close();
        assertThat(outputs).contains("--out", "--series", "--record", "--periods", "--wear");
        assertThat(Run.of("smooth", file, "--model none --layout", file, "--out", file)
                        .status())
                .isEqualTo(2);
        assertThat(file).hasContent(RECORD);
    }

    /** A command line that gives one file to some arguments, and anything to the others that are required. */
    private List<String> line(CommandSpec command, Set<ArgSpec> sharing, Path file) {
        List<String> words = new ArrayList<>(
                List.of(command.qualifiedName().replace("sunramp ", "").split(" ", -1)));
        for (ArgSpec argument : command.args()) {
            if (sharing.contains(argument) || argument.required()) {
                if (argument instanceof OptionSpec option) {
                    words.add(option.longestName());
                }
                words.add(sharing.contains(argument) ? file.toString() : "1");
            }
        }
        return words;
    }

    @Test
    void linksAndFoldersHideNoInput() throws IOException {
        Path days = Files.createDirectory(folder.resolve("days"));
        Path day = Files.writeString(days.resolve("1.csv"), RECORD);
        Path outside = Files.writeString(folder.resolve("outside.csv"), RECORD);
        Files.createSymbolicLink(days.resolve("2.csv"), outside);
        for (Path out : List.of(
                day,
                outside,
                days.resolve("../days/1.csv"),
                Files.createSymbolicLink(folder.resolve("soft.csv"), day),
                Files.createLink(folder.resolve("hard.csv"), day),
                Files.createSymbolicLink(folder.resolve("alias"), days).resolve("1.csv"))) {
            assertThat(Run.of("read", days, "--out", out).err()).contains("is a file of the input folder");
            assertThat(out).hasContent(RECORD);
        }
        assertThat(Run.of("read", days, "--out", days.resolve("new.csv")).warnings())
                .singleElement()
                .asString()
                .contains("writes into the input folder");
    }

    @Test
    void aFileBesideTheNamedOneCannotReplaceAnInputEither() throws IOException {
        Path shape = Files.writeString(folder.resolve("pv_column1.csv"), "0.5\n0.25\n");
        Run run = Run.of(
                "read",
                shape,
                "--start 2024-06-01T00:00Z --file-step 1s --scale 2 --format opendss --out",
                folder.resolve("pv.dss"));
        assertThat(run.err()).contains("pv_column1.csv", "which is an input");
        assertThat(shape).hasContent("0.5\n0.25\n");
        assertThat(folder.resolve("pv.dss")).doesNotExist();
    }

    @Test
    void aColumnsNameStaysText() throws IOException {
        Path file = Files.writeString(folder.resolve("names.csv"), RECORD);
        for (String command : List.of("fpi", "vi --lat 48 --lon 0", "read")) {
            Run run = Run.of(command, file, "--column =1+1 --column @a,b");
            assertThat(run.out()).as(run.err()).contains(",'=1+1", ",\"'@a,b\"").doesNotContain(",=", ",\"@");
        }
        assertThat(Rows.of(List.of("+x"), List.of(List.of(" -y"), List.of(-1.0))))
                .hasToString("'+x\n'-y\n-1\n");
    }
}
