package io.github.sunramp.study.internal.storage;

import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.Execution;
import java.time.LocalDate;

/** Says whether a battery reaches a compliance in every period of a record. */
public final class BatteryTrial {
    private final PowerRecord record;
    private final RecordSurvey survey;
    private final double wanted;

    /** Refuses a record that has no compliance. */
    public BatteryTrial(PowerRecord record, RecordSurvey survey, double wanted) {
        if (survey.producingSteps() == 0) {
            throw Refusals.of(
                    "no-output",
                    "the plant has no output in this record, so it has no compliance",
                    "give a record with daylight, positive when it produces");
        }
        this.record = record;
        this.survey = survey;
        this.wanted = wanted;
    }

    /** Stops at the first block that rules the battery out, which makes small ones cheap to try. */
    public boolean passes(BatterySpec battery, Execution execution) {
        RampController controller = new RampController(record.terms(), battery);
        PeriodLog log = new PeriodLog(controller.rules());
        CalendarCursor calendar = record.periods();
        return record.read(execution, block -> {
            for (int from = 0; from < block.length; ) {
                int to = calendar.endOfPart(block, from);
                for (int i = from; i < to; i++) {
                    controller.next(block.plantKw[i], block.ceilingKw[i]);
                }
                LocalDate period = calendar.period(record.terms().period());
                long producing = survey.producingByPeriod().getOrDefault(period, 0L);
                if (ComplianceCount.share(log.book(period), producing) < wanted) {
                    return false;
                }
                from = to;
            }
            return true;
        });
    }
}
