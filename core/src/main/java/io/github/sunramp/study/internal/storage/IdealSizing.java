package io.github.sunramp.study.internal.storage;

import io.github.sunramp.Notice;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** One pass of ideal storage over a record, keeping only each day's extremes. */
public final class IdealSizing {
    private final StudyTerms terms;
    private final TimeSeries origin;
    private final ZoneId zone;
    private final RecordSurvey survey;
    private final CalendarCursor calendar;
    private final RampController controller;
    private final RuleSet plantAlone;
    private final PeriodLog log;
    private final SortedMap<LocalDate, Double> energyByDay = new TreeMap<>();

    private int busyCuts;
    private double powerKw;
    private long powerIndex = -1;

    // Sums in kW·steps: the battery's power since the day or the run began, with its extremes, and the totals.
    private double sum;
    private double lowest;
    private double highest;
    private double delivered;
    private double curtailed;
    private double overCap;

    /** For a record that begins with the given one. */
    IdealSizing(PowerRecord start, ZoneId zone, RecordSurvey survey) {
        this.terms = start.terms();
        // A slice would keep the first piece's samples alive.
        this.origin = TimeSeries.of(start.power().start(), terms.step(), 0)
                .withStamp(start.power().stamp());
        this.zone = zone;
        this.survey = survey;
        this.calendar = new CalendarCursor(origin, zone);
        this.controller = new RampController(terms, null);
        this.plantAlone = new RuleSet(terms.rules());
        this.log = new PeriodLog(plantAlone);
    }

    /** The finished pass over a whole record. */
    public static IdealSizing of(PowerRecord record, Execution execution) {
        double peakKw = Grids.requireValues("the power", record.power()).max();
        IdealSizing sizing = new IdealSizing(record, record.zone(), new RecordSurvey(record.terms(), peakKw, true));
        record.read(execution, block -> {
            sizing.add(block);
            return true;
        });
        sizing.survey.finish();
        return sizing;
    }

    /** A series that begins as the record does. */
    public TimeSeries origin() {
        return origin;
    }

    /** The counts that need no battery. */
    public RecordSurvey survey() {
        return survey;
    }

    /** The largest power delivered or taken. */
    public PeakPower power() {
        return new PeakPower(powerKw, powerIndex);
    }

    /** The energy that each day with a sample needs. */
    public SortedMap<LocalDate, Double> energyKwhByDay() {
        return energyByDay;
    }

    /** The energy delivered. */
    public double deliveredKwh() {
        return delivered * terms.stepHours();
    }

    /** The energy curtailed ahead of falls. */
    public double curtailedKwh() {
        return curtailed * terms.stepHours();
    }

    /** How the plant keeps the rules with no storage, once it is held to the cap. */
    public ComplianceCount withoutStorage() {
        return log.count(survey);
    }

    /** Reasons to doubt the size. */
    public List<Notice> notices() {
        List<Notice> notices = survey.notices();
        if (busyCuts > 0) {
            notices.add(Notice.of(
                    "day-cut-in-output",
                    "midnight in zone {zone} falls while the plant or the storage is at work (days: {days}), which can"
                            + " understate the energy",
                    "cut days at night with `StorageStudy.withZone`",
                    zone,
                    busyCuts));
        }
        if (Double.isInfinite(terms.upKwPerStep() + terms.downKwPerStep())) {
            notices.add(Notice.of(
                    "ideal-storage-one-way",
                    "under a one-way limit, ideal storage never works the other way within a day, so its energy is that of"
                            + " all the day's ramps",
                    "a real battery that recovers between them needs far less, as `smallestBattery` shows"));
        }
        if (overCap > 0) {
            notices.add(Notice.of(
                    "ideal-storage-takes-cap",
                    "ideal storage takes all the power over the cap of {capKw} kW, {energyKwh:3} kWh in this record, and that"
                            + " counts in its size",
                    "a real battery curtails what it cannot take, as `smallestBattery` shows",
                    terms.capKw(),
                    overCap * terms.stepHours()));
        }
        StorageNotices.cutShort(controller, powerKw, origin).ifPresent(notices::add);
        return notices;
    }

    void add(PowerBlocks block) {
        for (int from = 0; from < block.length; ) {
            int to = calendar.endOfPart(block, from);
            if (calendar.isFirstOfDay(block.first() + from)) {
                startDay(block, from);
            }
            LocalDate period = calendar.period(terms.period());
            long present = survey.presentCount();
            survey.add(block, from, to, period);
            if (survey.presentCount() > present) {
                energyByDay.putIfAbsent(calendar.day(), 0.0);
            }
            judgePlant(block.plantKw, from, to);
            log.book(period);
            store(block, from, to);
            from = to;
        }
    }

    private void startDay(PowerBlocks block, int at) {
        boolean producing = survey.isOutput(block.plantKw[at]) && !block.isMissing(at);
        if (block.first() + at > 0
                && (producing || Math.abs(controller.batteryKw()) > StorageNotices.AT_WORK * powerKw)) {
            busyCuts++;
        }
        restartSum();
    }

    private void judgePlant(double[] plantKw, int from, int to) {
        double capKw = terms.capKw();
        for (int i = from; i < to; i++) {
            double kw = plantKw[i];
            if (Double.isNaN(kw)) {
                plantAlone.skip();
            } else {
                plantAlone.add(kw > capKw ? capKw : kw);
            }
        }
    }

    private void store(PowerBlocks block, int from, int to) {
        double capKw = terms.capKw();
        for (int i = from; i < to; i++) {
            double plantKw = block.plantKw[i];
            controller.next(plantKw, block.ceilingKw[i]);
            double kw = controller.batteryKw();
            if (controller.curtailedKw() > 0) {
                curtailed += controller.curtailedKw();
            }
            if (Double.isNaN(kw)) {
                bookRange();
                restartSum();
            } else if (kw != 0) {
                if (Math.abs(kw) > powerKw) {
                    powerKw = Math.abs(kw);
                    powerIndex = block.first() + i;
                }
                sum += kw;
                lowest = Math.min(lowest, sum);
                highest = Math.max(highest, sum);
                delivered += Math.max(0, kw);
                overCap += Math.max(0, plantKw - controller.curtailedKw() - capKw);
            }
        }
        bookRange();
    }

    private void bookRange() {
        if (highest > lowest) {
            energyByDay.merge(calendar.day(), (highest - lowest) * terms.stepHours(), Math::max);
        }
    }

    private void restartSum() {
        sum = 0;
        lowest = 0;
        highest = 0;
    }
}
