package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.Site;
import io.github.sunramp.testkit.Synthetic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/** Each command that streams says the same of a record in pieces, with none of it held, as of the whole. */
class PiecesAgreeTest {
    private static final Site OAHU = Site.of(21.31, -158.08, 0);
    private static final String SITE = "--lat 21.31 --lon -158.08";
    private static final Terminal.Memory WHOLE = new Terminal.Memory(Long.MAX_VALUE, Integer.MAX_VALUE);
    private static final String SUMMARY_NOTE = "note: the percentiles come from a summary";

    /** The error that a summary states for its percentiles. */
    private static final double SUMMARY_ERROR = 0x1p-8;
    /** Sums that are taken in another order differ in their last digits. */
    private static final double ROUNDING = 1e-9;

    @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void piecesGiveTheFiguresAndWarningsOfTheWhole(@ForAll("seeds") long seed) throws IOException {
        Path folder = Files.createTempDirectory("pieces");
        Path record = folder.resolve("record.csv");
        Path layout = Files.writeString(folder.resolve("layout.csv"), "id,east,north\na,0,0\nb,300,50\nc,-100,400\n");
        try {
            Draw draw = new Draw(seed, layout);
            TimeSeriesWriter.csv().write(draw.record(), record);
            List<Object> command = new ArrayList<>(draw.command());
            command.add(record);
            Terminal.Memory small = new Terminal.Memory(draw.one(0, 0, 1000), draw.one(1, 7, 60, 500, 1441));

            Run whole = Run.withMemory(WHOLE, command.toArray());
            Run pieces = Run.withMemory(small, command.toArray());

            Statistics.collect(whole.status() == 0 ? command.get(0) : "refused");
            Statistics.coverage(checker -> checker.check("refused").percentage(share -> share < 20));
            assertAgree(whole, pieces, command + " in " + small);
        } finally {
            Files.deleteIfExists(record);
            Files.delete(layout);
            Files.delete(folder);
        }
    }

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }

    private static void assertAgree(Run whole, Run pieces, String job) {
        assertThat(pieces.status()).as("%s: %s", job, pieces.err()).isEqualTo(whole.status());
        assertThat(messages(pieces)).as(job).containsExactlyInAnyOrderElementsOf(messages(whole));
        List<String> expected = whole.out().lines().toList();
        List<String> actual = pieces.out().lines().toList();
        assertThat(actual.size()).as(job).isEqualTo(expected.size());
        for (int row = 0; row < expected.size(); row++) {
            if (!actual.get(row).equals(expected.get(row))) {
                assertClose(
                        expected.get(0),
                        expected.get(row),
                        actual.get(row),
                        pieces.err().contains(SUMMARY_NOTE),
                        job);
            }
        }
    }

    private static void assertClose(String header, String expected, String actual, boolean summarised, String job) {
        String[] names = header.split(",", -1);
        String[] wanted = expected.split(",", -1);
        String[] cells = actual.split(",", -1);
        for (int i = 0; i < names.length; i++) {
            if (!cells[i].equals(wanted[i])) {
                double value = Double.parseDouble(wanted[i]);
                double error = summarised && names[i].matches("p9[59]") ? SUMMARY_ERROR : ROUNDING;
                assertThat(Double.parseDouble(cells[i]))
                        .as("%s: %s of %s", job, names[i], expected)
                        .isCloseTo(value, within(error * Math.abs(value)));
            }
        }
    }

    /** Standard error without the summary's note, and without the percentiles in the table of a simulation's ramps. */
    private static List<String> messages(Run run) {
        return run.err()
                .lines()
                .filter(line -> !line.startsWith(SUMMARY_NOTE))
                .map(line -> line.replaceFirst("[\\d,.]+ +[\\d.]+% +([\\d,]+)$", "$1")
                        .replaceAll(" +", " "))
                .toList();
    }

    /** A record with its labels and faults, and a command with a mix of options for it. */
    private static final class Draw {
        private final SplittableRandom random;
        private final Path layout;
        private final List<String> names = new ArrayList<>();
        private final List<Object> words = new ArrayList<>();

        Draw(long seed, Path layout) {
            this.random = new SplittableRandom(seed);
            this.layout = layout;
        }

        @SafeVarargs
        final <T> T one(T... choices) {
            return choices[random.nextInt(choices.length)];
        }

        TimeSeriesTable record() {
            TimeSeries grid = one(
                    Synthetic.grid("2024-06-01T10:00:00Z", Duration.ofMinutes(1), random.nextInt(1500, 4500)),
                    Synthetic.grid("2024-06-01T15:00:00Z", Duration.ofSeconds(10), random.nextInt(2000, 5000)),
                    Synthetic.grid("2024-06-01T20:00:00Z", Duration.ofSeconds(1), random.nextInt(2000, 5000)));
            names.add(one("ghi", "ghi", "sensor1", "poa", "power_kw", "ghi [kW/m2]", "output [W]"));
            TimeSeriesTable table = TimeSeriesTable.of(names.get(0), column(grid));
            if (random.nextInt(3) == 0) {
                names.add("other");
                table = table.withColumn("other", random.nextInt(4) == 0 ? grid.map(any -> Double.NaN) : column(grid));
            }
            return table;
        }

        private TimeSeries column(TimeSeries grid) {
            double[] values = Synthetic.cloudyGhi(random.nextLong(), OAHU, grid).toArray();
            for (int faults = random.nextInt(6); faults > 0; faults--) {
                int from = random.nextInt(4) == 0 ? 0 : random.nextInt(values.length);
                int to = Math.min(values.length, from + one(1, 1, 3, 6, 60, 600));
                Arrays.fill(values, from, to, one(Double.NaN, Double.NaN, Double.NaN, 0.0, 1100.0, 3000.0, -50.0));
            }
            return grid.withValues(values);
        }

        List<Object> command() {
            String name = one("read", "smooth", "simulate", "profiles", "ramps", "vi", "fpi", "storage");
            words.add(name);
            boolean sited = name.equals("vi") || random.nextBoolean();
            if (sited) {
                words.add(random.nextInt(20) == 0 ? "--lat 21.31 --lon 158.08" : SITE);
                maybe("--linke 4");
            }
            boolean several = Set.of("read", "smooth", "vi", "fpi").contains(name);
            // A path is passed whole, as a name with a space must be.
            names.stream().limit(several ? 2 : 1).forEach(column -> words.add(Path.of("--column=" + column)));
            maybe("--screen", "--screen");
            maybe("--fill-gaps 2", "--fill-gaps 100");
            maybe("--scale 0.9");
            maybe("--stamp end", "--day-zone Pacific/Honolulu", "--downscaled-from 1h");
            switch (name) {
                case "read" -> maybe("--step 2m", "--format opendss --gap-value 0 --step 2m");
                case "smooth" -> addModel();
                case "simulate" -> addPlant(sited);
                case "profiles" -> {
                    words.addAll(List.of("--cloud-speed 10 --layout", layout));
                    maybe("--kw --capacity-kw 30", "--point b");
                }
                case "vi" -> maybe("--daylight-only", "--step 5m");
                case "storage" -> addLimit();
                default -> addMetric(name, sited);
            }
            return words;
        }

        private void addModel() {
            words.add("--area-ha 80 --cloud-speed 10 --model "
                    + one("none", "time-average", "marcos", "wvm", "coherence"));
        }

        private void addPlant(boolean sited) {
            words.add("--capacity-kw 20000");
            if (random.nextInt(3) == 0) {
                words.addAll(List.of("--cloud-speed 10 --inverters 3 --dc-kw 26000 --layout", layout));
                maybe("--per-point");
            } else {
                addModel();
            }
            if (sited) {
                maybe("--tracker", "--tilt 20", "--tilt 20 --in-plane");
            }
            maybe("--kind lagged");
        }

        private void addMetric(String name, boolean sited) {
            if (sited) {
                maybe("--index", "--min-elevation 20", "--index --min-elevation 5");
            }
            if (name.equals("ramps")) {
                maybe("--kind lagged", "--kind moving");
                maybe("--timescales 1m,5m");
            } else {
                maybe("--levels 6");
            }
        }

        private void addLimit() {
            words.add("--capacity-kw 1000");
            words.add(one("--limit-percent-per-minute 5", "--limit 2m:10%", "--limit 1m:50kW:down --limit 10m:30%"));
            maybe("--export-cap-kw 800", "--look-ahead 2m", "--compliance-period day", "--details");
        }

        /** Adds one of the options, or none. */
        private void maybe(String... options) {
            int choice = random.nextInt(options.length + 2);
            if (choice < options.length) {
                words.add(options[choice]);
            }
        }
    }
}
