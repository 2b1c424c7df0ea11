package io.github.sunramp.study;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.series.Execution;

/**
 * Finds the least power, at a fixed ratio of energy to power, that reaches a compliance. Compliance need not rise with
 * size (a battery that runs empty in mid-ramp turns one violation into two), so the search climbs from below and only
 * bisects the last rung.
 */
final class BatterySearch {
    private static final double RUNG = 1.1;
    private static final double FIRST_RUNG = 1e-3;
    private static final double PRECISION = 1e-3;
    private static final int MAX_HALVINGS = 30;

    /** Beyond this many times what the record could ever ask for, size is not what is lacking. */
    private static final double AMPLE = 100;

    private final PowerRecord record;
    private final Battery kind;
    private final double hours;
    private final double wanted;

    BatterySearch(PowerRecord record, Battery kind, double wanted) {
        this.record = record;
        this.kind = kind;
        this.hours = kind.energyKwh() / kind.powerKw();
        this.wanted = wanted;
    }

    Battery smallest(Execution execution) {
        if (record.producingSteps() == 0) {
            throw Checks.refusal(
                    "the plant has no output in this record, so it has no compliance; give a record with daylight, positive when it produces");
        }
        if (suffices(0)) {
            return sized(0);
        }
        double spanKw = record.power().max() - record.power().min();
        double ampleKw = AMPLE * spanKw * Math.max(1, record.power().size() * record.stepHours() / hours);
        double firstKw = FIRST_RUNG * spanKw;
        double failing = 0;
        double passing = firstKw;
        while (!suffices(passing)) {
            if (passing > ampleKw) {
                throw Checks.refusal(
                        "no size of %s reaches a compliance of %s; start it away from its bounds, let it recover or"
                                + " curtail, or ask for less",
                        kind, wanted);
            }
            execution.progress().accept(Math.min(1, Math.log(passing / firstKw) / Math.log(ampleKw / firstKw)));
            failing = passing;
            passing *= RUNG;
        }
        for (int i = 0; i < MAX_HALVINGS && passing - failing > PRECISION * failing; i++) {
            double middle = (failing + passing) / 2;
            if (suffices(middle)) {
                passing = middle;
            } else {
                failing = middle;
            }
        }
        return sized(passing);
    }

    private Battery sized(double powerKw) {
        return kind.withSize(powerKw, powerKw * hours);
    }

    /** Stops at the first block that rules the size out, which makes the low rungs cheap. */
    private boolean suffices(double powerKw) {
        RampLimiter limiter = RampLimiter.of(record.limit(), record.power().step(), sized(powerKw));
        record.read(Execution.onCallerThread(), (from, values, length) -> {
            for (int i = 0; i < length; i++) {
                limiter.next(values[i]);
            }
            return record.compliance(limiter.violations()) >= wanted;
        });
        return record.compliance(limiter.violations()) >= wanted;
    }
}
