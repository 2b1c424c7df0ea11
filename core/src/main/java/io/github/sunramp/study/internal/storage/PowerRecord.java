package io.github.sunramp.study.internal.storage;

import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.BridgedSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.SeriesMemo;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A whole record of a plant's power under a study's terms, to be run through as often as needed. Thread-safe. */
public final class PowerRecord {
    private static final int BLOCKS_PER_REPORT = 64;

    private final TimeSeries power;
    private final StudyTerms terms;
    private final BridgedSeries bridged;
    private final @Nullable BridgedSeries forecast;
    private final @Nullable LookAhead lookAhead;
    private final @Nullable ZoneId zone;

    /** A quantity of a step, from the controller that has just made it and the export that it gave. */
    @FunctionalInterface
    public interface Quantity {
        /** The quantity's value. */
        double of(RampController controller, double gridKw);
    }

    /**
     * A record whose gaps are bridged as the terms say.
     *
     * @param forecast on the power's grid; null to look ahead at the power itself
     * @param zone that of days; null to cut them in the middle of the nights
     */
    public PowerRecord(TimeSeries power, StudyTerms terms, @Nullable TimeSeries forecast, @Nullable ZoneId zone) {
        this.power = power;
        this.terms = terms;
        this.zone = zone;
        this.bridged = new BridgedSeries(power, terms.maxGap());
        if (forecast != null) {
            Grids.requireSame(power, forecast);
        }
        this.forecast = forecast == null ? null : new BridgedSeries(forecast, terms.maxGap());
        this.lookAhead =
                terms.lookAhead() == 0 ? null : new LookAhead(terms.rules(), Math.min(terms.lookAhead(), power.size()));
    }

    /** The power as it was given. */
    public TimeSeries power() {
        return power;
    }

    /** The terms. */
    public StudyTerms terms() {
        return terms;
    }

    /** Counts what needs no battery, and refuses a record that has no ramp. */
    public RecordSurvey survey(Execution execution) {
        RecordSurvey survey =
                new RecordSurvey(terms, Grids.requireValues("the power", power).max(), true);
        CalendarCursor calendar = periods();
        read(new PowerBlocks(power, bridged, null, null, 0, power.size(), 0), execution, block -> {
            for (int from = 0; from < block.length; ) {
                int to = calendar.endOfPart(block, from);
                survey.add(block, from, to, calendar.period(terms.period()));
                from = to;
            }
            return true;
        });
        survey.finish();
        return survey;
    }

    /** How the power keeps the rules with no storage, once it is held to the cap. */
    public ComplianceCount compliance() {
        RecordSurvey survey = survey(Execution.onCallerThread());
        RuleSet rules = new RuleSet(terms.rules());
        read(Execution.onCallerThread(), block -> {
            for (int i = 0; i < block.length; i++) {
                if (Double.isNaN(block.plantKw[i])) {
                    rules.skip();
                } else {
                    rules.add(Math.min(block.plantKw[i], terms.capKw()));
                }
            }
            return true;
        });
        PeriodLog log = new PeriodLog(rules);
        log.book(periods().period(null));
        return log.count(survey);
    }

    /** Runs a battery, or ideal storage, and appends a quantity of each step; it is missing where the power is. */
    public TimeSeries trace(
            @Nullable BatterySpec battery, Quantity quantity, TimeSeries.Builder result, Execution execution) {
        RampController controller = new RampController(terms, battery);
        read(execution, block -> {
            double[] values = block.plantKw;
            for (int i = 0; i < block.length; i++) {
                values[i] = quantity.of(controller, controller.next(values[i], block.ceilingKw[i]));
            }
            block.restoreGaps(values);
            result.add(values, 0, block.length);
            return true;
        });
        return result.build();
    }

    /** The zone in which days are cut. */
    ZoneId zone() {
        return zone != null
                ? zone
                : SeriesMemo.get(power, "night-centered-zone", ZoneOffset.class, power::nightCenteredZone);
    }

    /** A cursor that cuts the record wherever a period may end; nowhere if none is judged apart. */
    CalendarCursor periods() {
        return new CalendarCursor(power, terms.period() == null ? null : zone());
    }

    /** The blocks of a range; {@code shift} is the index of this series' first sample in a longer record. */
    PowerBlocks blocks(int from, int to, long shift) {
        return new PowerBlocks(power, bridged, forecast, lookAhead, from, to, shift);
    }

    /** Visits the blocks in order, for as long as the visitor says true; says whether it did to the end. */
    boolean read(Execution execution, Predicate<PowerBlocks> visitor) {
        return read(blocks(0, power.size(), 0), execution, visitor);
    }

    private boolean read(PowerBlocks block, Execution execution, Predicate<PowerBlocks> visitor) {
        boolean going = true;
        for (int count = 1; going && block.next(); count++) {
            going = visitor.test(block);
            if (count % BLOCKS_PER_REPORT == 0) {
                execution.progress().accept((double) (block.first() + block.length) / power.size());
            }
        }
        execution.progress().accept(1);
        return going;
    }
}
