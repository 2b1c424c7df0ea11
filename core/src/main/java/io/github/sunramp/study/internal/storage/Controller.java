package io.github.sunramp.study.internal.storage;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checkpoint;
import io.github.sunramp.series.TimeSeries;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The step that every storage result is made of. The strategy, through its {@link StepState}, says what the grid should get, the {@link RuleSet}
 * clamps that, and the battery's {@link ChargeState} covers the difference as far as it can. Those three hold all that
 * one step hands to the next.
 */
public final class Controller {
    /** Storage is at work when it is over this share of its largest power. */
    static final double AT_WORK = 0.01;

    private final StudyTerms terms;
    private final @Nullable BatterySpec battery;
    private final boolean curtailing;

    private final @Nullable StepState strategy;
    private final RuleSet rules;
    private final @Nullable ChargeState charge;

    // What came of the last step; no later step reads these.
    private double batteryKw = Double.NaN;
    private double curtailedKw = Double.NaN;
    private double overPlantKw;
    private double wantedKw;

    // How far the rules held the last step's export from its aim, and the most of that where a long gap began.
    private double heldKw;
    private PeakPower cutShort = PeakPower.NONE;

    /** A controller at the start of a record; without a battery, its storage is ideal. */
    public Controller(StudyTerms terms, @Nullable BatterySpec battery) {
        this(terms, battery, new RuleSet(terms), battery == null ? Double.NaN : battery.initial());
    }

    private Controller(StudyTerms terms, @Nullable BatterySpec battery, RuleSet rules, double stateOfCharge) {
        this.terms = terms;
        this.battery = battery;
        this.curtailing = battery != null && battery.curtailing();
        this.rules = rules;
        if (battery == null) {
            charge = null;
            strategy = null;
        } else {
            charge = new ChargeState(battery, terms.step(), stateOfCharge);
            strategy = new StepState(terms, battery, charge, rules);
        }
    }

    /** A controller in this one's state that goes on apart from it. */
    public Controller copy() {
        Controller copy = new Controller(terms, battery, new RuleSet(rules), stateOfCharge());
        if (strategy != null && copy.strategy != null) {
            copy.strategy.copyMemory(strategy);
        }
        copy.batteryKw = batteryKw;
        copy.curtailedKw = curtailedKw;
        copy.overPlantKw = overPlantKw;
        copy.heldKw = heldKw;
        copy.wantedKw = wantedKw;
        copy.cutShort = cutShort;
        return copy;
    }

    /** What a checkpoint must have been made under. */
    public Checkpoint.Settings settings() {
        Checkpoint.Settings settings = new Checkpoint.Settings()
                .withStep(terms.step())
                .withExactly(
                        "the rules' windows",
                        terms.rules().stream()
                                .mapToLong(rule -> rule.byEnds() ? -rule.steps() : rule.steps())
                                .toArray())
                .with(
                        "the rules' amounts",
                        terms.rules().stream()
                                .flatMapToDouble(rule -> DoubleStream.of(rule.upKw(), rule.downKw()))
                                .toArray())
                .with("the export cap", terms.capKw())
                .withExactly("the longest gap", terms.maxGap());
        return battery == null ? settings : battery.addTo(settings);
    }

    /** Passes the state to or from a checkpoint. */
    public void transfer(Checkpoint checkpoint) {
        rules.transfer(checkpoint);
        if (charge != null && strategy != null) {
            charge.transfer(checkpoint);
            strategy.transfer(checkpoint);
        }
        batteryKw = checkpoint.of(batteryKw);
        curtailedKw = checkpoint.of(curtailedKw);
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
        double leastKw = rules.leastKw();
        double mostKw = rules.mostKw();
        double availableKw = plantKw;
        if (ceilingKw != LookAhead.NO_CEILING) {
            leastKw = withoutRounding(leastKw, Math.min(plantKw, ceilingKw));
            availableKw = Math.min(plantKw, Math.max(Math.max(ceilingKw, leastKw), 0));
        }
        curtailedKw = plantKw - availableKw;
        double gridKw = allowed(aimed(availableKw, ceilingKw), leastKw, mostKw);
        wantedKw = gridKw - availableKw;
        batteryKw = charge == null ? wantedKw : charge.exchange(wantedKw);
        if (batteryKw != wantedKw) {
            gridKw = curtailed(availableKw, curtailing ? mostKw : rules.capKw());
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

    /** Advances through a part of a block, for a run that needs only the breaches. */
    void advance(PowerBlocks block, int from, int to) {
        for (int i = from; i < to; i++) {
            next(block.plantKw[i], block.ceilingKw[i]);
        }
    }

    /**
     * Advances some steps at once if no rule, cap or limit of the battery can bind in them, and says whether it did. The
     * charge then only steers, which is known in closed form, and is right to rounding. The rules' windows start afresh.
     *
     * @param lowKw the plant's least power in these steps and in the longest window after them
     * @param highKw its greatest
     * @param steps a power of two
     */
    boolean coast(double lowKw, double highKw, int steps) {
        if (strategy == null || charge == null || !rules.allowsAnyBetween(lowKw, highKw)) {
            return false;
        }
        double steeringKw = strategy.evenSteeringKw(lowKw, highKw);
        // A plant at the cap leaves no room for a surplus.
        double kw = steeringKw > 0 && lowKw == rules.capKw() ? 0 : steeringKw;
        if (!charge.covers(kw) || !rules.allowsAnyBetween(lowKw + Math.min(kw, 0), highKw + Math.max(kw, 0))) {
            return false;
        }
        if (kw != 0) {
            strategy.steerOn(steps);
        }
        rules.skip(steps);
        return true;
    }

    /** What the last step asked of the battery. */
    double wantedKw() {
        return wantedKw;
    }

    /** Whether the last step aimed at more than the plant gave. */
    boolean aimedOverPlant() {
        return overPlantKw > 0;
    }

    /** Warns if the record's end, or a long gap, has cut a ramp short; given the storage's largest power. */
    Optional<Notice> rampCutShort(double largestKw, TimeSeries origin) {
        PeakPower held = cutShortSoFar();
        return held.time(origin)
                .filter(time -> held.kw() > AT_WORK * largestKw)
                .map(time -> Notice.of(
                        "record-ends-within-ramp",
                        "the record ends, or a long gap begins, within a ramp at {time}, while the storage is at work"
                                + " ({powerKw:4} kW), so the energy for that ramp is cut short",
                        "give a record that goes on past it",
                        time,
                        held.kw()));
    }

    RuleSet rules() {
        return rules;
    }

    private double aimed(double availableKw, double ceilingKw) {
        double aimKw = strategy == null ? availableKw : strategy.aimKw(availableKw);
        overPlantKw = aimKw - availableKw;
        if (overPlantKw > 0 && ceilingKw < availableKw) {
            // Added to the least that the rules allow, a surplus would stop the descent that the curtailing is for.
            return Math.max(availableKw, ceilingKw + overPlantKw);
        }
        return aimKw;
    }

    private double allowed(double aimKw, double leastKw, double mostKw) {
        if (aimKw > mostKw) {
            heldKw = mostKw < rules.capKw() ? aimKw - mostKw : 0;
            return mostKw;
        }
        if (aimKw < leastKw) {
            heldKw = leastKw - aimKw;
            return leastKw;
        }
        heldKw = 0;
        return aimKw;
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

    private PeakPower cutShortSoFar() {
        return heldKw > cutShort.kw() ? new PeakPower(heldKw, rules.index() - 1) : cutShort;
    }

    private double skip() {
        cutShort = cutShortSoFar();
        heldKw = 0;
        batteryKw = Double.NaN;
        curtailedKw = Double.NaN;
        rules.skip();
        if (strategy != null) {
            strategy.forget();
        }
        return Double.NaN;
    }
}
