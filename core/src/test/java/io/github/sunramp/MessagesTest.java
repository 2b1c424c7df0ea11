package io.github.sunramp;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunramp.testkit.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The messages of both published modules, as their source has them. */
class MessagesTest {
    private static final Pattern STRING = Pattern.compile("\"(?:\\\\.|[^\"\\\\\\n])*+\"");
    private static final Pattern CALL = Pattern.compile("`(?:\\w+\\.)?([A-Za-z]\\w*)`");

    private static String source(boolean withHidden) throws IOException {
        StringBuilder text = new StringBuilder();
        for (String module : List.of("core", "io")) {
            Path root = SharedData.projectRoot().resolve(module + "/src/main/java");
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    text.append(
                            withHidden || !root.relativize(file).toString().contains("internal")
                                    ? Files.readString(file)
                                    : "");
                }
            }
        }
        return text.toString();
    }

    @Test
    void everyReleasedCodeIsStillGiven() throws IOException {
        Set<String> literals = STRING.matcher(source(true))
                .results()
                .map(found -> found.group().replace("\"", ""))
                .collect(Collectors.toSet());
        List<String> released = Files.readAllLines(SharedData.projectRoot().resolve(".ci/released/notice-codes.txt"));
        assertThat(released).isNotEmpty().allMatch(literals::contains);
    }

    @Test
    void everyCallThatARemedyNamesIsPublic() throws IOException {
        String api = source(false);
        List<String> calls = STRING.matcher(source(true))
                .results()
                .flatMap(text -> CALL.matcher(text.group()).results())
                .map(call -> call.group(1))
                .distinct()
                .toList();
        assertThat(calls)
                .contains("fillGaps")
                .allMatch(call -> Pattern.compile(
                                "(?:public|default|static) [^=;(]*\\b" + call + "\\b|\\n    " + call + "\\b")
                        .matcher(api)
                        .find());
    }

    @Test
    void noCommentNeedsTheOneBeforeIt() throws IOException {
        assertThat(Pattern.compile("\\* The same.*")
                        .matcher(source(true))
                        .results()
                        .map(MatchResult::group))
                .isEmpty();
    }
}
