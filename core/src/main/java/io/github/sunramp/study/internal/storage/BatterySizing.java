package io.github.sunramp.study.internal.storage;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Tasks;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;

/** Finds the least power at which a kind of battery reaches a compliance, by running the sizes that a search picks. */
public final class BatterySizing {
    /** Beyond this many times what the record could ever ask for, size is not what is lacking. */
    private static final double AMPLE = 100;

    /** Up to this length, trying every size under a per-step rule takes well under a second. */
    private static final int SHORT_RECORD = 1_000_000;

    /** The share of the progress that the survey takes. */
    private static final double SURVEY = 1.0 / 60;

    private BatterySizing() {}

    /**
     * The least power in kW that was found; empty if none passed. Refuses a record that has no compliance.
     *
     * @param ofPower the battery that has so many kW
     * @param hours how long it can deliver them
     */
    public static OptionalDouble leastKw(
            PowerRecord record,
            DoubleFunction<BatterySpec> ofPower,
            double hours,
            double compliance,
            Execution execution) {
        CalmStretches calm = new CalmStretches(record);
        RecordSurvey survey = record.survey(Tasks.stage(execution, 0, SURVEY), calm);
        if (survey.producingSteps() == 0) {
            throw Refusals.of(
                    "no-output",
                    "the plant has no output in this record, so it has no compliance",
                    "give a record with daylight, positive when it produces");
        }
        Map<LocalDate, PeriodCover.Judged> periods = new HashMap<>();
        survey.periods().forEach(period -> period.members().forEach(member -> periods.put(member, period)));
        TimeSeries power = record.power();
        double spanKw = power.max() - power.min();
        double recordHours = power.size() * record.terms().stepHours();
        BatterySearch search = new BatterySearch(
                spanKw,
                AMPLE * spanKw * Math.max(1, recordHours / hours),
                (kw, stage) -> passes(record, calm, ofPower.apply(kw), periods, compliance, stage),
                Tasks.stage(execution, SURVEY, 1));
        // Such searches have always tried every size, and must go on finding the same one.
        boolean everySize = power.size() <= SHORT_RECORD && record.terms().isLonePerStepRule();
        return everySize ? search.smallestByClimbing() : search.smallest(power.size());
    }

    /** Refuses a target that is no share. */
    public static double requireCompliance(double compliance) {
        if (!(compliance > 0 && compliance <= 1)) {
            throw Refusals.of(
                    "compliance-out-of-range",
                    "the compliance is {compliance}",
                    "give a share above 0 and up to 1, such as 0.99",
                    compliance);
        }
        return compliance;
    }

    /**
     * Whether a slightly smaller battery breaks the rules more often for being empty or full than for being at its full
     * power. Deeper cuts are for a battery that is ample in both.
     */
    public static boolean isBoundByEnergy(PowerRecord record, BatterySpec battery) {
        for (double kept : new double[] {0.98, 0.9, 0.5, 0.1}) {
            BreachCauses causes = new BreachCauses(record.terms(), battery.times(kept));
            record.run(record.periods(), Execution.onCallerThread(), causes);
            if (causes.ofEnergy + causes.ofPower > 0) {
                return causes.ofEnergy > causes.ofPower;
            }
        }
        return false;
    }

    /** Warns of a search under a per-step limit that lets some steps break it. */
    public static List<Notice> lenientPerStep(Duration step, double compliance) {
        if (compliance == 1 || step.compareTo(Duration.ofMinutes(1)) >= 0) {
            return List.of();
        }
        return List.of(Notice.of(
                "compliance-counts-steps",
                "the compliance of {compliance:%} counts steps of {step}, and a few large steps break every minute that holds"
                        + " them, so this battery may keep a rule on any minute far less often",
                "size it for such a rule with `ofPercentWithin`",
                compliance,
                step));
    }

    private static boolean passes(
            PowerRecord record,
            CalmStretches calm,
            BatterySpec battery,
            Map<LocalDate, PeriodCover.Judged> periods,
            double wanted,
            Execution execution) {
        Controller controller = new Controller(record.terms(), battery);
        PeriodLog breaches = new PeriodLog(controller.rules(), record.origin());
        return record.run(
                record.periods(),
                execution,
                calm.driving(controller, battery),
                breaches,
                new Shortfall(breaches, periods, wanted));
    }

    /** Ends a run as soon as a period has too many breaches, which makes small batteries cheap to try. */
    private static final class Shortfall implements Stretch.Observer {
        private final PeriodLog breaches;
        private final Map<LocalDate, PeriodCover.Judged> periods;
        private final double wanted;
        private boolean found;

        Shortfall(PeriodLog breaches, Map<LocalDate, PeriodCover.Judged> periods, double wanted) {
            this.breaches = breaches;
            this.periods = periods;
            this.wanted = wanted;
        }

        @Override
        public void see(Stretch stretch) {
            PeriodCover.Judged period = periods.get(stretch.period());
            found = period != null
                    && new ComplianceCount.InPeriod(breaches.violations(period), period.producingSteps()).share()
                            < wanted;
        }

        @Override
        public boolean hasSeenEnough() {
            return found;
        }
    }

    /** Counts breaking samples by what the battery lacked. A jump breaks each window that holds it, so its cause lasts. */
    private static final class BreachCauses implements Stretch.Observer {
        private final Controller controller;
        private final double powerKw;
        private boolean lackedEnergy;
        long ofEnergy;
        long ofPower;

        BreachCauses(StudyTerms terms, BatterySpec battery) {
            controller = new Controller(terms, battery);
            powerKw = battery.powerKw();
        }

        @Override
        public void see(Stretch stretch) {
            for (int i = stretch.from(); i < stretch.to(); i++) {
                controller.next(stretch.block().plantKw[i], stretch.block().ceilingKw[i]);
                if (controller.rules().isBroken()) {
                    if (controller.batteryKw() != controller.wantedKw()) {
                        lackedEnergy = Math.abs(controller.batteryKw()) < powerKw;
                    }
                    ofEnergy += lackedEnergy ? 1 : 0;
                    ofPower += lackedEnergy ? 0 : 1;
                }
            }
        }
    }
}
