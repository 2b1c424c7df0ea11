package io.github.sunramp.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.study.GridOperator.Rule;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Seeded rules, batteries, strategies and skies, with every result recounted from the series that were written. */
class StorageAuditTest {
    private static final int SIZE = 900;
    private static final int BEFORE_MIDNIGHT = 400;

    private record Contract(List<Rule> rules, double capKw, int ahead) {
        static Contract random(SplittableRandom random) {
            List<Rule> rules = new ArrayList<>();
            for (int i = random.nextInt(3); i >= 0; i--) {
                int way = random.nextInt(5);
                rules.add(new Rule(
                        random.nextInt(1, 5 + 30 * i),
                        way == 0 ? GridOperator.FREE : random.nextDouble(10, 300),
                        way == 1 ? GridOperator.FREE : random.nextDouble(10, 300),
                        random.nextInt(3) == 0));
            }
            return new Contract(
                    rules,
                    random.nextBoolean() ? random.nextDouble(500, 950) : GridOperator.FREE,
                    random.nextInt(3) == 0 ? random.nextInt(1, 120) : 0);
        }

        StorageStudy study() {
            RampLimit limit = GridOperator.limit(rules);
            return StorageStudy.of(capKw == GridOperator.FREE ? limit : limit.withExportCapKw(capKw))
                    .withZone(ZoneOffset.UTC)
                    .withLookAhead(Duration.ofSeconds(ahead));
        }
    }

    @Property(seed = "1", tries = 150)
    void theWrittenRunConfirmsTheComplianceTheCapAndBothBalances(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Contract contract = Contract.random(random);
        double in = random.nextDouble(0.7, 1);
        double out = random.nextDouble(0.7, 1);
        boolean curtailing = random.nextBoolean();
        Battery battery = battery(random).withEfficiency(in, out).withCurtailing(curtailing);
        ControlStrategy strategy = strategy(random);
        StorageStudy study = contract.study().withMaxGap(0).withStrategy(strategy);
        TimeSeries sky = sky(random, SIZE, 0.003);
        BatteryDispatch run = study.dispatch(sky, battery);
        TimeSeriesTable table = run.table();
        double[] plant = table.column("plant_kw").toArray();
        double[] grid = table.column("grid_kw").toArray();
        double[] given = table.column("battery_kw").toArray();
        double[] cut = table.column("curtailed_kw").toArray();
        double[] state = table.column("state_of_charge").toArray();

        double before = 0.5;
        double delivered = 0;
        double lost = 0;
        for (int i = 0; i < SIZE; i++) {
            if (Double.isNaN(plant[i])) {
                assertThat(new double[] {grid[i], given[i], cut[i], state[i]}).containsOnly(Double.NaN);
                continue;
            }
            double drawn = (given[i] > 0 ? given[i] / out : given[i] * in) / 3600;
            double mayCut = curtailing || strategy.curtailsRises() || contract.ahead() > 0
                    ? plant[i]
                    : Math.max(0, plant[i] - contract.capKw());
            holds("the balance of power", i, Math.abs(plant[i] + given[i] - cut[i] - grid[i]) < 1e-9);
            holds("the balance of energy", i, Math.abs((before - state[i]) * battery.energyKwh() - drawn) < 1e-9);
            holds("the cap", i, grid[i] >= -1e-9 && grid[i] <= contract.capKw());
            holds("the curtailing", i, cut[i] >= 0 && cut[i] <= mayCut + 1e-9);
            holds(
                    "the battery's bounds",
                    i,
                    Math.abs(given[i]) <= battery.powerKw() && state[i] >= 0.1 && state[i] <= 0.9);
            before = state[i];
            delivered += Math.max(0, given[i]) / 3600;
            lost += drawn - given[i] / 3600;
        }
        assertThat(run.lossKwh()).isCloseTo(lost, within(1e-9));
        assertThat(run.equivalentFullCycles()).isCloseTo(delivered / battery.energyKwh(), within(1e-9));
        assertThat(run.curtailedKwh()).isCloseTo(table.column("curtailed_kw").sum() / 3600, within(1e-9));

        recount(run.withBattery(), contract.rules(), plant, grid);
        for (int r = 0; r < contract.rules().size(); r++) {
            Rule rule = contract.rules().get(r);
            RampCompliance count = run.withBattery().byRule().get(r);
            recount(count, List.of(rule), plant, grid);
            assertThat(count.largestChangeKw())
                    .isEqualTo(IntStream.range(0, SIZE)
                            .mapToDouble(i -> rule.change(grid, i))
                            .max()
                            .orElseThrow());
            count.largestChangeTime()
                    .ifPresent(time -> assertThat(rule.change(grid, (int)
                                    Duration.between(sky.start(), time).toSeconds()))
                            .isEqualTo(count.largestChangeKw()));
        }

        assertThat(run.plantKwh()).isCloseTo(sky.sum() / 3600, within(1e-9));
        assertThat(run.largestStepKw())
                .isEqualTo(IntStream.range(1, SIZE)
                        .mapToDouble(i -> Math.abs(grid[i] - grid[i - 1]))
                        .filter(Double::isFinite)
                        .max()
                        .orElseThrow());
    }

    @Property(seed = "2", tries = 60)
    void idealStorageKeepsEveryRuleAndMovesNoMoreThanItMust(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Contract drawn = Contract.random(random);
        Contract contract = new Contract(drawn.rules(), drawn.capKw(), 0);
        TimeSeries sky = sky(random, SIZE, 0.003);
        double[] plant = sky.toArray();
        double[] grid = new double[SIZE];
        for (int i = 0; i < SIZE; i++) {
            grid[i] = Math.min(plant[i], contract.capKw());
            for (Rule rule : contract.rules()) {
                for (double kw : rule.window(grid, i)) {
                    grid[i] = Math.max(kw - rule.downKw(), Math.min(kw + rule.upKw(), grid[i]));
                }
            }
        }
        StorageStudy study = contract.study().withMaxGap(0);
        TimeSeries apart = study.idealGridPowerKw(sky).combine(sky.withValues(grid), (a, b) -> Math.abs(a - b));
        assertThat(apart.max()).isLessThan(1e-9);
        StorageSize size = study.idealSize(sky);
        assertThat(size.powerKw())
                .isCloseTo(
                        sky.combine(sky.withValues(grid), (a, b) -> Math.abs(a - b))
                                .max(),
                        within(1e-9));
        recount(
                size.withoutStorage(),
                contract.rules(),
                plant,
                sky.map(kw -> Math.min(kw, contract.capKw())).toArray());
        assertThat(GridOperator.breaking(
                                contract.rules(),
                                drawn.study()
                                        .withMaxGap(0)
                                        .idealGridPowerKw(sky)
                                        .toArray())
                        .cardinality())
                .isZero();
    }

    @Property(seed = "3", tries = 90)
    void theStepperEqualsTheBatchAndItsCopiesAndCheckpointsGoOnApart(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Contract contract = Contract.random(random);
        Battery battery = battery(random).withCurtailing(random.nextBoolean());
        // With a look-ahead the batch bridges its forecast, which is the caller's job in a stepper.
        TimeSeries sky = sky(random, 5000, contract.ahead() == 0 ? 0.01 : 0);
        double[] plant = sky.toArray();
        StorageStudy study = contract.study().withCapacityKw(1000).withStrategy(strategy(random));
        BatteryDispatch run = study.dispatch(sky, battery);
        double[] grid = run.gridPowerKw().toArray();
        RampLimiter limiter = study.limiter(sky.step(), battery);
        for (int i = 0; i < plant.length; i++) {
            if (i % 97 == 0) {
                RampLimiter saved = limiter.copy();
                limiter.next(random.nextDouble(1000));
                limiter = i % 2 == 0 ? saved : limiter.restore(saved.state());
            }
            if (contract.ahead() == 0) {
                holds("the same export", i, Double.compare(limiter.next(plant[i]), grid[i]) == 0);
            } else {
                double[] forecast = Arrays.copyOfRange(plant, i + 1, Math.min(plant.length, i + 1 + contract.ahead()));
                holds("the same export", i, Math.abs(limiter.next(plant[i], forecast) - grid[i]) < 1e-6);
            }
        }
        assertThat(limiter.violations()).isEqualTo(run.violations());
    }

    @Property(seed = "5", tries = 60)
    void aSearchThatCoastsThroughCalmStretchesFindsWhatOneThatTakesEveryStepFinds(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        RampLimit limit = RampLimit.ofKwWithin(random.nextDouble(40, 300), Duration.ofSeconds(random.nextInt(1, 90)));
        limit = random.nextInt(3) > 0
                ? limit
                : limit.downOnly().and(RampLimit.ofKwWithin(400, Duration.ofSeconds(150)));
        StorageStudy study =
                StorageStudy.of(random.nextBoolean() ? limit : limit.withExportCapKw(random.nextInt(9, 11) * 100));
        ControlStrategy own = List.of(ControlStrategy.hold(), ControlStrategy.level(), ControlStrategy.curtail())
                .get(random.nextInt(3));
        Battery kind = Battery.ofTypical(1, random.nextDouble(0.01, 0.3))
                .withRecovery(0.5, Duration.ofSeconds(random.nextInt(20, 900)));
        double compliance = random.nextBoolean() ? 1 : 0.99;
        TimeSeries sky = calmSpells(random);
        // Under a name it is a user's strategy, which is asked at every step.
        assertThat(study.withStrategy(own).leastKw(sky, kind, compliance, Execution.onCallerThread()))
                .isEqualTo(study.withStrategy(ControlStrategy.of("stepwise", own))
                        .leastKw(sky, kind, compliance, Execution.onCallerThread()));
    }

    /** Nights, clipped hours, slow slopes, gaps and broken cloud, in spells of a few minutes. */
    private static TimeSeries calmSpells(SplittableRandom random) {
        double[] kw = new double[4000];
        for (int from = 0; from < kw.length; ) {
            int to = Math.min(kw.length, from + random.nextInt(100, 900));
            int kind = from == 0 ? 4 : random.nextInt(6);
            double level = random.nextDouble(1000);
            double slope = random.nextDouble(-0.5, 0.5);
            for (int i = from; i < to; i++) {
                level = kind == 4 && random.nextInt(40) == 0 ? random.nextDouble(1000) : level + slope;
                kw[i] = kind == 0
                        ? 0
                        : kind == 1
                                ? 1000
                                : kind == 5 && i < from + 9 ? Double.NaN : Math.max(0, Math.min(1000, level));
            }
            from = to;
        }
        return TimeSeries.of(Synthetic.START, Duration.ofSeconds(1), kw);
    }

    private static void recount(RampCompliance count, List<Rule> rules, double[] plantKw, double[] gridKw) {
        BitSet breaking = GridOperator.breaking(rules, gridKw);
        assertThat(count.violations()).isEqualTo(breaking.cardinality());
        assertThat(count.events()).isEqualTo(GridOperator.events(breaking));
        assertThat(count.value())
                .isCloseTo(GridOperator.compliance(breaking, GridOperator.producing(plantKw)), within(1e-12));
    }

    private static void holds(String what, int index, boolean held) {
        if (!held) {
            throw new AssertionError(what + " fails at sample " + index);
        }
    }

    /** One of ours, or a user's that remembers and asks for the impossible. */
    private static ControlStrategy strategy(SplittableRandom random) {
        ControlStrategy wild = step -> {
            double before = step.recall(7, 0);
            step.remember(7, step.plantKw());
            return 3 * before - step.plantKw() - (double) (step.index() % 900);
        };
        List<ControlStrategy> all = List.of(
                ControlStrategy.hold(),
                ControlStrategy.steady(),
                ControlStrategy.level(),
                ControlStrategy.curtail(),
                ControlStrategy.average(),
                wild);
        return all.get(random.nextInt(all.size()));
    }

    private static Battery battery(SplittableRandom random) {
        Battery battery =
                Battery.of(random.nextDouble(700), random.nextDouble(0.5, 30)).withStateOfChargeBounds(0.1, 0.9);
        return random.nextBoolean() ? battery : battery.withRecovery(0.5, Duration.ofSeconds(random.nextInt(5, 900)));
    }

    /** A wandering power with sudden cloud edges, which passes a midnight. */
    private static TimeSeries sky(SplittableRandom random, int size, double gapChance) {
        double[] values = new double[size];
        double kw = 500;
        for (int i = 0; i < size; i++) {
            kw = random.nextInt(60) == 0 ? random.nextDouble(1000) : kw + random.nextDouble(-15, 15);
            kw = Math.max(0, Math.min(1000, kw));
            values[i] = kw;
        }
        return TimeSeries.of(
                Synthetic.START.minusSeconds(BEFORE_MIDNIGHT),
                Duration.ofSeconds(1),
                Synthetic.withGaps(random.nextLong(), values, gapChance, 8));
    }
}
