package io.github.sunramp.cli.report;

import io.github.sunramp.cli.report.page.Markup;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.study.BatteryDispatch;
import io.github.sunramp.study.BatteryTable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The box that opens a page on a real battery: its size, range and strategy, the rule, and any row that needs less. */
final class PurchaseAnswer {
    /** A row needs clearly less if its power is at most this share of the chosen one's. */
    private static final double CLEARLY_LESS = 0.9;
    /** A row that forgoes no more of the plant's energy than this beyond the chosen one costs next to nothing. */
    private static final double SMALL_COST = 0.001;

    private final Purchase purchase;
    private final GridTerms terms;
    private final PowerUnit unit;
    private final BatteryTable.Row chosen;

    PurchaseAnswer(Purchase purchase, GridTerms terms) {
        this.purchase = purchase;
        this.terms = terms;
        unit = terms.unit();
        chosen = purchase.chosen();
    }

    /** The box, given the sentences on what the range means. */
    String html(List<String> meaning) {
        BatteryTable table = purchase.table();
        String rule = terms.sentences(table.study().limit(), table.powerKw().step());
        return "<div class=\"answer purchase\">\n<dl>\n"
                + purchase.given().map(this::givenCard).orElse("") + smallestCard() + "</dl>\n"
                + Markup.element("h2", "The rule on the export’s ramps") + "\n"
                + Markup.element(
                        "p",
                        "rule",
                        rule + (purchase.judged() ? " The ramps must comply in " + purchase.goal() + "." : ""))
                + savings()
                + (meaning.isEmpty()
                        ? Markup.element(
                                "p",
                                "basis",
                                "The record is taken as the plant’s own power, so there is no range for a plant model’s"
                                        + " error. Other days can need more.")
                        : Markup.list("basis reasons", meaning))
                + "</div>\n";
    }

    private String givenCard(BatteryDispatch run) {
        String reached = purchase.reached(run.compliance())
                + purchase.period()
                        .map(period -> " in its worst " + Purchase.noun(period))
                        .orElse("");
        String verdict = !purchase.judged()
                ? "Its compliance is "
                : run.compliance() >= purchase.target() ? "It meets the target, with " : "It misses the target, with ";
        return Answer.card(
                "The battery as given",
                unit.given(run.battery().powerKw()) + ", "
                        + Words.exactly(unit.of(run.battery().energyKwh())) + " " + unit.energy,
                verdict + reached,
                strategy());
    }

    private String smallestCard() {
        String name = purchase.given().isEmpty()
                ? "The battery to buy"
                : purchase.judged() ? "The smallest that meets the target" : "The smallest that never breaks the rule";
        boolean needed =
                chosen.run().filter(run -> run.battery().powerKw() == 0).isEmpty();
        String kind = needed ? "; " + Words.duration(chosen.duration()) + " at full power" : "";
        String bound = chosen.run()
                .filter(run -> needed && run.isBoundByEnergy())
                .map(run -> "Its energy binds, so a longer duration needs less power")
                .orElse("");
        String size = chosen.run()
                .map(run -> needed ? Purchase.size(run, unit) : "None is needed")
                .orElse("No battery complies");
        String range = Purchase.range(chosen, unit)
                .map(span -> "Range " + span + (chosen.powerHighKw().isPresent() ? " " + unit.power : ""))
                .orElse("");
        return Answer.card(name, size, range, strategy() + kind, bound);
    }

    private String strategy() {
        return "Strategy “" + chosen.strategy() + "”";
    }

    /** The row of least power, and the least of those that cost next to nothing more, if they need clearly less. */
    private String savings() {
        Optional<BatteryDispatch> own = chosen.run();
        Predicate<BatteryDispatch> less = run -> own.isEmpty()
                || run.battery().powerKw() < CLEARLY_LESS * own.get().battery().powerKw();
        Predicate<BatteryDispatch> free = run -> own.isPresent()
                && run.battery().energyKwh() <= own.get().battery().energyKwh()
                && Purchase.forgone(run) <= Purchase.forgone(own.get()) + SMALL_COST;
        String sentences = Stream.concat(least(less).stream(), least(less.and(free)).stream())
                .distinct()
                .map(row -> Markup.element("p", "saving", saving(row)))
                .collect(Collectors.joining());
        return sentences.isEmpty()
                ? ""
                : Markup.element("h2", own.isEmpty() ? "What does comply" : "What needs less") + "\n" + sentences;
    }

    private Optional<BatteryTable.Row> least(Predicate<BatteryDispatch> test) {
        return purchase.table().rows().stream()
                .filter(row -> row.run().filter(test).isPresent())
                .min(Comparator.comparingDouble(
                        row -> row.run().orElseThrow().battery().powerKw()));
    }

    private String saving(BatteryTable.Row row) {
        BatteryDispatch run = row.run().orElseThrow();
        double kw = run.battery().powerKw();
        return Words.format(
                "Under “%s”%s, %s. Then %s of the plant’s energy is curtailed or lost%s.",
                row.strategy(),
                row.duration().equals(chosen.duration()) ? "" : " with " + Words.duration(row.duration()),
                kw == 0
                        ? "no battery is needed"
                        : Purchase.size(run, unit) + " would do"
                                + chosen.run()
                                        .map(own -> Words.format(
                                                ": %.0f%% less power",
                                                Math.floor(100
                                                        * (1
                                                                - kw
                                                                        / own.battery()
                                                                                .powerKw()))))
                                        .orElse(""),
                Words.percent(Purchase.forgone(run)),
                chosen.run()
                        .map(own -> ", against " + Words.percent(Purchase.forgone(own)))
                        .orElse(""));
    }
}
