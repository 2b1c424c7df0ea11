package io.github.sunramp.study.internal.storage;

import org.jspecify.annotations.Nullable;

/** The step that every storage result is made of: the plant's power in; the grid's, the battery's and the curtailed out. */
public final class RampController {
    /** The ceiling of a step that sees no fall ahead. */
    public static final double NO_CEILING = Double.POSITIVE_INFINITY;

    private final StudyTerms terms;
    private final @Nullable BatterySpec battery;
    private final @Nullable ChargeState charge;
    private final RuleSet rules;
    private final double capKw;
    private final boolean curtailing;

    private double batteryKw = Double.NaN;
    private double curtailedKw = Double.NaN;
    private double wantedKw;
    private double recoveryKw;
    private double heldKw;
    private PeakPower cutShort = PeakPower.NONE;

    /** A controller at the start of a record; without a battery, its storage is ideal. */
    public RampController(StudyTerms terms, @Nullable BatterySpec battery) {
        this(terms, battery, new RuleSet(terms.rules()), battery == null ? Double.NaN : battery.initial());
    }

    /** A controller in the other's state that shares nothing with it. */
    public RampController(RampController other) {
        this(other.terms, other.battery, new RuleSet(other.rules), other.stateOfCharge());
        batteryKw = other.batteryKw;
        curtailedKw = other.curtailedKw;
        wantedKw = other.wantedKw;
        recoveryKw = other.recoveryKw;
        heldKw = other.heldKw;
        cutShort = other.cutShort;
    }

    private RampController(StudyTerms terms, @Nullable BatterySpec battery, RuleSet rules, double state) {
        this.terms = terms;
        this.battery = battery;
        this.charge = battery == null ? null : new ChargeState(battery, terms, state);
        this.rules = rules;
        this.capKw = terms.capKw();
        this.curtailing = battery != null && battery.curtailing();
    }

    /**
     * Advances one step, and returns the export in kW.
     *
     * @param plantKw NaN in a long gap
     * @param ceilingKw the most from which the forecast can be reached; see {@link LookAhead}
     */
    public double next(double plantKw, double ceilingKw) {
        if (Double.isNaN(plantKw)) {
            return skip();
        }
        double lower = rules.lower();
        double upper = rules.upper();
        if (lower > upper) {
            lower = (lower + upper) / 2;
            upper = lower;
        }
        upper = upper > capKw ? capKw : upper;
        double availableKw = plantKw;
        if (ceilingKw != NO_CEILING) {
            lower = withoutRounding(lower, Math.min(plantKw, ceilingKw));
            availableKw = Math.min(plantKw, Math.max(Math.max(ceilingKw, lower), 0));
        }
        curtailedKw = plantKw - availableKw;
        recoveryKw = charge == null ? 0 : charge.recoveryKw(availableKw);
        double gridKw = availableKw + recoveryKw;
        if (recoveryKw > 0 && ceilingKw < availableKw) {
            // On top of the rules' least, recovery would stop the descent that the curtailing is for.
            gridKw = Math.max(availableKw, ceilingKw + recoveryKw);
        }
        heldKw = 0;
        if (gridKw > upper) {
            heldKw = upper < capKw ? gridKw - upper : 0;
            gridKw = upper;
        } else if (gridKw < lower) {
            heldKw = lower - gridKw;
            gridKw = lower;
        }
        wantedKw = gridKw - availableKw;
        batteryKw = charge == null ? wantedKw : charge.exchange(wantedKw);
        if (batteryKw != wantedKw) {
            gridKw = curtailed(availableKw, curtailing ? upper : capKw);
        }
        rules.add(gridKw);
        return gridKw;
    }

    /** The battery's power in the last step: positive delivered; NaN in a long gap. */
    public double batteryKw() {
        return batteryKw;
    }

    /** The power curtailed in the last step; NaN in a long gap. */
    public double curtailedKw() {
        return curtailedKw;
    }

    /** The state of charge; NaN for ideal storage. */
    public double stateOfCharge() {
        return charge == null ? Double.NaN : charge.state();
    }

    /** The number of samples so far that broke a rule. */
    public long violations() {
        return rules.breaches().samples();
    }

    /** What the last step asked of the battery. */
    double wantedKw() {
        return wantedKw;
    }

    boolean isRecoveringIntoGrid() {
        return recoveryKw > 0;
    }

    RuleSet rules() {
        return rules;
    }

    /** The most by which the rules were still holding the export back where a gap began, or are now. */
    PeakPower cutShort() {
        return heldKw > cutShort.kw() ? new PeakPower(heldKw, rules.index() - 1) : cutShort;
    }

    /** The export when the battery falls short, with what lies over a bound curtailed. */
    private double curtailed(double availableKw, double mostKw) {
        double gridKw = availableKw + batteryKw;
        double excess = gridKw - mostKw;
        if (excess <= 0) {
            return gridKw;
        }
        double cut = Math.min(excess, Math.max(0, availableKw));
        curtailedKw += cut;
        return cut == excess ? mostKw : gridKw - cut;
    }

    /** A long descent along the ceiling must not gather rounding, which a battery would have to cover at its foot. */
    private static double withoutRounding(double lower, double wish) {
        return wish < lower && lower - wish <= StepRule.ROUNDING / 2 * Math.abs(wish) ? wish : lower;
    }

    private double skip() {
        cutShort = cutShort();
        heldKw = 0;
        batteryKw = Double.NaN;
        curtailedKw = Double.NaN;
        rules.skip();
        return Double.NaN;
    }
}
