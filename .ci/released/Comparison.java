import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Compares two folders of Recorder's results, but for the corrections that a file lists.
 *
 * <pre>Comparison OLD NEW CORRECTIONS NAMES</pre>
 *
 * <p>NAMES is the pattern that chose the results.
 */
public final class Comparison {
    private static final double RELATIVE = 1e-9;
    private static final String WHOLE = "*";
    private static final Pattern FIGURE = Pattern.compile("-?\\d+(,\\d{3})*(\\.\\d+)?");
    private static final Pattern SEPARATOR = Pattern.compile("(?=[,;=() ])|(?<=[,;=() ])");

    /** A listed column. An infinite tolerance stands for none given. */
    private static final class Correction {
        final double tolerance;
        boolean exists;
        boolean differs;

        Correction(double tolerance) {
            this.tolerance = tolerance;
        }
    }

    private final Map<String, Correction> corrections = new LinkedHashMap<>();

    /** The first failure of each column. */
    private final Map<String, String> failures = new LinkedHashMap<>();

    public static void main(String[] args) throws IOException {
        Comparison comparison = new Comparison();
        comparison.readCorrections(Path.of(args[2]), Pattern.compile(args[3]));
        List<Path> results;
        try (Stream<Path> files = Files.list(Path.of(args[0]))) {
            results = files.filter(Files::isRegularFile).sorted().toList();
        }
        for (Path old : results) {
            comparison.compare(old, Path.of(args[1]).resolve(old.getFileName()));
        }
        if (results.isEmpty()) {
            comparison.failures.put(args[3], "names no result");
        }
        comparison.findStaleCorrections();
        comparison.failures.forEach((where, what) -> System.err.println(where + ": " + what));
        if (!comparison.failures.isEmpty()) {
            System.err.println("The results are in " + args[0] + " and " + args[1] + "; corrections in " + args[2]);
            System.exit(1);
        }
        System.out.println(results.size() + " results agree.");
    }

    private void readCorrections(Path file, Pattern names) throws IOException {
        for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
            if (line.isBlank() || line.startsWith("#")) {
                continue;
            }
            String[] parts = line.strip().split("\\s*\\|\\s*", 4);
            if (parts.length < 4 || parts[3].isEmpty() || !parts[2].matches("(\\d+(\\.\\d+)?([eE]-?\\d+)?)?")) {
                failures.put(line, "expected name | columns | tolerance or nothing | reason");
                continue;
            }
            if (!names.matcher(parts[0]).matches()) {
                continue;
            }
            double tolerance = parts[2].isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(parts[2]);
            for (String column : parts[1].split("\\s*,\\s*")) {
                // Two corrections may touch one column; the wider holds.
                corrections.merge(
                        parts[0] + " " + column, new Correction(tolerance), (a, b) -> a.tolerance > b.tolerance ? a : b);
            }
        }
    }

    private void findStaleCorrections() {
        corrections.forEach((where, correction) -> {
            if (!correction.exists) {
                failures.putIfAbsent(where, "is listed as corrected, but no such result was compared");
            } else if (!correction.differs && Double.isInfinite(correction.tolerance)) {
                failures.putIfAbsent(where, "is listed as corrected, but does not differ");
            }
        });
    }

    private void compare(Path oldFile, Path newFile) throws IOException {
        String file = oldFile.getFileName().toString();
        String name = file.substring(0, file.lastIndexOf('.'));
        if (!Files.exists(newFile)) {
            failures.put(name, "gave no result");
            return;
        }
        markExisting(name, WHOLE);
        if (file.endsWith(".prose")) {
            compareProse(name, Files.readString(oldFile), Files.readString(newFile));
            return;
        }
        List<String> old = Files.readAllLines(oldFile);
        List<String> now = Files.readAllLines(newFile);
        boolean table = file.endsWith(".csv");
        List<String> columns = table ? cells(old.get(0)) : List.of();
        columns.forEach(column -> markExisting(name, column));
        if (table && (now.isEmpty() || !(now.get(0) + ",").startsWith(old.get(0) + ","))) {
            failures.put(name, "the columns must start with " + old.get(0));
            return;
        }
        if (old.size() != now.size()) {
            differ(name, WHOLE, Double.POSITIVE_INFINITY, old.size() + " lines became " + now.size());
            return;
        }
        for (int line = table ? 1 : 0; line < old.size(); line++) {
            // A script's comment may go on after its old words.
            if (old.get(line).equals(now.get(line))
                    || (old.get(line).startsWith("! ") && now.get(line).startsWith(old.get(line) + ";"))) {
                continue;
            }
            List<String> was = table ? cells(old.get(line)) : List.of(SEPARATOR.split(old.get(line)));
            List<String> is = table ? cells(now.get(line)) : List.of(SEPARATOR.split(now.get(line)));
            for (int i = 0; i < (table ? columns.size() : Math.max(was.size(), is.size())); i++) {
                String a = i < was.size() ? was.get(i) : "(nothing)";
                String b = i < is.size() ? is.get(i) : "(nothing)";
                double gap = gap(a, b);
                if (gap > 0) {
                    differ(name, table ? columns.get(i) : WHOLE, gap, "line " + (line + 1) + " was " + a + ", is " + b);
                }
            }
        }
    }

    /** Text for people may be reworded and grow, so long as the old figures stay, in order. */
    private void compareProse(String name, String old, String now) {
        List<String> rest = figures(now);
        for (String figure : figures(old)) {
            int at = rest.indexOf(figure);
            if (at < 0) {
                differ(name, WHOLE, Double.POSITIVE_INFINITY, "the figure " + figure + " is gone or out of order");
                return;
            }
            rest = rest.subList(at + 1, rest.size());
        }
    }

    private static List<String> figures(String text) {
        return FIGURE.matcher(text).results().map(MatchResult::group).toList();
    }

    private void markExisting(String name, String column) {
        Correction correction = corrections.get(name + " " + column);
        if (correction != null) {
            correction.exists = true;
        }
    }

    private void differ(String name, String column, double gap, String what) {
        boolean allowed = false;
        for (String listed : List.of(column, WHOLE)) {
            Correction correction = corrections.get(name + " " + listed);
            if (correction != null) {
                correction.differs = true;
                allowed |= gap <= correction.tolerance;
            }
        }
        if (!allowed) {
            failures.putIfAbsent(name + " " + column, what);
        }
    }

    /** Zero for cells that agree; infinite for those that differ and are not both finite numbers. */
    private static double gap(String old, String now) {
        if (old.equals(now)) {
            return 0;
        }
        try {
            double a = Double.parseDouble(old);
            double b = Double.parseDouble(now);
            double gap = Math.abs(a - b);
            if (!Double.isFinite(gap)) {
                return Double.POSITIVE_INFINITY;
            }
            return gap <= RELATIVE * Math.max(Math.abs(a), Math.abs(b)) ? 0 : gap;
        } catch (NumberFormatException e) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private static List<String> cells(String line) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int from = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || (line.charAt(i) == ',' && !quoted)) {
                cells.add(line.substring(from, i));
                from = i + 1;
            } else if (line.charAt(i) == '"') {
                quoted = !quoted;
            }
        }
        return cells;
    }
}
