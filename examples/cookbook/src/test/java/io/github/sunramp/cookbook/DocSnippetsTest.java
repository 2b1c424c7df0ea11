package io.github.sunramp.cookbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.sunramp.solar.ClearPeriods;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.study.CloudMotionEstimate;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs every Java block of the README and the docs, a page's blocks in order as one method. */
class DocSnippetsTest {
    private static final Path PROJECT = Path.of(System.getProperty("sunramp.root", "../.."));

    @TestFactory
    Stream<DynamicTest> everyBlockRuns(@TempDir Path temp) throws Exception {
        List<DocPage> pages = pagesWithJava();
        assertThat(pages).isNotEmpty();
        Map<String, String> outcomes = DocRunner.run(pages, PROJECT, temp);
        return pages.stream()
                .map(page -> dynamicTest(
                        page.name(),
                        () -> assertThat(outcomes.get(page.name()))
                                .as(page.name())
                                .isEqualTo(DocRunner.success(page.blockCount()))));
    }

    @Test
    void aFailureNamesItsPageAndLine(@TempDir Path temp) throws Exception {
        List<DocPage> pages = List.of(
                page("typo.md", "# Title", "```java", "ghi.size();", "ghi.sise();", "```"),
                page("throws.md", "```java", "int i = -1;", "```", "Text", "```java", "ghi.value(i);", "```"),
                page(
                        "writes.md",
                        "```java",
                        "String site = \"own\";",
                        "Files.writeString(Path.of(site), site);",
                        "```"),
                page("reads.md", "1. Item", "   ~~~Java", "   Files.size(Path.of(\"own\"));", "   ~~~"),
                page(
                        "test.md",
                        "```java",
                        "import org.junit.jupiter.api.Test;",
                        "class T {",
                        "@Test",
                        "void t() { ghi.value(-1); }",
                        "}",
                        "```"),
                page("exits.md", "```java", "System.exit(0);", "```"));
        Map<String, String> outcomes = DocRunner.run(pages, PROJECT, temp);
        assertThat(outcomes.get("typo.md")).startsWith("typo.md:4: cannot find symbol");
        assertThat(outcomes.get("throws.md")).startsWith("throws.md:6: java.lang.");
        assertThat(outcomes.get("writes.md")).isEqualTo(DocRunner.success(1));
        assertThat(Path.of("own")).doesNotExist();
        assertThat(outcomes.get("reads.md")).startsWith("reads.md:3: java.nio.file.NoSuchFileException");
        assertThat(outcomes.get("test.md")).contains("Caused by: java.lang.IndexOutOfBoundsException");
        assertThat(outcomes.get("exits.md")).startsWith("the JVM ended early");
    }

    @Test
    void aBlockThatWouldBeSkippedIsRefused() {
        assertThatThrownBy(() -> page("open.md", "Text", "```java", "ghi.size();"))
                .hasMessageStartingWith("open.md:2:");
        assertThatThrownBy(() -> page("quoted.md", "> ```java", "> ghi.size();", "> ```"))
                .hasMessageStartingWith("quoted.md:1:");
        assertThatThrownBy(() -> page("nested.md", "```sh", "ls", "```java", "ghi.size();", "```"))
                .hasMessageStartingWith("nested.md:3:");
    }

    @Test
    void theInputsHaveClearPeriodsAndMovingClouds() {
        assertThat(ClearPeriods.of(DocInputs.ghi, ClearSky.at(DocInputs.site)).duration())
                .isBetween(Duration.ofHours(6), Duration.ofHours(9));
        assertThat(CloudMotionEstimate.of(DocInputs.network, DocInputs.sensors).motion())
                .isPresent();
    }

    private static DocPage page(String name, String... lines) {
        return DocPage.parse(name, List.of(lines));
    }

    private static List<DocPage> pagesWithJava() throws IOException {
        List<DocPage> pages = new ArrayList<>();
        try (Stream<Path> top = Files.list(PROJECT);
                Stream<Path> docs = Files.walk(PROJECT.resolve("docs"))) {
            for (Path file : Stream.concat(top, docs)
                    .filter(path -> path.toString().endsWith(".md"))
                    .sorted()
                    .toList()) {
                String name = PROJECT.relativize(file).toString().replace(File.separatorChar, '/');
                pages.add(DocPage.parse(name, Files.readAllLines(file)));
            }
        }
        return pages.stream().filter(page -> page.blockCount() > 0).toList();
    }
}
