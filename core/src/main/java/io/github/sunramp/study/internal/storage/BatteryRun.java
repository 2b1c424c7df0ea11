package io.github.sunramp.study.internal.storage;

import io.github.sunramp.Notice;
import io.github.sunramp.series.Execution;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** One run of a real battery through a whole record. */
public final class BatteryRun {
    /** In a record longer than this, a charge that nothing steers drifts far. */
    private static final double DRIFT_HOURS = 48;

    /**
     * What a run comes to.
     *
     * @param power the largest delivered or taken; where it was reached more than once, the step that asked for most
     * @param largestStepKw the largest change of the export in one step, as a positive number
     * @param lossKwh the energy lost in charging and discharging
     */
    public record Totals(
            ComplianceCount compliance,
            PeakPower power,
            double largestStepKw,
            double plantKwh,
            double deliveredKwh,
            double lossKwh,
            double curtailedKwh,
            List<Notice> notices) {}

    private final PowerRecord record;
    private final BatterySpec battery;
    private final Controller controller;
    private final RecordSurvey survey;

    private double lastGridKw = Double.NaN;
    private double largestStepKw;
    private double lastPlantKw = Double.NaN;
    private double largestPlantStepKw;
    private PeakPower largestBreakingStep = PeakPower.NONE;
    private double powerKw;
    private double wantedKw;
    private long powerIndex = -1;
    private long overRating;
    private double highestKw;

    // Sums in kW·steps. Every comparison with NaN is false, so gaps add nothing.
    private double produced;
    private double delivered;
    private double taken;
    private double curtailed;

    private BatteryRun(PowerRecord record, BatterySpec battery) {
        this.record = record;
        this.battery = battery;
        this.controller = new Controller(record.terms(), battery);
        this.survey = record.newSurvey();
    }

    /** Runs the battery; refuses a record that has no ramp. */
    public static Totals of(PowerRecord record, BatterySpec battery, Execution execution) {
        BatteryRun run = new BatteryRun(record, battery);
        PeriodLog breaches = new PeriodLog(run.controller.rules(), record.origin());
        record.run(record.periods(), execution, run.survey::add, run::advance, breaches);
        record.finish(run.survey);
        return run.totals(breaches.count(run.survey));
    }

    /** The first day on which the charge ranges most widely. It takes a run of its own, as few callers need days. */
    public static Optional<LocalDate> widestDay(PowerRecord record, BatterySpec battery) {
        WidestDay days = new WidestDay(new Controller(record.terms(), battery));
        record.run(new Calendar(record.origin(), List.of(record.zone()), null), Execution.onCallerThread(), days);
        return Optional.ofNullable(days.widestDay);
    }

    /** The battery's cycles by depth, in a run of its own. */
    public static SortedMap<Double, Double> cyclesByDepth(PowerRecord record, BatterySpec battery) {
        Controller controller = new Controller(record.terms(), battery);
        Rainflow cycles = new Rainflow();
        cycles.add(battery.initial());
        record.run(record.periods(), Execution.onCallerThread(), stretch -> {
            for (int i = stretch.from(); i < stretch.to(); i++) {
                controller.next(stretch.block().plantKw[i], stretch.block().ceilingKw[i]);
                cycles.add(controller.stateOfCharge());
            }
        });
        return cycles.cyclesByDepth();
    }

    private void advance(Stretch stretch) {
        PowerBlocks block = stretch.block();
        StudyTerms terms = record.terms();
        double ratingKw = Double.isInfinite(terms.capKw()) ? terms.ratingKw() * (1 + 1e-9) : Double.POSITIVE_INFINITY;
        boolean plantKeepsRating = survey.peakKw() <= ratingKw;
        for (int i = stretch.from(), to = stretch.to(); i < to; i++) {
            double gridKw = controller.next(block.plantKw[i], block.ceilingKw[i]);
            double kw = controller.batteryKw();
            noteStep(block.plantKw[i], gridKw, block.first() + i);
            if (kw > 0) {
                delivered += kw;
                // A plant that goes over its rating by itself is held there for a while by the rules alone.
                if (gridKw > ratingKw && (controller.aimedOverPlant() || plantKeepsRating)) {
                    overRating++;
                    highestKw = Math.max(highestKw, gridKw);
                }
            } else if (kw < 0) {
                taken -= kw;
            }
            // Where the inverters hold rises back, charging asks nothing of the battery.
            if (Math.abs(kw) >= powerKw && (kw > 0 || (kw < 0 && !battery.aim().curtailsRises()))) {
                notePower(Math.abs(kw), Math.abs(controller.wantedKw()), block.first() + i);
            }
            if (controller.curtailedKw() > 0) {
                curtailed += controller.curtailedKw();
            }
        }
    }

    private void noteStep(double plantKw, double gridKw, long index) {
        double stepKw = Math.abs(gridKw - lastGridKw);
        if (stepKw > largestStepKw) {
            largestStepKw = stepKw;
        }
        if (controller.rules().isBroken() && stepKw > largestBreakingStep.kw()) {
            largestBreakingStep = new PeakPower(stepKw, index);
        }
        if (Math.abs(plantKw - lastPlantKw) > largestPlantStepKw) {
            largestPlantStepKw = Math.abs(plantKw - lastPlantKw);
        }
        if (!Double.isNaN(plantKw)) {
            produced += plantKw;
        }
        lastGridKw = gridKw;
        lastPlantKw = plantKw;
    }

    private void notePower(double kw, double wanted, long index) {
        if (kw > powerKw || wanted > wantedKw) {
            powerKw = kw;
            wantedKw = wanted;
            powerIndex = index;
        }
    }

    private Totals totals(ComplianceCount compliance) {
        double hours = record.terms().stepHours();
        double lost = taken * (1 - battery.chargeEfficiency()) + delivered * (1 / battery.dischargeEfficiency() - 1);
        return new Totals(
                compliance,
                new PeakPower(powerKw, powerIndex),
                largestStepKw,
                produced * hours,
                delivered * hours,
                hours * lost,
                curtailed * hours,
                notices(compliance));
    }

    private List<Notice> notices(ComplianceCount compliance) {
        List<Notice> notices = new ArrayList<>(record.terms().stepNotices(survey.peakKw()));
        notices.addAll(survey.notices());
        if (Double.isInfinite(battery.recoverySeconds())
                && battery.aim().usesRecovery()
                && battery.energyKwh() > 0
                && record.power().size() * record.terms().stepHours() > DRIFT_HOURS) {
            notices.add(Notice.of(
                    "battery-never-recovers",
                    "the battery never recovers its charge, which drifts from day to day",
                    "set `withRecovery`"));
        }
        if (overRating > 0) {
            Duration time = record.terms().step().multipliedBy(overRating);
            notices.add(Notice.of(
                    "export-over-rating",
                    "the battery's recovery lifts the export over the rating of {ratingKw} kW for {time} in all, up to"
                            + " {highestKw:4} kW",
                    "if the grid takes no more than the rating, set `withExportCapKw`",
                    record.terms().ratingKw(),
                    time,
                    highestKw));
        }
        if (largestBreakingStep.kw() > 2 * largestPlantStepKw) {
            notices.add(Notice.of(
                    "battery-jolts-grid",
                    "the battery moves the export by {stepKw:3} kW in one step at {time}, against a rule, where the plant"
                            + " alone never moves by over {plantStepKw:3} kW; compliance counts such steps, not their size",
                    battery.aim().eases()
                            ? "choose a larger battery, or add a rule on a single step"
                            : "a strategy that eases out before it is empty avoids that; choose one with `withStrategy`",
                    largestBreakingStep.kw(),
                    largestBreakingStep.time(compliance.origin()).orElseThrow(),
                    largestPlantStepKw));
        }
        controller.rampCutShort(powerKw, compliance.origin()).ifPresent(notices::add);
        thinWorstPeriod(compliance).ifPresent(notices::add);
        return notices;
    }

    /** A period with little output, or with few values on its days, can be the worst on a few steps, and set the whole size. */
    private Optional<Notice> thinWorstPeriod(ComplianceCount count) {
        if (count.byPeriod().size() < 2 || count.violations() == 0) {
            return Optional.empty();
        }
        LocalDate worst = count.worst().orElseThrow().getKey();
        long steps = count.worst().orElseThrow().getValue().producingSteps();
        long mean = count.producingSteps() / count.byPeriod().size();
        if (4 * steps >= mean) {
            return Optional.empty();
        }
        return Optional.of(Notice.of(
                "worst-period-thin",
                "the worst period, from {period}, has only {steps} producing steps, against {mean} in the mean",
                "if the record covers only a part of it, leave that part out",
                worst,
                steps,
                mean));
    }

    private static final class WidestDay implements Stretch.Observer {
        private final Controller controller;
        private LocalDate day = LocalDate.MIN;
        private double lowest;
        private double highest;
        private double widest;
        private @Nullable LocalDate widestDay;

        WidestDay(Controller controller) {
            this.controller = controller;
        }

        @Override
        public void see(Stretch stretch) {
            for (Stretch.NewDay begun : stretch.newDays()) {
                day = begun.date();
                lowest = controller.stateOfCharge();
                highest = lowest;
            }
            for (int i = stretch.from(); i < stretch.to(); i++) {
                controller.next(stretch.block().plantKw[i], stretch.block().ceilingKw[i]);
                double state = controller.stateOfCharge();
                lowest = Math.min(lowest, state);
                highest = Math.max(highest, state);
            }
            if (highest - lowest > widest) {
                widest = highest - lowest;
                widestDay = day;
            }
        }
    }
}
