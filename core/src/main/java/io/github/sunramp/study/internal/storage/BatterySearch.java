package io.github.sunramp.study.internal.storage;

import io.github.sunramp.series.Execution;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;

/**
 * Finds the least power that passes a trial, on a ladder of sizes 10% apart whose last rung is then bisected.
 *
 * <p>Compliance need not rise with size: a battery that runs empty in mid-ramp turns one violation into two. So the
 * answer is always a size that was tried and passed, and what trials are left go to the sizes under it.
 */
final class BatterySearch {
    /** With the survey and the result's own run, this makes 30 passes over a long record. */
    private static final int FEWEST_TRIALS = 28;

    /** A short record is the least monotone and the cheapest to try, so it gets trials of this many samples in all. */
    private static final int SAMPLES_TO_TRY = 16_000_000;

    private static final int MOST_TRIALS = 400;
    private static final double WIDEST_COMB = 1.01;
    private static final double RUNG = 1.1;
    private static final double FIRST_RUNG = 1e-3;
    private static final double PRECISION = 1e-3;
    private static final int MAX_HALVINGS = 30;

    /** The halvings that narrow a rung to the precision. */
    private static final int HALVINGS = 7;

    /** The first rung over the power's whole range. */
    private static final int SPAN_RUNG = 73;

    /** The fewest failing rungs in a row, a factor of 2 in size, that end the look under a passing one. */
    private static final int LOOK_BELOW = 8;

    private final List<Double> rungs = new ArrayList<>();
    private final Map<Double, Boolean> tried = new HashMap<>();
    private final BiPredicate<Double, Execution> trial;
    private final Execution execution;
    private int mostTrials = FEWEST_TRIALS;

    /**
     * A search among powers in kW.
     *
     * @param spanKw the range of the plant's power
     * @param ampleKw a power beyond which size is not what is lacking
     */
    BatterySearch(double spanKw, double ampleKw, BiPredicate<Double, Execution> trial, Execution execution) {
        this.trial = trial;
        this.execution = execution;
        double kw = Math.max(FIRST_RUNG * spanKw, Double.MIN_NORMAL);
        for (rungs.add(kw); kw <= ampleKw && kw * RUNG < 1e200; rungs.add(kw)) {
            kw *= RUNG;
        }
    }

    /** The least power found within the trials that a record of this length gets; empty if none passed. */
    OptionalDouble smallest(int samples) {
        mostTrials = Math.max(FEWEST_TRIALS, Math.min(MOST_TRIALS, SAMPLES_TO_TRY / samples));
        if (passes(0)) {
            return OptionalDouble.of(0);
        }
        int passing = bisectRungs();
        if (passing < 0) {
            passing = anyLowRung();
        }
        if (passing < 0) {
            return OptionalDouble.empty();
        }
        int below = Math.max(LOOK_BELOW, mostTrials / 4);
        for (int rung = passing - 1; rung >= Math.max(0, passing - below) && hasSpareTrials(); rung--) {
            if (passes(rungs.get(rung))) {
                passing = rung;
            }
        }
        return OptionalDouble.of(combed(narrowed(passing)));
    }

    /** The least power found by trying every rung from below; empty if none passed. */
    OptionalDouble smallestByClimbing() {
        mostTrials = 1 + rungs.size() + MAX_HALVINGS;
        if (passes(0)) {
            return OptionalDouble.of(0);
        }
        for (int rung = 0; rung < rungs.size(); rung++) {
            if (passes(rungs.get(rung))) {
                return OptionalDouble.of(narrowed(rung));
            }
        }
        return OptionalDouble.empty();
    }

    /** A passing rung, as a rule just over a failing one; −1 if none is found up to the top. */
    private int bisectRungs() {
        int top = rungs.size() - 1;
        int failing = -1;
        int passing = Math.min(SPAN_RUNG, top);
        for (int leap = 16; !passes(rungs.get(passing)); leap *= 2) {
            if (passing == top) {
                return -1;
            }
            failing = passing;
            passing = Math.min(top, passing + leap);
        }
        while (passing - failing > 1 && hasSpareTrials()) {
            int middle = (failing + passing) / 2;
            if (passes(rungs.get(middle))) {
                passing = middle;
            } else {
                failing = middle;
            }
        }
        return passing;
    }

    /** Where only large batteries were tried and all failed, a small one may still pass. */
    private int anyLowRung() {
        for (int rung = 0; rung < Math.min(SPAN_RUNG, rungs.size()) && hasSpareTrials(); rung += 6) {
            if (passes(rungs.get(rung))) {
                return rung;
            }
        }
        return -1;
    }

    /** Tries sizes at most 1% apart under one that passes, from half of it if the trials reach that far. */
    private double combed(double passing) {
        int teeth = mostTrials - tried.size() - HALVINGS;
        double gap = Math.min(WIDEST_COMB, StrictMath.pow(2, 1.0 / teeth));
        for (int tooth = teeth; tooth > 0; tooth--) {
            double kw = passing / StrictMath.pow(gap, tooth);
            if (passes(kw)) {
                return narrowed(kw / gap, kw);
            }
        }
        return passing;
    }

    private double narrowed(int rung) {
        return narrowed(rung == 0 ? 0 : rungs.get(rung - 1), rungs.get(rung));
    }

    private double narrowed(double failingKw, double passingKw) {
        double failing = failingKw;
        double passing = passingKw;
        for (int i = 0; i < MAX_HALVINGS && tried.size() < mostTrials && passing - failing > PRECISION * failing; i++) {
            double middle = (failing + passing) / 2;
            if (passes(middle)) {
                passing = middle;
            } else {
                failing = middle;
            }
        }
        return passing;
    }

    private boolean hasSpareTrials() {
        return tried.size() < mostTrials - HALVINGS;
    }

    private boolean passes(double powerKw) {
        double done = tried.size();
        Execution stage = execution.withProgress(share -> execution.progress().accept((done + share) / mostTrials));
        return tried.computeIfAbsent(powerKw, kw -> trial.test(kw, stage));
    }
}
