package io.github.sunramp.study;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The naive counter: it reads rules as a contract writes them, and sees only the series that were written. */
final class GridOperator {
    static final double FREE = Double.POSITIVE_INFINITY;
    private static final double SLACK_KW = 1e-7;

    private GridOperator() {}

    /** A rule on a record of 1 s steps. */
    record Rule(int seconds, double upKw, double downKw, boolean byEnds) {
        RampLimit limit() {
            Duration window = Duration.ofSeconds(seconds);
            RampLimit limit = upKw == FREE
                    ? RampLimit.ofKwWithin(downKw, window).downOnly()
                    : downKw == FREE
                            ? RampLimit.ofKwWithin(upKw, window).upOnly()
                            : RampLimit.ofKwWithin(upKw, window).withDown(RampLimit.ofKwWithin(downKw, window));
            return byEnds ? limit.byEnds() : limit;
        }

        /** The samples that sample i is compared with. */
        double[] window(double[] gridKw, int i) {
            int first = i;
            while (first > 0 && first > i - seconds && !Double.isNaN(gridKw[first - 1])) {
                first--;
            }
            return Arrays.copyOfRange(gridKw, first, byEnds ? Math.min(i, first + 1) : i);
        }

        boolean isBroken(double[] gridKw, int i) {
            for (double kw : window(gridKw, i)) {
                if (gridKw[i] - kw > upKw + SLACK_KW || kw - gridKw[i] > downKw + SLACK_KW) {
                    return true;
                }
            }
            return false;
        }

        /** The largest change that ends at sample i, in a limited direction. */
        double change(double[] gridKw, int i) {
            double largest = 0;
            for (double kw : window(gridKw, i)) {
                if (gridKw[i] > kw ? upKw != FREE : gridKw[i] < kw && downKw != FREE) {
                    largest = Math.max(largest, Math.abs(gridKw[i] - kw));
                }
            }
            return largest;
        }
    }

    static RampLimit limit(List<Rule> rules) {
        return rules.stream().map(Rule::limit).reduce(RampLimit::and).orElseThrow();
    }

    static BitSet breaking(List<Rule> rules, double[] gridKw) {
        BitSet broken = new BitSet();
        for (int i = 0; i < gridKw.length; i++) {
            for (Rule rule : rules) {
                if (rule.isBroken(gridKw, i)) {
                    broken.set(i);
                }
            }
        }
        return broken;
    }

    static long events(BitSet breaking) {
        return breaking.stream().filter(i -> i == 0 || !breaking.get(i - 1)).count();
    }

    static BitSet producing(double[] plantKw) {
        double dark = Arrays.stream(plantKw).filter(Double::isFinite).max().orElseThrow() / 100;
        BitSet producing = new BitSet();
        for (int i = 1; i < plantKw.length; i++) {
            producing.set(i, Math.max(plantKw[i - 1], plantKw[i]) > dark);
        }
        return producing;
    }

    static double compliance(BitSet breaking, BitSet producing) {
        return Math.max(0, 1 - (double) breaking.cardinality() / producing.cardinality());
    }
}
