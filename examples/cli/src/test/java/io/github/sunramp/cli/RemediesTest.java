package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Follows the command's advice as a user would: each remedy that names an option is pasted into a shell, until the right
 * series comes or a message names no option. No message may come twice.
 */
class RemediesTest {
    /** An option with the word that the advice gives for it: next to it, as an example, or first in a list. */
    private static final Pattern ADVICE =
            Pattern.compile("(--[a-z-]+)(?:(?:: | one of these: |, such as | )((?:'[^']*'|\\\\'|[^\\s,;'])+))?");

    private static final String LAYOUT = "profiles RECORD --cloud-speed 10 --layout";
    private static final String WINDS = "smooth RECORD --model wvm --area-ha 9 --cloud-schedule";
    private static final Set<String> NO_VALUE = Set.of("--year-first", "--hold");
    private static final Set<String> PROSE = Set.of("and", "or", "a", "the");

    @TempDir
    Path folder;

    /**
     * @param answers what the user knows, for options that the advice gives no word for
     * @param outcome the start of the output, or part of a last message that names no option
     */
    record Case(String code, String command, String text, Map<String, String> answers, String outcome) {
        @Override
        public String toString() {
            return code;
        }
    }

    private static Case reading(String code, String options, String lines, String outcome, String... answers) {
        return beside(code, ("read " + options).strip(), lines, outcome, answers);
    }

    private static Case beside(String code, String command, String lines, String outcome, String... answers) {
        Map<String, String> known = new HashMap<>();
        for (int i = 0; i < answers.length; i += 2) {
            known.put(answers[i], answers[i + 1]);
        }
        return new Case(
                code,
                command,
                lines.replace("@", "2024-06-13T12:00:0").replace('|', '\n') + "\n",
                known,
                outcome.replace("@", "2024-06-13T12:00:0").replace('|', '\n'));
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("|", "|", ""));
    }

    static Stream<Case> cases() {
        String plain = "time,v|@0Z,1|@1Z,2";
        return Stream.of(
                reading("zone-absent", "", "time,v|@0,1|@1,2", plain),
                reading(
                        "stamps-not-found",
                        "",
                        "Time (s),v|43200,1|43201,2",
                        "time,v|2024-06-01T12:00:00Z,1|2024-06-01T12:00:01Z,2"),
                reading(
                        "stamps-not-found",
                        "",
                        "0.5|0.25",
                        "time,column1|2024-06-01T00:00:00Z,0.5|2024-06-01T00:00:01Z,0.25"),
                reading(
                        "stamps-not-found",
                        "",
                        "time,v|13x06x2024 12h00,1|13x06x2024 12h01,2",
                        "time,v|@0Z,1",
                        "--time-column",
                        "time",
                        "--time-format",
                        "\"dd'x'MM'x'yyyy HH'h'mm\""),
                reading(
                        "stamps-not-in-columns",
                        "--time-column v",
                        "time,v|@0Z,1|@1Z,2",
                        plain,
                        "--time-column",
                        "time"),
                reading("stamps-without-date", "", "time,v|12:00:00,1|12:00:01,2", "time,v|2024-06-01T12:00:00Z,1"),
                reading(
                        "decimal-mark-ambiguous",
                        "",
                        "0,5|0,25",
                        "time,column1|2024-06-01T00:00:00Z,0.5",
                        "--decimal-mark",
                        ","),
                reading("step-unknown", "", "time,v|@0Z,1", "time,v|@0Z,1", "--file-step", "1s"),
                reading(
                        "several-records",
                        "",
                        "time,Serial number,v" + rows(8, i -> "@" + i / 2 + "Z,INV" + i % 2 + "," + i),
                        "time,INV0,INV1|@0Z,0,1"),
                reading(
                        "several-records",
                        "",
                        "time,Bob's $(unit) `no`,v" + rows(8, i -> "@" + i / 2 + "Z,INV" + i % 2 + "," + i),
                        "time,INV0,INV1|@0Z,0,1"),
                reading(
                        "several-records",
                        "",
                        "time," + "long ".repeat(20) + "name,v" + rows(8, i -> "@" + i / 2 + "Z,INV" + i % 2 + "," + i),
                        "time,INV0,INV1|@0Z,0,1"),
                reading(
                        "several-records",
                        "",
                        "time,REGION,TYPE,v" + rows(16, i -> "@" + i / 4 + "Z,R" + i / 2 % 2 + ",T" + i % 2 + "," + i),
                        "time,R0:T0,R0:T1,R1:T0,R1:T1|@0Z,0,1,2,3"),
                reading(
                        "several-records",
                        "--split-by TYPE",
                        "time,REGION,TYPE,v" + rows(16, i -> "@" + i / 4 + "Z,R" + i / 2 % 2 + ",T" + i % 2 + "," + i),
                        "time,T0:R0,T1:R0,T0:R1,T1:R1|@0Z,0,1,2,3"),
                reading("key-column-absent", "--split-by plant", "time,Site (a),v|@0Z,A,1|@1Z,A,2", "time,A|@0Z,1"),
                reading("column-absent", "--column x", "time,GHI (W/m2),b|@0Z,1,5|@1Z,2,6", "time,GHI (W/m2)|@0Z,1"),
                beside(
                        "several-columns",
                        "ramps",
                        "time,Power [W],b|@0Z,1,5|@1Z,3,6",
                        "timescale_s,count,largest_down,largest_up,std,p95,p99|1,1,"),
                reading(
                        "not-a-number",
                        "",
                        "time,v|@0Z,1|@1Z,E42|@2Z,3|@3Z,3",
                        "time,v|@0Z,1|@1Z,|",
                        "--missing",
                        "E42"),
                reading(
                        "date-order-ambiguous",
                        "",
                        "time,v|01/02/2024 12:00,1|01/02/2024 12:01,2",
                        "time,v|2024-02-01T12:00:00Z,1"),
                reading(
                        "date-orders-mixed",
                        "--date-order mdy",
                        "time,v|13/06/2024 12:00,1|13/06/2024 12:01,2",
                        "time,v|@0Z,1"),
                reading("year-position-ambiguous", "", "time,v|24-06-13 12:00,1|24-06-13 12:01,2", "time,v|@0Z,1"),
                reading("year-absent", "", "time,v|Jun 13 12:00,1|Jun 13 12:01,2", "time,v|@0Z,1", "--year", "2024"),
                reading(
                        "time-skipped-by-clock",
                        "--zone Europe/Berlin",
                        "time,v|2024-03-31 01:00,1|2024-03-31 02:00,2|2024-03-31 03:00,3",
                        "time,v|2024-03-31T00:00:00Z,1|2024-03-31T01:00:00Z,2",
                        "--stamp-zone",
                        "+01:00"),
                reading(
                        "hold-needs-step",
                        "--hold",
                        "time,v|@0Z,1|@2Z,2|@7.3Z,3",
                        "time,v|@0Z,1|@1Z,1|@2Z,2",
                        "--file-step",
                        "1s"),
                reading(
                        "second-stamp",
                        "",
                        "time,a,time,b|@0Z,1,@5Z,3|@1Z,2,@6Z,4",
                        "time,b|@5Z,3",
                        "--time-column",
                        "column3",
                        "--column",
                        "b"),
                reading("header-line-empty", "--header-line 2", "time,v||@0Z,1|@1Z,2", plain, "--header-line", "1"),
                reading("names-misaligned", "", "time a|@0Z 1 5 7|@1Z 2 6 8", "time,column2,column3,column4|@0Z,1,5,7"),
                reading(
                        "numbers-hold-commas",
                        "",
                        "time,v|@0Z,1,5|@1Z,2,6",
                        "time,v,column3|@0Z,1,5",
                        "--decimal-mark",
                        "."),
                reading(
                        "stamps-conflict",
                        "--zone +02:00",
                        "time,v"
                                + rows(
                                        16,
                                        i -> "2024-10-27 0" + (1 + i / 4 - i / 8) + ":"
                                                + List.of("00", "15", "30", "45")
                                                        .get(i % 4) + "," + i),
                        "time,v|2024-10-26T23:00:00Z,0"),
                reading(
                        "stamps-conflict",
                        "",
                        "time,v" + rows(16, i -> "@" + i / 2 + "Z," + 0.5 * i),
                        "if a spreadsheet cut the seconds"),
                reading(
                        "rows-off-grid",
                        "",
                        "time,v"
                                + rows(
                                        30,
                                        i -> Instant.parse("2024-06-13T12:00:00Z")
                                                        .plusSeconds(i < 20 ? 60 * i : 1200 + 20 * (i - 20))
                                                + "," + i),
                        "time,v|@0Z,0",
                        "--file-step",
                        "20s"),
                reading(
                        "step-not-fixed",
                        "--zone UTC",
                        "time,v|2024-01-01,1|2024-02-01,2|2024-03-01,3|2024-04-01,3",
                        "which months are not"),
                reading(
                        "stamps-without-date",
                        "",
                        "time,v|12:34.5,1|12:35.5,2|12:36.5,2",
                        "time,v|2024-06-01T00:00:00Z,1|2024-06-01T00:00:01Z,2"),
                reading(
                        "stamp-invalid",
                        "",
                        "time,v|@0Z,1|2024-06-31T12:00:01Z,2|@2Z,3|@3Z,3",
                        "correct or delete the line"),
                reading("names-too-few", "", "a,b|@0Z,1.5,2|@1Z,2.5,3", "time,column2,column3|@0Z,1.5,2"),
                beside("layout-no-coordinates", LAYOUT, "a, 0, 0|b, 300, 100", "time,a,b|"),
                beside(
                        "layout-may-be-degrees",
                        LAYOUT,
                        "id,x,y|a,8.1,48.2|b,8.11,48.21",
                        "time,a,b|",
                        "--layout-unit",
                        "degrees"),
                beside("layout-unit-unknown", LAYOUT, "id,x (deg),y (deg)|a,8.1,48.2|b,8.11,48.21", "time,a,b|"),
                beside(
                        "layout-units-differ",
                        "profiles RECORD --cloud-speed 10 --layout-unit m --layout",
                        "id,x_ft,y_ft|a,0,0|b,300,100",
                        "time,a,b|"),
                beside("decimal-mark-ambiguous", LAYOUT, "id;x;y|a;0;0|b;1.300;100", "save the layout as CSV"),
                beside("zone-absent", WINDS, "time,u,v|2024-06-13 11:00,5,1|2024-06-13 13:00,6,1", "time,ghi|"),
                beside(
                        "date-order-ambiguous",
                        WINDS,
                        "time (UTC),u,v|01/02/2024 11:00,5,1|01/02/2024 13:00,6,1",
                        "make a clean copy"),
                beside("wind-unit-unknown", WINDS, "time,wspd|@0Z,5|@9Z,6", "time,ghi|", "--wind-unit", "knots"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void adviceLeadsToTheSeriesAndNeverInACircle(Case input) throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
        Path record = Files.writeString(
                folder.resolve("record.csv"),
                "time,ghi\n"
                        + IntStream.range(0, 120)
                                .mapToObj(i -> Instant.parse("2024-06-13T12:00:00Z")
                                                .plusSeconds(i) + "," + (500 + i % 7) + "\n")
                                .collect(Collectors.joining()));
        List<String> words = new ArrayList<>(List.of(input.command().split(" ", -1)));
        words.replaceAll(word -> word.equals("RECORD") ? record.toString() : word);
        words.add(Files.writeString(folder.resolve("input.csv"), input.text()).toString());

        Set<String> seen = new LinkedHashSet<>();
        Run run = Run.ofWords(words);
        assertThat(run.status()).as(run.out()).isEqualTo(2);
        while (run.status() != 0) {
            String message = run.err().substring(run.err().indexOf("sunramp: ")).strip();
            assertThat(seen.add(message)).as("a circle: " + seen).isTrue();
            List<String> advice = pasted(firstRemedy(message), input.answers());
            if (advice.isEmpty()) {
                assertThat(message).contains(input.outcome());
                return;
            }
            // New advice for an option takes the place of its old value.
            for (int i = words.size() - 2; i > 0; i--) {
                if (advice.contains(words.get(i)) && words.get(i).startsWith("--")) {
                    words.subList(i, i + (NO_VALUE.contains(words.get(i)) ? 1 : 2))
                            .clear();
                }
            }
            words.addAll(advice);
            run = Run.ofWords(words);
        }
        assertThat(run.out()).as(seen.toString()).startsWith(input.outcome());
    }

    /** The first clause of a message that names an option. */
    private static String firstRemedy(String message) {
        return Stream.of(message.split("; ", -1))
                .skip(1)
                .filter(clause -> clause.contains(" --"))
                .findFirst()
                .orElse("");
    }

    /** The arguments that a shell makes of a remedy's options. */
    private static List<String> pasted(String remedy, Map<String, String> answers) throws IOException {
        StringBuilder line = new StringBuilder();
        for (Matcher advice = ADVICE.matcher(remedy); advice.find(); ) {
            String option = advice.group(1);
            String given = advice.group(2) == null || PROSE.contains(advice.group(2)) ? null : advice.group(2);
            String value = NO_VALUE.contains(option) ? "" : answers.getOrDefault(option, given);
            line.append(value == null ? "" : " " + option + " " + value);
        }
        Process shell = new ProcessBuilder(
                        "/bin/sh", "-c", "for word in " + line + "; do printf '%s\\n' \"$word\"; done")
                .start();
        try (InputStream words = shell.getInputStream()) {
            return new String(words.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
        }
    }
}
