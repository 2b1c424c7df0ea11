package io.github.sunramp.study;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Descriptions;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.BridgedSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.solar.Site;
import io.github.sunramp.study.internal.storage.BatterySizing;
import io.github.sunramp.study.internal.storage.BatterySpec;
import io.github.sunramp.study.internal.storage.Periods;
import io.github.sunramp.study.internal.storage.StudyTerms;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a {@link StorageStudy} is set to, and what follows from that alone. It is changed only before a study takes it. */
final class StudySettings {
    RampLimit limit;
    double ratingKw;
    boolean metered;
    DayOfWeek weekStart = DayOfWeek.MONDAY;
    ControlStrategy strategy = ControlStrategy.hold();
    int maxGap = BridgedSeries.DEFAULT_MAX_GAP;
    Duration lookAhead = Duration.ZERO;

    @Nullable
    ZoneId zone;

    @Nullable
    Site site;

    @Nullable
    ChronoUnit period;

    @Nullable
    TimeSeries forecast;

    StudySettings(RampLimit limit) {
        this.limit = limit;
        this.ratingKw = limit.capacityKw();
    }

    StudySettings(StudySettings other) {
        limit = other.limit;
        ratingKw = other.ratingKw;
        metered = other.metered;
        weekStart = other.weekStart;
        strategy = other.strategy;
        maxGap = other.maxGap;
        lookAhead = other.lookAhead;
        zone = other.zone;
        site = other.site;
        period = other.period;
        forecast = other.forecast;
    }

    StudyTerms terms(Duration step) {
        return new StudyTerms(
                step,
                limit.onGrid(step),
                limit.exportCapKw(),
                ratingKw,
                maxGap,
                lookAhead.isZero() ? 0 : Grids.steps("the look-ahead", lookAhead, step),
                forecast,
                zone,
                period == null ? null : new Periods(period, weekStart),
                metered);
    }

    /** A battery under the strategy. The cap, or else a record's peak, stands in for a rating that is not known. */
    BatterySpec spec(Battery battery, double peakKw) {
        double standIn =
                Double.isFinite(limit.exportCapKw()) ? limit.exportCapKw() : Math.max(peakKw, Double.MIN_NORMAL);
        return battery.spec(strategy, Double.isNaN(ratingKw) ? standIn : ratingKw);
    }

    RecordCheck check(TimeSeries powerKw) {
        return site == null ? RecordCheck.of(powerKw) : RecordCheck.of(powerKw).withSite(site);
    }

    /** Finds what is wrong with a record, as this plant's power, when it is asked to. */
    Supplier<List<Notice>> faultsOf(RecordCheck check) {
        return (Double.isNaN(ratingKw) ? check.asPower() : check.asPower(ratingKw))::notices;
    }

    List<Notice> ownNotices(List<Notice> ofRun) {
        boolean seesRecord = !lookAhead.isZero() && forecast == null;
        return Notices.join(limit.notices(), ofRun, seesRecord ? List.of(perfectForesight()) : List.of());
    }

    List<Notice> lenient(TimeSeries powerKw, double compliance) {
        return limit.window().isEmpty() ? BatterySizing.lenientPerStep(powerKw.step(), compliance) : List.of();
    }

    private Notice perfectForesight() {
        return Notice.of(
                "perfect-foresight",
                "the look-ahead of {lookAhead} sees the record itself, and perfect foresight is a bound: with a real forecast"
                        + " the plant needs more storage or curtails more",
                "",
                lookAhead);
    }

    @Override
    public String toString() {
        return limit + ", days cut " + (zone == null ? "at night" : "in " + zone) + ", gaps of up to " + maxGap
                + " steps bridged" + (period == null ? "" : ", judged by " + period)
                + (lookAhead.isZero() ? "" : ", looking " + lookAhead + " ahead")
                + (strategy.equals(ControlStrategy.hold()) ? "" : ", run by " + Descriptions.nameOf(strategy));
    }
}
