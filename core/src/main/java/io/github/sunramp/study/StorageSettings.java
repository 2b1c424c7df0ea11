package io.github.sunramp.study;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.BridgedSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.solar.Site;
import io.github.sunramp.study.internal.storage.BatterySpec;
import io.github.sunramp.study.internal.storage.ComplianceCount;
import io.github.sunramp.study.internal.storage.IdealSizing;
import io.github.sunramp.study.internal.storage.PowerRecord;
import io.github.sunramp.study.internal.storage.RampController;
import io.github.sunramp.study.internal.storage.StorageNotices;
import io.github.sunramp.study.internal.storage.StudyTerms;
import java.time.Duration;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@link StorageStudy} is set to, and what that means for a record. Changed only before a study takes it. */
final class StorageSettings {
    final RampLimit limit;
    double ratingKw;
    double ruleFactor = 1;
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

    StorageSettings(RampLimit limit) {
        this.limit = limit;
        this.ratingKw = limit.capacityKw();
    }

    StorageSettings(StorageSettings other) {
        limit = other.limit;
        ratingKw = other.ratingKw;
        ruleFactor = other.ruleFactor;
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
                limit.onGrid(step).stream().map(rule -> rule.times(ruleFactor)).toList(),
                limit.exportCapKw(),
                ratingKw,
                maxGap,
                lookAhead.isZero() ? 0 : Grids.steps("the look-ahead", lookAhead, step),
                period);
    }

    PowerRecord record(TimeSeries powerKw) {
        return new PowerRecord(powerKw, terms(powerKw.step()), forecast, zone);
    }

    RampLimiter limiter(Duration step, @Nullable BatterySpec battery) {
        StudyTerms terms = terms(step);
        List<Notice> found = new ArrayList<>(limit.notices());
        found.addAll(StorageNotices.ofStep(terms, Double.NaN));
        return new RampLimiter(
                terms, new RampController(terms, battery), Notices.deferred(RampLimiter.class, () -> found));
    }

    RampCompliance compliance(ComplianceCount count, TimeSeries origin) {
        return new RampCompliance(limit, count, origin, period != null);
    }

    StorageSize size(IdealSizing sizing, StudyTerms terms, RecordCheck check) {
        return new StorageSize(
                sizing,
                compliance(sizing.withoutStorage(), sizing.origin()),
                notices(StorageSize.class, check, terms, sizing.survey().peakKw(), sizing.notices()));
    }

    /** A result's own notices, after those of the record and of these settings. The record is checked on demand. */
    Notices notices(Class<?> result, RecordCheck check, StudyTerms terms, double peakKw, List<Notice> own) {
        return Notices.deferred(result, () -> {
            List<Notice> all =
                    new ArrayList<>((Double.isNaN(ratingKw) ? check.asPower() : check.asPower(ratingKw)).notices());
            all.addAll(limit.notices());
            all.addAll(StorageNotices.ofStep(terms, peakKw));
            all.addAll(own);
            if (!lookAhead.isZero() && forecast == null) {
                all.add(StorageNotices.perfectForesight(lookAhead));
            }
            return all;
        });
    }

    @Override
    public String toString() {
        return limit + ", days cut " + (zone == null ? "at night" : "in " + zone) + ", gaps of up to " + maxGap
                + " steps bridged" + (period == null ? "" : ", judged by " + period)
                + (lookAhead.isZero() ? "" : ", looking " + lookAhead + " ahead");
    }
}
