package io.github.sunramp.cookbook;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles a page into a class whose line numbers are the page's, and whose call returns how many blocks ran. */
final class DocCompiler {
    static final String PACKAGE = DocCompiler.class.getPackageName();

    private static final List<String> JDK_PACKAGES = List.of(
            "java.io",
            "java.nio.charset",
            "java.nio.file",
            "java.time",
            "java.time.temporal",
            "java.util",
            "java.util.concurrent",
            "java.util.function",
            "java.util.stream");

    private final String imports;
    private final Path classes;

    DocCompiler(Path project, Path classes) throws IOException {
        List<String> packages = new ArrayList<>(JDK_PACKAGES);
        packages.addAll(publicPackages(project.resolve("core/src/main/java")));
        packages.addAll(publicPackages(project.resolve("io/src/main/java")));
        this.imports = packages.stream().map(name -> "import " + name + ".*;").collect(Collectors.joining());
        this.classes = classes;
    }

    /** The compiler's errors, a line each; empty if the class was written. */
    String compile(DocPage page, String className) throws IOException {
        String source = "package " + PACKAGE + ";" + (page.imports().isEmpty() ? imports : page.imports())
                + "import static " + PACKAGE + ".DocInputs.*;"
                + "public class " + className
                + " implements java.util.concurrent.Callable<Integer> { private int blocksRun;"
                + "public Integer call() throws Exception {" + page.statements() + "return blocksRun; } }";
        JavaFileObject unit =
                new SimpleJavaFileObject(URI.create("string:///" + className + ".java"), JavaFileObject.Kind.SOURCE) {
                    @Override
                    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                        return source;
                    }
                };
        List<String> options = List.of(
                "-proc:none",
                "--release",
                "17",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                classes.toString());
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (StandardJavaFileManager files =
                compiler.getStandardFileManager(diagnostics, Locale.ROOT, StandardCharsets.UTF_8)) {
            if (compiler.getTask(null, files, diagnostics, options, null, List.of(unit))
                    .call()) {
                return "";
            }
        }
        return diagnostics.getDiagnostics().stream()
                .map(error -> page.name() + ":" + error.getLineNumber() + ": " + error.getMessage(Locale.ROOT))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private static List<String> publicPackages(Path sources) throws IOException {
        try (Stream<Path> files = Files.walk(sources)) {
            return files.filter(file -> file.toString().endsWith(".java"))
                    .map(file -> sources.relativize(file.getParent()).toString().replace(File.separatorChar, '.'))
                    .filter(name -> !name.isEmpty() && !name.contains(".internal"))
                    .distinct()
                    .toList();
        }
    }
}
