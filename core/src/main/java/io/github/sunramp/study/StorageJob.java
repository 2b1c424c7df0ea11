package io.github.sunramp.study;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.study.internal.storage.BatteryRun;
import io.github.sunramp.study.internal.storage.BatterySearch;
import io.github.sunramp.study.internal.storage.BatteryTrial;
import io.github.sunramp.study.internal.storage.IdealSizing;
import io.github.sunramp.study.internal.storage.PowerRecord;
import io.github.sunramp.study.internal.storage.RecordSurvey;
import io.github.sunramp.study.internal.storage.StorageNotices;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A {@link StorageStudy} at work on one whole record: it runs the passes, and makes the results of them. */
final class StorageJob {
    /** Beyond this many times what the record could ever ask for, size is not what is lacking. */
    private static final double AMPLE = 100;

    /** Up to this length, trying every size under a per-step rule takes well under a second. */
    private static final int SHORT_RECORD = 1_000_000;

    private final StorageSettings settings;
    private final PowerRecord record;
    private final RecordCheck check;

    StorageJob(StorageSettings settings, TimeSeries powerKw) {
        this.settings = settings;
        this.record = settings.record(powerKw);
        this.check = settings.site == null
                ? RecordCheck.of(powerKw)
                : RecordCheck.of(powerKw).withSite(settings.site);
    }

    StorageSize idealSize(Execution execution) {
        return settings.size(IdealSizing.of(record, execution), record.terms(), check);
    }

    BatteryDispatch dispatch(Battery battery, Execution execution) {
        RecordSurvey survey = record.survey(Tasks.stage(execution, 0, 0.25));
        return dispatch(survey, battery, Optional.empty(), Tasks.stage(execution, 0.25, 1));
    }

    BatteryDispatch smallest(Battery kind, double compliance, Execution execution) {
        RecordSurvey survey = record.survey(Tasks.stage(execution, 0, 0x1p-6));
        BatteryTrial trial = new BatteryTrial(record, survey, compliance);
        TimeSeries power = record.power();
        double hours = kind.energyKwh() / kind.powerKw();
        double spanKw = power.max() - power.min();
        double recordHours = power.size() * (Grids.seconds(power.step()) / 3600);
        BatterySearch search = new BatterySearch(
                spanKw,
                AMPLE * spanKw * Math.max(1, recordHours / hours),
                (kw, stage) -> trial.passes(kind.withSize(kw, kw * hours).spec(), stage),
                Tasks.stage(execution, 0x1p-6, 0.9375));
        OptionalDouble found = triesEverySize() ? search.smallestByClimbing() : search.smallest(power.size());
        double kw = found.orElseThrow(() -> Refusals.of(
                "compliance-out-of-reach",
                "no size of {kind} reaches a compliance of {compliance}",
                "start it away from its bounds, let it recover, curtail with `withCurtailing`, or ask for less",
                kind,
                compliance));
        Optional<Notice> lenient = settings.limit.window().isEmpty()
                ? StorageNotices.lenientPerStep(power.step(), compliance)
                : Optional.empty();
        return dispatch(survey, kind.withSize(kw, kw * hours), lenient, Tasks.stage(execution, 0.9375, 1));
    }

    /** Such searches have always tried every size, and must go on finding the same one. */
    private boolean triesEverySize() {
        return record.power().size() <= SHORT_RECORD && record.terms().isLonePerStepRule();
    }

    private BatteryDispatch dispatch(RecordSurvey survey, Battery battery, Optional<Notice> more, Execution execution) {
        BatteryRun run = new BatteryRun(record, survey, battery.spec(), execution);
        List<Notice> own = run.notices();
        more.ifPresent(own::add);
        return new BatteryDispatch(
                record,
                battery,
                run,
                settings.compliance(run.compliance(), record.power()),
                settings.notices(BatteryDispatch.class, check, record.terms(), survey.peakKw(), own));
    }
}
