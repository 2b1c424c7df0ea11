package io.github.sunramp.cookbook;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Java blocks of a Markdown page, as statements that keep the page's line numbers. */
record DocPage(String name, String imports, String statements, int blockCount) {
    private static final Pattern FENCE = Pattern.compile("\\s*(`{3,}|~{3,})\\s*([^`]*)");
    private static final Pattern PROGRAM = Pattern.compile("class (\\w+) \\{");
    private static final Pattern ANY_JAVA_FENCE = Pattern.compile("(?i)(```|~~~)\\s*java\\b");

    static DocPage parse(String name, List<String> lines) {
        StringBuilder statements = new StringBuilder();
        StringBuilder imports = new StringBuilder();
        String start = "";
        int blockCount = 0;
        String openFence = "";
        int openedAt = 0;
        boolean inJava = false;
        for (int number = 1; number <= lines.size(); number++) {
            String line = lines.get(number - 1);
            Matcher fence = FENCE.matcher(line);
            boolean namesJava = ANY_JAVA_FENCE.matcher(line).find();
            if (openFence.isEmpty() && fence.matches()) {
                openFence = fence.group(1);
                openedAt = number;
                inJava = namesJava;
            } else if (namesJava) {
                throw new AssertionError(name + ":" + number + ": this Java block would not run; start it on its own"
                        + " line, outside quotes and other blocks");
            } else if (fence.matches()
                    && fence.group(1).startsWith(openFence)
                    && fence.group(2).isEmpty()) {
                if (inJava) {
                    statements.append(start).append("blocksRun++;");
                    start = "";
                    blockCount++;
                }
                openFence = "";
                inJava = false;
            } else if (inJava && line.startsWith("import ")) {
                imports.append(line);
            } else if (inJava) {
                Matcher program = PROGRAM.matcher(line);
                start = program.matches() ? program.group(1) + ".main(new String[0]);" : start;
                start = line.strip().equals("@Test")
                        ? start.replaceFirst("(\\w+)\\.main.*", "runTests(new $1());")
                        : start;
                statements.append(line);
            }
            statements.append('\n');
        }
        if (!openFence.isEmpty()) {
            throw new AssertionError(name + ":" + openedAt + ": this block is never closed");
        }
        return new DocPage(name, imports.toString(), statements.toString(), blockCount);
    }
}
