package io.github.sunramp.study.internal.storage;

import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.BridgedSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.SameUnit;
import io.github.sunramp.series.internal.SeriesMemo;
import io.github.sunramp.series.internal.Windows;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record of a plant's power under a study's terms, or one window of a record that arrives in pieces. Every storage
 * result comes from a {@linkplain #run run} through it. Thread-safe.
 */
public final class PowerRecord {
    private static final int BLOCKS_PER_REPORT = 64;

    /** A figure of each step that a result shows as a series. */
    public enum Column {
        /** The export. */
        GRID_KW,
        /** The battery's power, positive when it delivers. */
        BATTERY_KW,
        /** The power curtailed. */
        CURTAILED_KW,
        /** The state of charge after the step. */
        STATE_OF_CHARGE
    }

    private final Windows.Window window;
    private final boolean whole;
    private final StudyTerms terms;
    private final BridgedSeries bridged;
    private final @Nullable BridgedSeries forecast;
    private final @Nullable LookAhead lookAhead;

    /** A whole record, which is one window. */
    public PowerRecord(TimeSeries power, StudyTerms terms) {
        this(new Windows.Window(power, 0, 0, power.size()), true, terms);
    }

    /**
     * A window of the {@linkplain #windows shape} that the terms need.
     *
     * @param last whether the record is known to end with the window's samples
     */
    PowerRecord(Windows.Window window, boolean last, StudyTerms terms) {
        this.window = window;
        this.whole = last && window.origin() == 0;
        this.terms = terms;
        this.bridged = new BridgedSeries(window.samples(), terms.maxGap());
        TimeSeries forecastKw = terms.forecast();
        this.forecast =
                forecastKw == null ? null : new BridgedSeries(partFor(window, last, forecastKw), terms.maxGap());
        int ahead = (int)
                Math.min(terms.lookAhead(), window.origin() + window.samples().size());
        this.lookAhead = ahead == 0 ? null : new LookAhead(terms.rules(), ahead);
    }

    /** Windows with enough on both sides to bridge their gaps and to look ahead. */
    static Windows.Shape windows(StudyTerms terms, int stride) {
        long bridge = terms.maxGap() + 1L;
        return new Windows.Shape(stride, bridge, bridge + terms.lookAhead());
    }

    /** The power as it was given. */
    public TimeSeries power() {
        return window.samples();
    }

    /** The terms. */
    public StudyTerms terms() {
        return terms;
    }

    /** Refuses a record that has no ramp. */
    public void requireRamps(Execution execution) {
        survey(execution, stretch -> {});
    }

    /** How the power keeps the rules with no storage, once it is held to the cap. */
    public ComplianceCount compliance() {
        RuleSet rules = new RuleSet(terms);
        PeriodLog breaches = new PeriodLog(rules, origin());
        RecordSurvey survey = newSurvey();
        run(periods(), Execution.onCallerThread(), survey::add, rules::followPlant, breaches);
        finish(survey);
        return breaches.count(survey);
    }

    /** Runs a battery, or ideal storage, and appends one figure of each step; it is missing where the power is. */
    public TimeSeries trace(
            @Nullable BatterySpec battery, Column column, TimeSeries.Builder result, Execution execution) {
        Controller controller = new Controller(terms, battery);
        // With no zone, each stretch is a whole block.
        run(new Calendar(origin(), List.of(), null), execution, stretch -> {
            PowerBlocks block = stretch.block();
            double[] values = block.plantKw;
            for (int i = 0; i < block.length; i++) {
                double gridKw = controller.next(values[i], block.ceilingKw[i]);
                values[i] = switch (column) {
                    case GRID_KW -> gridKw;
                    case BATTERY_KW -> controller.batteryKw();
                    case CURTAILED_KW -> controller.curtailedKw();
                    case STATE_OF_CHARGE -> controller.stateOfCharge();
                };
            }
            block.restoreGaps(values);
            result.add(values, 0, stretch.to());
        });
        return result.build();
    }

    /**
     * The one loop over a record. Each stretch goes to the observers in their order, so one that drives a controller
     * comes before those that read what it did. Says whether the run got to the end.
     */
    boolean run(Calendar calendar, Execution execution, Stretch.Observer... observers) {
        PowerBlocks block = new PowerBlocks(window, bridged, forecast, lookAhead);
        boolean going = true;
        for (int count = 1; going && block.next(); count++) {
            for (int from = 0; going && from < block.length; ) {
                Stretch stretch = calendar.next(block, from);
                for (Stretch.Observer observer : observers) {
                    see(observer, stretch);
                    going &= !observer.hasSeenEnough();
                }
                from = stretch.to();
            }
            if (count % BLOCKS_PER_REPORT == 0) {
                execution.progress().accept((double) (block.first() + block.length) / (window.origin() + window.to()));
            }
        }
        execution.progress().accept(1);
        return going;
    }

    private void see(Stretch.Observer observer, Stretch stretch) {
        try {
            observer.see(stretch);
        } catch (StepState.Failure failure) {
            throw failure.refusal(index -> power().time((int) (index - window.origin())));
        }
    }

    /** The survey of a whole record, before its run; refuses a record that has no value. */
    RecordSurvey newSurvey() {
        return new RecordSurvey(terms, Grids.requireValues("the power", power()).max(), true);
    }

    /** Counts what needs no battery, in a run of its own through a whole record. */
    RecordSurvey survey(Execution execution, Stretch.Observer beside) {
        RecordSurvey survey = newSurvey();
        run(periods(), execution, survey::add, beside);
        finish(survey);
        return survey;
    }

    /** Ends the survey of a whole record. */
    void finish(RecordSurvey survey) {
        survey.finish(origin(), this::zone);
    }

    /** The samples that a run goes through. */
    TimeSeries withoutMargins() {
        return window.own();
    }

    /** Whether all of the record is at hand, so that its peak and its nights are known. */
    boolean isWhole() {
        return whole;
    }

    /** A series that begins as the power does. It is no slice, which would keep the power's samples alive. */
    TimeSeries origin() {
        return TimeSeries.of(power().start(), terms.step(), 0).withStamp(power().stamp());
    }

    /** The zone in which days are cut: the one given, or that of the nights in the samples at hand. */
    ZoneId zone() {
        ZoneId given = terms.zone();
        if (given != null) {
            return given;
        }
        return power().presentCount() == 0
                ? ZoneOffset.UTC
                : SeriesMemo.get(power(), "night-centered-zone", ZoneOffset.class, power()::nightCenteredZone);
    }

    /** A calendar that cuts the record wherever a period may end; nowhere if none is judged apart. */
    Calendar periods() {
        return new Calendar(origin(), terms.period() == null ? List.of() : List.of(zone()), terms.period());
    }

    /** The part of the record's forecast that goes with a window; refuses one on another grid, or of another length. */
    private static TimeSeries partFor(Windows.Window window, boolean last, TimeSeries forecastKw) {
        long end = window.origin() + window.samples().size();
        TimeSeries part = end > forecastKw.size()
                ? forecastKw
                : forecastKw.slice((int) window.origin(), last ? forecastKw.size() : (int) end);
        Grids.requireSame(window.samples(), part);
        SameUnit.require(window.samples(), part);
        return part;
    }
}
