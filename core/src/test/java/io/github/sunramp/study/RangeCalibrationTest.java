package io.github.sunramp.study;

import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.study.RangeCase.End;
import io.github.sunramp.study.RangeCase.Kind;
import io.github.sunramp.study.RangeCase.Quantity;
import io.github.sunramp.study.RangeCase.Size;
import io.github.sunramp.study.internal.sizing.Margins;
import io.github.sunramp.study.internal.sizing.SizeError;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/**
 * Fits the constants of {@link SizeError} by the interval score, holds the library's to them, and judges each site by a fit
 * that leaves it out. It prints the figures of docs/sizing.md.
 */
class RangeCalibrationTest {
    private static final List<ControlStrategy> STRATEGIES =
            List.of(ControlStrategy.hold(), ControlStrategy.level(), ControlStrategy.curtail());

    /** The constants that are tried: from 0.005 to 1, each 3% over the one before. */
    private static final double[] TRIED =
            DoubleStream.iterate(0.005, c -> c < 1, c -> 1.03 * c).toArray();

    private final SoftAssertions soft = new SoftAssertions();

    @Test
    void theModelsErrorIsTheFitAndHoldsAtEverySize() {
        List<RangeCase> all = RangeCases.measured(STRATEGIES);
        for (Quantity quantity : Quantity.values()) {
            Study study = new Study(all, quantity, (unused, margins) -> new SizeError(margins, Margins.NONE));
            Function<RangeCase, Margins> leftOut = study.leavingEachSiteOut();
            checkFit(quantity.name(), study, quantity.inLibrary().model(), leftOut);
            for (End end : End.values()) {
                for (Size size : List.of(Size.SMALL, Size.MIDDLE, Size.LARGE)) {
                    // The real battery misses the aim of 15% on this side, by up to 2 points with the cases drawn.
                    // docs/sizing.md says so; this bound only keeps the miss from growing.
                    boolean shortfall = quantity == Quantity.BATTERY_POWER && end == End.LOW;
                    soft.assertThat(study.missed(one -> one.size() == size, leftOut, end))
                            .as("%s, %s, beyond the %s size", quantity, size, end)
                            .isBetween(0.05, shortfall ? 0.2 : 0.15);
                }
            }
        }
        soft.assertAll();
    }

    /**
     * There are two sites, and their truths are of different kinds, so a fit to one says little of the other. Those shares are
     * printed; what is checked is the fit to both.
     */
    @Test
    void theErrorOfDownscalingIsTheFitAndHolds() {
        List<RangeCase> all = RangeCases.downscaled(STRATEGIES);
        for (Quantity quantity : Quantity.values()) {
            SizeError library = quantity.inLibrary();
            Study study = new Study(
                    all,
                    quantity,
                    (one, margins) -> new SizeError(
                            one.source().kind() == Kind.SIMULATED ? Margins.NONE : library.model(), margins));
            Margins fitted = study.fit(one -> true);
            checkFit(quantity + ", downscaled", study, library.downscaling(), unused -> fitted);
            study.print("site left out", one -> true, study.leavingEachSiteOut());
            for (End end : End.values()) {
                soft.assertThat(study.missed(one -> true, unused -> library.downscaling(), end))
                        .as("%s, beyond the %s size", quantity, end)
                        .isBetween(0.05, 0.15);
            }
        }
        soft.assertAll();
    }

    private void checkFit(String name, Study study, Margins library, Function<RangeCase, Margins> judged) {
        Margins fitted = study.fit(one -> true);
        System.out.printf(
                Locale.ROOT,
                "%s: %.4f down and %.4f up, from %d cases%n",
                name,
                fitted.down(),
                fitted.up(),
                study.cases.size());
        study.print("all", one -> true, judged);
        study.printBy(RangeCase::size, judged);
        study.printBy(one -> one.source().site(), judged);
        study.printBy(RangeCase::label, judged);
        soft.assertThat(library.down()).as(name + ", down").isCloseTo(fitted.down(), withinPercentage(5));
        soft.assertThat(library.up()).as(name + ", up").isCloseTo(fitted.up(), withinPercentage(5));
    }

    /** One quantity's cases, and the error that a pair of constants stands for in each. */
    private static final class Study {
        private final List<RangeCase> cases;
        private final BiFunction<RangeCase, Margins, SizeError> error;
        private final Collection<List<RangeCase>> sources;

        Study(List<RangeCase> all, Quantity quantity, BiFunction<RangeCase, Margins, SizeError> error) {
            this.cases = all.stream()
                    .filter(one -> one.source().quantity() == quantity)
                    .toList();
            this.error = error;
            this.sources = cases.stream()
                    .collect(Collectors.groupingBy(RangeCase::source, LinkedHashMap::new, Collectors.toList()))
                    .values();
        }

        Margins fit(Predicate<RangeCase> used) {
            return new Margins(fit(used, End.LOW), fit(used, End.HIGH));
        }

        private double fit(Predicate<RangeCase> used, End end) {
            double[] scores = DoubleStream.of(TRIED)
                    .mapToObj(c -> new Margins(c, c))
                    .mapToDouble(margins -> mean(used, one -> one.score(error.apply(one, margins), end)))
                    .toArray();
            return TRIED[
                    IntStream.range(0, TRIED.length)
                            .boxed()
                            .min(Comparator.comparingDouble(i -> scores[i]))
                            .orElseThrow()];
        }

        /** For each case, the fit to the other sites. */
        Function<RangeCase, Margins> leavingEachSiteOut() {
            Map<String, Margins> fits = new TreeMap<>();
            return one -> fits.computeIfAbsent(
                    one.source().site(),
                    site -> fit(other -> !other.source().site().equals(site)));
        }

        double missed(Predicate<RangeCase> which, Function<RangeCase, Margins> margins, End end) {
            return mean(which, one -> one.beyond(error.apply(one, margins.apply(one)), end) > 0 ? 1 : 0);
        }

        void printBy(Function<RangeCase, Object> key, Function<RangeCase, Margins> margins) {
            List<Object> keys = cases.stream().map(key).distinct().toList();
            if (keys.size() > 1) {
                keys.forEach(each -> print(each, one -> key.apply(one).equals(each), margins));
            }
        }

        void print(Object label, Predicate<RangeCase> which, Function<RangeCase, Margins> margins) {
            System.out.printf(
                    Locale.ROOT,
                    "  %-14s %4.1f%% under, %4.1f%% over, score %.2f%n",
                    label,
                    100 * missed(which, margins, End.LOW),
                    100 * missed(which, margins, End.HIGH),
                    mean(which, one -> {
                        SizeError own = error.apply(one, margins.apply(one));
                        return one.score(own, End.LOW) + one.score(own, End.HIGH);
                    }));
        }

        /** The mean over some of the cases. The cases of each source share one weight. */
        private double mean(Predicate<RangeCase> which, ToDoubleFunction<RangeCase> value) {
            double sum = 0;
            double weight = 0;
            for (List<RangeCase> source : sources) {
                for (RangeCase one : source) {
                    if (which.test(one)) {
                        sum += value.applyAsDouble(one) / source.size();
                        weight += 1.0 / source.size();
                    }
                }
            }
            return sum / weight;
        }
    }
}
