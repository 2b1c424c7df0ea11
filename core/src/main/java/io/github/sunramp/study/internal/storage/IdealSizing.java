package io.github.sunramp.study.internal.storage;

import io.github.sunramp.Notice;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.DailyProfile;
import io.github.sunramp.series.internal.Windows;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** One run of ideal storage through a record, window by window. A whole record is one window. */
public final class IdealSizing {
    /** The samples in a window of a record in pieces. Up to this length, such a record is sized as a whole one. */
    public static final int WINDOW = 1 << 20;

    /** At a coarser step, a day's samples take less memory than its figures for every zone that the nights may have. */
    private static final Duration COARSEST_STEP_IN_WINDOWS = Duration.ofMinutes(1);

    /**
     * What a run comes to.
     *
     * @param power the largest delivered or taken
     * @param energyKwhByDay for each day that has a sample
     * @param curtailedKwh ahead of falls
     * @param withoutStorage how the plant alone keeps the rules, once it is held to the cap
     */
    public record Totals(
            PeakPower power,
            SortedMap<LocalDate, Double> energyKwhByDay,
            double deliveredKwh,
            double curtailedKwh,
            long presentCount,
            ComplianceCount withoutStorage,
            List<Notice> notices) {}

    private final StudyTerms terms;
    private final TimeSeries origin;

    /** Null if the zone is known from the start. Otherwise the zones are all that it may give. */
    private final @Nullable DailyProfile nights;

    private final List<ZoneId> zones;
    private final Calendar calendar;
    private final RecordSurvey survey;
    private final RuleSet plantAlone;
    private final PeriodLog breaches;
    private final Controller controller;
    private final DailyEnergy days;

    private final ActivityByTimeOfDay activity;
    private ZoneOffset periodZone = ZoneOffset.UTC;
    private double powerKw;
    private long powerIndex = -1;

    // Sums in kW·steps.
    private double delivered;
    private double curtailed;
    private double overCap;

    private IdealSizing(PowerRecord first) {
        terms = first.terms();
        origin = first.origin();
        nights = terms.zone() != null || first.isWhole() ? null : new DailyProfile(origin);
        zones = nights == null ? List.of(first.zone()) : List.copyOf(nights.possibleZones());
        calendar = new Calendar(origin, zones, terms.period());
        survey = new RecordSurvey(terms, 0, first.isWhole());
        plantAlone = new RuleSet(terms);
        breaches = new PeriodLog(plantAlone, origin);
        activity = new ActivityByTimeOfDay(origin, plantAlone);
        controller = new Controller(terms, null);
        days = new DailyEnergy(zones.size());
    }

    /** Sizes a whole record; refuses one that has no ramp. */
    public static Totals of(PowerRecord record, Execution execution) {
        IdealSizing sizing = new IdealSizing(record);
        sizing.run(record, execution);
        return sizing.finish();
    }

    /** Sizes a record in pieces that are known to follow each other, in windows of so many samples. */
    public static Feed<TimeSeries, Totals> feed(StudyTerms terms, int window) {
        boolean keepWhole = terms.zone() == null && terms.step().compareTo(COARSEST_STEP_IN_WINDOWS) > 0;
        return new InWindows(terms, keepWhole ? Integer.MAX_VALUE : window);
    }

    private void run(PowerRecord window, Execution execution) {
        if (nights != null) {
            nights.add(window.withoutMargins());
            // Periods cannot wait for the record's end, so they go by the nights of the first window with output.
            if (survey.peakKw() == 0 && plantAlone.breaches().samples() == 0) {
                periodZone = nights.nightCenteredZone();
                calendar.cutPeriodsIn(periodZone);
            }
        }
        survey.raisePeak(window.power().max());
        Stretch.Observer byTimeOfDay = nights == null || terms.period() == null ? stretch -> {} : activity;
        window.run(calendar, execution, survey::add, plantAlone::followPlant, breaches, byTimeOfDay, this::advance);
    }

    private void advance(Stretch stretch) {
        PowerBlocks block = stretch.block();
        for (Stretch.NewDay day : stretch.newDays()) {
            days.beginDay(day, block.first() + stretch.from(), activityKw(block, stretch.from()));
        }
        for (int i = stretch.from(), to = stretch.to(); i < to; i++) {
            controller.next(block.plantKw[i], block.ceilingKw[i]);
            double kw = controller.batteryKw();
            double curtailedKw = controller.curtailedKw();
            if (curtailedKw > 0) {
                curtailed += curtailedKw;
            }
            if (Double.isNaN(kw)) {
                days.skip();
            } else if (kw != 0) {
                if (Math.abs(kw) > powerKw) {
                    powerKw = Math.abs(kw);
                    powerIndex = block.first() + i;
                }
                days.add(kw);
                delivered += Math.max(0, kw);
                overCap += Math.max(0, block.plantKw[i] - curtailedKw - terms.capKw());
            }
        }
        for (int i = stretch.to() - 1; i >= stretch.from(); i--) {
            if (!Double.isNaN(block.plantKw[i]) && !block.isMissing(i)) {
                days.present(block.first() + i);
                break;
            }
        }
    }

    /** The plant's power at a midnight, to be judged once the record's peak is known; infinite if storage is at work. */
    private double activityKw(PowerBlocks block, int at) {
        if (Math.abs(controller.batteryKw()) > Controller.AT_WORK * powerKw) {
            return Double.POSITIVE_INFINITY;
        }
        return block.isMissing(at) ? 0 : block.plantKw[at];
    }

    private Totals finish() {
        ZoneId zone = nights == null ? zones.get(0) : nights.nightCenteredZone();
        survey.finish(origin, () -> zone);
        return new Totals(
                new PeakPower(powerKw, powerIndex),
                days.finish(zones.indexOf(zone), terms.stepHours()),
                delivered * terms.stepHours(),
                curtailed * terms.stepHours(),
                survey.presentCount(),
                breaches.count(survey),
                notices(zone));
    }

    private List<Notice> notices(ZoneId zone) {
        List<Notice> notices = new ArrayList<>(terms.stepNotices(survey.peakKw()));
        notices.addAll(survey.notices());
        if (nights != null && survey.isOutput(activity.highestKwBetween(periodZone, nights.nightCenteredZone()))) {
            notices.add(Notice.of(
                    "periods-cut-before-nights-known",
                    "the record came in pieces, so its periods were cut at midnight in zone {used}, going by its first days;"
                            + " its nights as a whole lie about midnight in zone {zone}, so the compliance without storage may"
                            + " differ from the whole record's",
                    "give the zone with `StorageStudy.withZone`, or the site with `withSite`",
                    periodZone,
                    zone));
        }
        int busyCuts = (int) days.activityAtMidnights(zones.indexOf(zone))
                .filter(survey::isOutput)
                .count();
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
        controller.rampCutShort(powerKw, origin).ifPresent(notices::add);
        return notices;
    }

    /** Hands each window to the sizing, which the first one starts. */
    private static final class InWindows implements Feed<TimeSeries, Totals> {
        private final StudyTerms terms;
        private final Windows windows;
        private @Nullable IdealSizing sizing;
        private long count;
        private boolean ended;

        InWindows(StudyTerms terms, int stride) {
            this.terms = terms;
            this.windows = Windows.each(PowerRecord.windows(terms, stride), this::run);
        }

        @Override
        public void accept(TimeSeries piece) {
            count += piece.size();
            windows.accept(piece);
        }

        @Override
        public Totals finish() {
            ended = true;
            windows.finish();
            return Objects.requireNonNull(sizing).finish();
        }

        private void run(Windows.Window window) {
            PowerRecord record = new PowerRecord(
                    window, ended && window.origin() + window.samples().size() == count, terms);
            if (sizing == null) {
                sizing = new IdealSizing(record);
            }
            sizing.run(record, Execution.onCallerThread());
        }
    }
}
