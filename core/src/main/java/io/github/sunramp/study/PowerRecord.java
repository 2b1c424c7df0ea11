package io.github.sunramp.study;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.BridgedSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A plant's power as storage sees it: short gaps bridged, read in blocks, with the counts that need no battery. */
final class PowerRecord {
    private static final int BLOCK = 4096;
    private static final int BLOCKS_PER_REPORT = 64;

    /** Power under this share of the record's peak is no output: meters are never quite at zero. */
    private static final double DARK_SHARE = 0.01;
    /** Limits of 1 to 100% a minute allow the rating in 1 to 100 minutes; far outside that, a unit has slipped. */
    private static final double FEWEST_MINUTES = 0.1;

    private static final double MOST_MINUTES = 900;

    private final TimeSeries power;
    private final RampLimit limit;
    private final BridgedSeries bridged;
    private final int maxGap;
    private final double darkKw;

    private double last = Double.NaN;
    private int samples;
    private int producingSteps;
    private int violations;

    /** Takes a block of values, which it may overwrite, and says whether to go on. */
    @FunctionalInterface
    interface Visitor {
        boolean visit(int from, double[] values, int length);
    }

    PowerRecord(TimeSeries power, RampLimit limit, int maxGap, Execution execution) {
        this.power = Grids.requireValues("the power", power);
        this.limit = limit;
        this.maxGap = maxGap;
        this.bridged = new BridgedSeries(power, maxGap);
        this.darkKw = DARK_SHARE * Math.max(0, power.max());
        StepLimit allowed = StepLimit.of(limit, power.step());
        read(execution, (from, values, length) -> count(allowed, values, length));
        if (samples == bridged.runCount()) {
            throw Checks.refusal(
                    "the power has no two values in a row (%d of %d samples are present), so it has no ramp;"
                            + " give a longer record, or bridge longer gaps with withMaxGap",
                    power.presentCount(), power.size());
        }
    }

    TimeSeries power() {
        return power;
    }

    RampLimit limit() {
        return limit;
    }

    double stepHours() {
        return Grids.seconds(power.step()) / 3600;
    }

    /** The steps that begin or end with output. */
    int producingSteps() {
        return producingSteps;
    }

    /** The steps in which the plant alone breaks the limit. */
    int violations() {
        return violations;
    }

    boolean hasOutputAt(int index) {
        return power.value(index) > darkKw;
    }

    /** NaN if the plant never produces. */
    double compliance(long violationCount) {
        return producingSteps == 0
                ? Double.NaN
                : Math.max(0, producingSteps - violationCount) / (double) producingSteps;
    }

    /** Visits the record in order; samples in long gaps are NaN. */
    void read(Execution execution, Visitor visitor) {
        double[] values = new double[BLOCK];
        for (int from = 0; from < power.size(); from += BLOCK) {
            Tasks.checkInterrupt();
            int length = Math.min(BLOCK, power.size() - from);
            bridged.copyTo(from, values, 0, length);
            if (!visitor.visit(from, values, length)) {
                break;
            }
            if ((from / BLOCK + 1) % BLOCKS_PER_REPORT == 0) {
                execution.progress().accept((double) (from + length) / power.size());
            }
        }
        execution.progress().accept(1);
    }

    /** Appends the result of a step for each sample, missing where the power is, and builds the series. */
    TimeSeries trace(TimeSeries.Builder result, Execution execution, DoubleUnaryOperator step) {
        read(execution, (from, values, length) -> {
            for (int i = 0; i < length; i++) {
                values[i] = step.applyAsDouble(values[i]);
            }
            bridged.restoreGaps(from, values, 0, length);
            result.add(values, 0, length);
            return true;
        });
        return result.build();
    }

    /** What is wrong with the record for any storage result; the caller may add to the list. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (power.step().compareTo(Duration.ofMinutes(1)) > 0) {
            warnings.add(Checks.text(
                    "the step %s hides ramps within a minute, so the need for storage is understated; use finer data",
                    power.step()));
        }
        if (producingSteps == 0) {
            warnings.add("the plant has no output in this record; give its power in kW, positive when it produces");
        }
        double minutesToPeak = darkKw / DARK_SHARE / Math.min(limit.upKwPerMinute(), limit.downKwPerMinute());
        if (producingSteps > 0 && (minutesToPeak < FEWEST_MINUTES || minutesToPeak > MOST_MINUTES)) {
            warnings.add(Checks.text(
                    "the power peaks at %.4g, which the limit allows in %.2g minutes; check that both are in kW",
                    darkKw / DARK_SHARE, minutesToPeak));
        }
        int filled = samples - power.presentCount();
        if (filled > samples / 10) {
            warnings.add(Checks.text(
                    "%d of %d samples were bridged by straight lines, which hide ramps; the need for storage may be"
                            + " understated",
                    filled, samples));
        }
        long breaks = IntStream.range(1, bridged.runCount())
                .filter(run -> hasOutputAt(bridged.runEnd(run - 1) - 1) || hasOutputAt(bridged.runStart(run)))
                .count();
        if (breaks > 0) {
            warnings.add(Checks.text(
                    "gaps of over %d steps cut the record while the plant produces (%d of them), and ramps across them"
                            + " are not seen; bridge longer gaps with withMaxGap or fillGaps",
                    maxGap, breaks));
        }
        if (samples < power.size() / 2 && breaks == 0) {
            warnings.add(Checks.text(
                    "the result rests on only %d of %d samples; if the gaps are not nights, fill them with fillGaps",
                    samples, power.size()));
        }
        return warnings;
    }

    private boolean count(StepLimit allowed, double[] values, int length) {
        double before = last;
        for (int i = 0; i < length; i++) {
            double value = values[i];
            if (!Double.isNaN(value)) {
                samples++;
                if (!Double.isNaN(before) && (value > darkKw || before > darkKw)) {
                    producingSteps++;
                }
                if (allowed.isBroken(before, value)) {
                    violations++;
                }
            }
            before = value;
        }
        last = before;
        return true;
    }
}
