package io.github.sunramp.cookbook;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs pages in a second JVM, because only a new process can have a temporary folder as its working folder. */
final class DocRunner {
    private static final int MINUTES_BEFORE_GIVING_UP = 10;

    private DocRunner() {}

    static String success(int blockCount) {
        return "ran " + blockCount + " blocks";
    }

    /** For each page's name, {@link #success} or what went wrong and on which line. */
    static Map<String, String> run(List<DocPage> pages, Path project, Path temp)
            throws IOException, InterruptedException {
        Path classes = Files.createDirectory(temp.resolve("classes"));
        DocCompiler compiler = new DocCompiler(project, classes);
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                classes + File.pathSeparator + System.getProperty("java.class.path"),
                DocRunner.class.getName()));
        for (int i = 0; i < pages.size(); i++) {
            String errors = compiler.compile(pages.get(i), "Page" + i);
            if (errors.isEmpty()) {
                command.addAll(List.of("Page" + i, pages.get(i).name()));
            } else {
                Files.writeString(temp.resolve("Page" + i), errors);
            }
        }

        Path log = temp.resolve("log");
        Process process = new ProcessBuilder(command)
                .directory(Files.createDirectory(temp.resolve("work")).toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            if (!process.waitFor(MINUTES_BEFORE_GIVING_UP, TimeUnit.MINUTES)) {
                throw new AssertionError("a snippet hangs or leaves a thread running:\n" + tolerantText(log));
            }
        } finally {
            process.destroyForcibly();
        }

        Map<String, String> outcomes = new LinkedHashMap<>();
        for (int i = 0; i < pages.size(); i++) {
            Path outcome = temp.resolve("Page" + i);
            outcomes.put(
                    pages.get(i).name(),
                    Files.exists(outcome) ? Files.readString(outcome) : "the JVM ended early:\n" + tolerantText(log));
        }
        return outcomes;
    }

    /** Takes pairs of a class and its page's name, and writes each outcome beside the working folder. */
    public static void main(String[] args) throws IOException {
        Path work = Path.of("").toAbsolutePath();
        if (!Files.isDirectory(work.resolveSibling("classes")) || !work.endsWith("work")) {
            throw new IllegalStateException("this empties its working folder, so only run() may start it");
        }
        Path inputs = Files.createDirectory(work.resolveSibling("inputs"));
        DocInputs.writeFiles(inputs);
        for (int i = 0; i < args.length; i += 2) {
            System.out.println("Running " + args[i + 1]);
            reset(work, inputs);
            Files.writeString(work.resolveSibling(args[i]), outcome(DocCompiler.PACKAGE + "." + args[i], args[i + 1]));
        }
    }

    private static String outcome(String className, String pageName) {
        try {
            Callable<?> page = Class.forName(className)
                    .asSubclass(Callable.class)
                    .getConstructor()
                    .newInstance();
            return success((Integer) page.call());
        } catch (Exception | AssertionError | LinkageError failure) {
            int line = Arrays.stream(failure.getStackTrace())
                    .filter(frame -> frame.getClassName().equals(className))
                    .mapToInt(StackTraceElement::getLineNumber)
                    .findFirst()
                    .orElse(1);
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            return pageName + ":" + line + ": " + trace;
        }
    }

    /** A reader may start at any page, so none may rest on the files that another wrote. */
    private static void reset(Path work, Path inputs) throws IOException {
        try (Stream<Path> left = Files.walk(work)) {
            for (Path file : left.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
        try (Stream<Path> files = Files.list(inputs)) {
            for (Path file : files.toList()) {
                Files.copy(file, work.resolve(file.getFileName()));
            }
        }
    }

    private static String tolerantText(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
