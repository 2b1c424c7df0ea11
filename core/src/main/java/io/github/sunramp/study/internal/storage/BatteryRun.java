package io.github.sunramp.study.internal.storage;

import io.github.sunramp.Notice;
import io.github.sunramp.series.Execution;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** The totals of one pass of a real battery over a record. It does not change once it is made. */
public final class BatteryRun {
    private static final double DRIFT_HOURS = 48;

    private final PowerRecord record;
    private final RecordSurvey survey;
    private final BatterySpec battery;
    private final RampController controller;
    private final ComplianceCount compliance;

    private double lastGridKw = Double.NaN;
    private double largestStepKw;
    private double powerKw;
    private double wantedKw;
    private long powerIndex = -1;
    private long overRating;
    private double highestKw;

    // Sums in kW·steps. Every comparison with NaN is false, so gaps add nothing.
    private double delivered;
    private double taken;
    private double curtailed;

    /** Runs the battery. */
    public BatteryRun(PowerRecord record, RecordSurvey survey, BatterySpec battery, Execution execution) {
        this.record = record;
        this.survey = survey;
        this.battery = battery;
        this.controller = new RampController(record.terms(), battery);
        PeriodLog log = new PeriodLog(controller.rules());
        CalendarCursor calendar = record.periods();
        record.read(execution, block -> {
            for (int from = 0; from < block.length; ) {
                int to = calendar.endOfPart(block, from);
                add(block, from, to);
                log.book(calendar.period(record.terms().period()));
                from = to;
            }
            return true;
        });
        this.compliance = log.count(survey);
    }

    /** How the export kept the rules. */
    public ComplianceCount compliance() {
        return compliance;
    }

    /** The largest power delivered or taken; where it was reached more than once, the step that asked for most. */
    public PeakPower power() {
        return new PeakPower(powerKw, powerIndex);
    }

    /** The largest change of the export in one step, as a positive rate. */
    public double largestRampKwPerMinute() {
        return largestStepKw / (60 * hours());
    }

    /** The energy delivered. */
    public double deliveredKwh() {
        return delivered * hours();
    }

    /** The energy lost in charging and discharging. */
    public double lossKwh() {
        return hours()
                * (taken * (1 - battery.chargeEfficiency()) + delivered * (1 / battery.dischargeEfficiency() - 1));
    }

    /** The energy curtailed. */
    public double curtailedKwh() {
        return curtailed * hours();
    }

    /** The first day on which the charge ranges most widely. It takes another pass, as few callers need days. */
    public Optional<LocalDate> findWidestDay() {
        WidestDay widest = new WidestDay();
        record.read(Execution.onCallerThread(), widest::add);
        return widest.day;
    }

    /** Reasons to doubt the result. */
    public List<Notice> notices() {
        List<Notice> notices = survey.notices();
        if (Double.isInfinite(battery.recoverySeconds())
                && battery.energyKwh() > 0
                && record.power().size() * hours() > DRIFT_HOURS) {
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
        StorageNotices.cutShort(controller, powerKw, record.power()).ifPresent(notices::add);
        StorageNotices.thinWorstPeriod(compliance, survey).ifPresent(notices::add);
        return notices;
    }

    private double hours() {
        return record.terms().stepHours();
    }

    private void add(PowerBlocks block, int from, int to) {
        StudyTerms terms = record.terms();
        double ratingKw = Double.isInfinite(terms.capKw()) ? terms.ratingKw() * (1 + 1e-9) : Double.POSITIVE_INFINITY;
        for (int i = from; i < to; i++) {
            double gridKw = controller.next(block.plantKw[i], block.ceilingKw[i]);
            double kw = controller.batteryKw();
            if (Math.abs(gridKw - lastGridKw) > largestStepKw) {
                largestStepKw = Math.abs(gridKw - lastGridKw);
            }
            lastGridKw = gridKw;
            if (kw > 0) {
                delivered += kw;
                // A plant that goes over its rating by itself is held there for a while by the rules alone.
                if (gridKw > ratingKw && (controller.isRecoveringIntoGrid() || survey.peakKw() <= ratingKw)) {
                    overRating++;
                    highestKw = Math.max(highestKw, gridKw);
                }
            } else if (kw < 0) {
                taken -= kw;
            }
            if (Math.abs(kw) >= powerKw && kw != 0) {
                notePower(Math.abs(kw), block.first() + i);
            }
            if (controller.curtailedKw() > 0) {
                curtailed += controller.curtailedKw();
            }
        }
    }

    private void notePower(double kw, long index) {
        double wanted = Math.abs(controller.wantedKw());
        if (kw > powerKw || wanted > wantedKw) {
            powerKw = kw;
            wantedKw = wanted;
            powerIndex = index;
        }
    }

    private final class WidestDay {
        private final RampController again = new RampController(record.terms(), battery);
        private final CalendarCursor calendar = new CalendarCursor(record.power(), record.zone());
        private Optional<LocalDate> day = Optional.empty();
        private double widest;
        private double lowest;
        private double highest;

        boolean add(PowerBlocks block) {
            for (int from = 0; from < block.length; ) {
                int to = calendar.endOfPart(block, from);
                if (calendar.isFirstOfDay(block.first() + from)) {
                    lowest = again.stateOfCharge();
                    highest = lowest;
                }
                for (int i = from; i < to; i++) {
                    again.next(block.plantKw[i], block.ceilingKw[i]);
                    lowest = Math.min(lowest, again.stateOfCharge());
                    highest = Math.max(highest, again.stateOfCharge());
                }
                if (highest - lowest > widest) {
                    widest = highest - lowest;
                    day = Optional.of(calendar.day());
                }
                from = to;
            }
            return true;
        }
    }
}
