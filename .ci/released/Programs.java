import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs, in one JVM, every class of a folder that has a main method. One that the list of arguments lacks is an error.
 *
 * <pre>Programs CLASSES ARGUMENTS</pre>
 */
public final class Programs {
    public static void main(String[] args) throws Exception {
        List<String> lines = Files.readAllLines(Path.of(args[1]));
        for (String name : classNames(Path.of(args[0]))) {
            Class<?> program = Class.forName(name);
            for (Method method : program.getDeclaredMethods()) {
                if (method.getName().equals("main")) {
                    System.out.println("== " + name);
                    method.setAccessible(true);
                    method.invoke(null, (Object) arguments(program.getSimpleName(), lines));
                }
            }
        }
    }

    private static List<String> classNames(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace(".class", "").replace('/', '.'))
                    .sorted()
                    .toList();
        }
    }

    private static String[] arguments(String program, List<String> lines) {
        return lines.stream()
                .map(line -> line.split(" +"))
                .filter(words -> words[0].equals(program))
                .map(words -> Arrays.copyOfRange(words, 1, words.length))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("programs.txt has no line for " + program));
    }
}
