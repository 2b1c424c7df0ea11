package io.github.sunramp.study;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Descriptions;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.BridgedSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.solar.Site;
import io.github.sunramp.solar.internal.quality.CheckedFeed;
import io.github.sunramp.study.internal.storage.BatteryRun;
import io.github.sunramp.study.internal.storage.BatterySizing;
import io.github.sunramp.study.internal.storage.BatterySpec;
import io.github.sunramp.study.internal.storage.ComplianceCount;
import io.github.sunramp.study.internal.storage.Controller;
import io.github.sunramp.study.internal.storage.IdealSizing;
import io.github.sunramp.study.internal.storage.PowerRecord;
import io.github.sunramp.study.internal.storage.StudyTerms;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sizes and runs storage that holds a plant's power, in kW, to a {@link RampLimit}. Immutable and thread-safe.
 *
 * <pre>{@code
 * StorageStudy study = StorageStudy.of(RampLimit.ofPercentWithin(10, 20_000, Duration.ofMinutes(1)));
 * StorageSize ideal = study.idealSize(power);
 * Battery real = study.smallestBattery(power, 0.99).battery();
 * }</pre>
 *
 * <p>Gaps of up to 5 steps are bridged by straight lines. A longer one ends the record: the power after it is not held
 * to the power before it, and a real battery keeps its charge across it. Each step depends on the one before, so the work
 * stays on the calling thread; an {@link Execution} serves for its progress listener.
 *
 * <p>Every call that takes a record throws {@link IllegalArgumentException} if the record has no two values in a row, if
 * a window or the look-ahead is not a whole number of its steps, or if the forecast is on another grid.
 */
public final class StorageStudy {
    private final StudySettings settings;

    private StorageStudy(StudySettings settings) {
        this.settings = settings;
    }

    /** A study that cuts days in the middle of the record's nights; see {@link TimeSeries#nightCenteredZone()}. */
    public static StorageStudy of(RampLimit limit) {
        return new StorageStudy(new StudySettings(Objects.requireNonNull(limit, "limit")));
    }

    /** With days cut at midnight in a zone. Days matter to the ideal energy, and to compliance by period. */
    public StorageStudy withZone(ZoneId zone) {
        return with(changed -> changed.zone = Objects.requireNonNull(zone, "zone"));
    }

    /**
     * With the record's clock and daylight checked against a site's sun, and days cut at its mean solar midnight in place
     * of any zone given before.
     */
    public StorageStudy withSite(Site site) {
        return withZone(site.solarZone()).with(changed -> changed.site = site);
    }

    /**
     * With the plant's rating, against which the record and the export are checked. A limit in percent brings its own.
     *
     * @throws IllegalArgumentException unless it is finite and above 0
     */
    public StorageStudy withCapacityKw(double kw) {
        return with(changed -> changed.ratingKw = Checks.positive("the capacity in kW", kw));
    }

    /**
     * With gaps of up to this many steps bridged: 5 by default, and 0 bridges none.
     *
     * @throws IllegalArgumentException if the number is negative
     */
    public StorageStudy withMaxGap(int steps) {
        return with(changed -> changed.maxGap = BridgedSeries.checkMaxGap(steps));
    }

    /**
     * With each calendar day, week or month judged apart: compliance is that of the worst one, and the search meets it.
     * A period without output is not judged. One that the record covers by under half is judged together with its
     * neighbour, and a notice says so. Nights with no rows count as covered.
     *
     * @throws IllegalArgumentException unless the period is {@code DAYS}, {@code WEEKS} or {@code MONTHS}
     */
    public StorageStudy withCompliancePeriod(ChronoUnit period) {
        if (period != ChronoUnit.DAYS && period != ChronoUnit.WEEKS && period != ChronoUnit.MONTHS) {
            throw Refusals.of(
                    "compliance-period-unknown",
                    "the period of compliance is {period}",
                    "give days, weeks or months",
                    Objects.requireNonNull(period, "period"));
        }
        return with(changed -> changed.period = period);
    }

    /** With the weeks of a {@linkplain #withCompliancePeriod compliance period} beginning on this day; Monday by default. */
    public StorageStudy withWeekStart(DayOfWeek day) {
        return with(changed -> changed.weekStart = Objects.requireNonNull(day, "day"));
    }

    /**
     * With the plant curtailed ahead of a fall, so that storage has less to cover: to the most from which every value
     * within the look-ahead can be reached under the rules, but never below the least that the rules allow in that step.
     * A recovery is added to the first of those levels, so it cannot stop the descent. The record is its own forecast, and such perfect foresight is a
     * bound on what a real forecast gains.
     *
     * @param lookAhead a whole number of steps; zero for none
     * @throws IllegalArgumentException if it is negative
     */
    public StorageStudy withLookAhead(Duration lookAhead) {
        return looking(lookAhead, null);
    }

    /**
     * With the plant {@linkplain #withLookAhead(Duration) curtailed ahead} of the falls that a forecast shows.
     *
     * @param lookAhead a whole number of steps; zero for none
     * @param forecastKw the power expected at each sample, on the record's grid. Its short gaps are bridged, and a long
     *     one foresees nothing
     * @throws IllegalArgumentException if the look-ahead is negative, or the forecast has no value
     */
    public StorageStudy withLookAhead(Duration lookAhead, TimeSeries forecastKw) {
        return looking(lookAhead, Grids.requireValues("the forecast", forecastKw));
    }

    /** With real batteries run by a strategy; {@link ControlStrategy#hold} by default. Ideal storage has none. */
    public StorageStudy withStrategy(ControlStrategy strategy) {
        return with(changed -> changed.strategy = Objects.requireNonNull(strategy, "strategy"));
    }

    /** The limit that is studied. */
    public RampLimit limit() {
        return settings.limit;
    }

    /**
     * The ideal storage: the export is the plant's power clamped to what the rules and the cap allow, and storage covers
     * the whole difference. The power needed is its largest; the energy is the largest range of its running sum within a
     * day. Memory grows only with the number of days and of long gaps.
     *
     * <p>This is the need of one greedy controller, which moves the export no more than it must in each step. It is no
     * minimum: a controller that looks further, or even a stricter rule, can need less power.
     *
     * @throws IllegalArgumentException if the record has no two values in a row, or its grid does not suit a window,
     *     the look-ahead or the forecast
     */
    public StorageSize idealSize(TimeSeries powerKw) {
        return idealSize(powerKw, Execution.onCallerThread());
    }

    /**
     * The {@linkplain #idealSize(TimeSeries) ideal size}, with progress reports.
     *
     * @throws IllegalArgumentException if the record has no two values in a row, or its grid does not suit a window,
     *     the look-ahead or the forecast
     */
    public StorageSize idealSize(TimeSeries powerKw, Execution execution) {
        return size(IdealSizing.of(record(powerKw), execution), settings.faultsOf(settings.check(powerKw)));
    }

    /**
     * The {@linkplain #idealSize(TimeSeries) ideal size} of a record that arrives in pieces. It does not depend on where
     * the pieces are cut. Memory grows only by a few numbers a day, or by some 20 kB a day without a zone or a site.
     *
     * <p>The figures and the notices are the whole record's, but for two rare cases in records of over 2<sup>20</sup>
     * samples. If a late peak lifts the threshold of output past more than 130,000 earlier steps, that threshold may be
     * 0.025% low (1.6% with a period), which touches {@link RampCompliance#value()}. And without a zone or a site,
     * periods are cut in the nights of the first days with output; a notice says so if that made a difference.
     */
    public Feed<TimeSeries, StorageSize> idealSizeFeed() {
        return idealSizeFeed(IdealSizing.WINDOW);
    }

    /**
     * The grid power in kW with ideal storage, which never breaks the limit; missing where the plant's power is.
     *
     * @throws IllegalArgumentException if the record has no two values in a row, or its grid does not suit a window,
     *     the look-ahead or the forecast
     */
    public TimeSeries idealGridPowerKw(TimeSeries powerKw) {
        return idealGridPowerKw(powerKw, Execution.onCallerThread());
    }

    /**
     * The {@linkplain #idealGridPowerKw(TimeSeries) ideal grid power}, with progress reports.
     *
     * @throws IllegalArgumentException if the record has no two values in a row, or its grid does not suit a window,
     *     the look-ahead or the forecast
     */
    public TimeSeries idealGridPowerKw(TimeSeries powerKw, Execution execution) {
        PowerRecord record = record(powerKw);
        record.requireRamps(Tasks.stage(execution, 0, 0.25));
        return record.trace(
                null, PowerRecord.Column.GRID_KW, Chunks.builderAt(powerKw, 0), Tasks.stage(execution, 0.25, 1));
    }

    /**
     * Runs a real battery through a record of the plant's power in kW.
     *
     * @throws IllegalArgumentException if the record has no two values in a row, or its grid does not suit a window,
     *     the look-ahead or the forecast
     */
    public BatteryDispatch dispatch(TimeSeries powerKw, Battery battery) {
        return dispatch(powerKw, battery, Execution.onCallerThread());
    }

    /**
     * Runs a real battery through a record of the plant's power in kW, with progress reports.
     *
     * @throws IllegalArgumentException if the record has no two values in a row, or its grid does not suit a window,
     *     the look-ahead or the forecast
     */
    public BatteryDispatch dispatch(TimeSeries powerKw, Battery battery, Execution execution) {
        return run(record(powerKw), battery, List.of(), execution);
    }

    /**
     * The {@linkplain #smallestBattery(TimeSeries, Battery, double) smallest} {@linkplain Battery#ofTypical typical
     * battery} that holds 15 minutes of its power and reaches a compliance, and its dispatch.
     *
     * @param compliance above 0 and up to 1, such as 0.99
     * @throws IllegalArgumentException if the compliance is out of range, or no size reaches it
     */
    public BatteryDispatch smallestBattery(TimeSeries powerKw, double compliance) {
        return smallestBattery(powerKw, compliance, Execution.onCallerThread());
    }

    /**
     * The {@linkplain #smallestBattery(TimeSeries, double) smallest typical battery}, with progress reports.
     *
     * @throws IllegalArgumentException if the compliance is out of range, or no size reaches it
     */
    public BatteryDispatch smallestBattery(TimeSeries powerKw, double compliance, Execution execution) {
        return smallestBattery(powerKw, Battery.ofTypical(1, 0.25), compliance, execution);
    }

    /**
     * The smallest battery of a kind that reaches a {@linkplain BatteryDispatch#compliance compliance} on this record,
     * and its dispatch. Power and energy can stand in for each other, so "smallest" means: the least power, with the
     * kind's ratio of energy to power and all its other settings. The size is 0 if no battery is needed.
     *
     * <p>Compliance does not always rise with size, but the result always reaches it. Sizes 10% apart are bisected, those
     * down to half of the one found are tried too, and the least that passes is narrowed to 0.1%: at most 30 passes over
     * a record of a million samples or more. On one of up to 100,000, sizes at most 1% apart are then tried from half of
     * the result. A smaller size that passes may lie between or under those tried. A lone per-step rule, on up to a million
     * samples, climbs through all sizes 10% apart and narrows the first that passes.
     *
     * @param kind a battery of any size above 0; {@code Battery.of(1, 0.5)} stands for half-hour batteries
     * @param compliance above 0 and up to 1, such as 0.99
     * @throws IllegalArgumentException if the compliance is out of range, the kind has no power or no energy, or no
     *     size reaches the compliance, as when the battery starts empty and the power falls
     */
    public BatteryDispatch smallestBattery(TimeSeries powerKw, Battery kind, double compliance) {
        return smallestBattery(powerKw, kind, compliance, Execution.onCallerThread());
    }

    /**
     * The {@linkplain #smallestBattery(TimeSeries, Battery, double) smallest battery}, with progress reports.
     *
     * @throws IllegalArgumentException if the compliance is out of range, the kind has no power or no energy, or no
     *     size reaches the compliance, as when the battery starts empty and the power falls
     */
    public BatteryDispatch smallestBattery(TimeSeries powerKw, Battery kind, double compliance, Execution execution) {
        return smallestIfAny(powerKw, kind, compliance, execution)
                .orElseThrow(() -> Refusals.of(
                        "compliance-out-of-reach",
                        "no size of {kind} reaches a compliance of {compliance}",
                        "start it away from its bounds, let it recover, curtail with `withCurtailing`, or ask for less",
                        kind,
                        compliance));
    }

    /**
     * A step-by-step limiter with ideal storage, under this study's limit, rating and longest gap. To look ahead, give it
     * a forecast at each step.
     *
     * @throws IllegalArgumentException if the step is not above 0, or a rule's window is not a whole number of steps
     */
    public RampLimiter limiter(Duration step) {
        return limiterWith(step, null);
    }

    /**
     * A {@linkplain #limiter(Duration) step-by-step limiter} with a real battery.
     *
     * @throws IllegalArgumentException if the step is not above 0, or a rule's window is not a whole number of steps
     */
    public RampLimiter limiter(Duration step, Battery battery) {
        return limiterWith(step, settings.spec(battery, Double.NaN));
    }

    @Override
    public String toString() {
        return "StorageStudy[" + settings + "]";
    }

    /** With this rating, unless the study has one. */
    StorageStudy withDefaultCapacityKw(double kw) {
        return Double.isNaN(settings.ratingKw) ? withCapacityKw(kw) : this;
    }

    /** With the export capped at the rating, if there is a rating and no cap. */
    StorageStudy withDefaultCap() {
        return Double.isFinite(limit().exportCapKw()) || Double.isNaN(settings.ratingKw)
                ? this
                : with(changed -> changed.limit = limit().withExportCapKw(settings.ratingKw));
    }

    /** The least power of a kind of battery that reaches a compliance; empty if none does. */
    OptionalDouble leastKw(TimeSeries powerKw, Battery kind, double compliance, Execution execution) {
        BatterySizing.requireCompliance(compliance);
        Checks.positive("the power in kW of the battery to scale", kind.powerKw());
        Checks.positive("the energy in kWh of the battery to scale", kind.energyKwh());
        double peakKw = powerKw.max();
        return BatterySizing.leastKw(
                record(powerKw), kw -> settings.spec(kind.scaledTo(kw), peakKw), kind.hours(), compliance, execution);
    }

    /** The run of the smallest battery of a kind; empty if no size reaches the compliance. */
    Optional<BatteryDispatch> smallestIfAny(TimeSeries powerKw, Battery kind, double compliance, Execution execution) {
        OptionalDouble kw = leastKw(powerKw, kind, compliance, Tasks.stage(execution, 0, 0.9375));
        if (kw.isEmpty()) {
            return Optional.empty();
        }
        List<Notice> lenient = settings.lenient(powerKw, compliance);
        BatteryDispatch run =
                run(record(powerKw), kind.scaledTo(kw.getAsDouble()), lenient, Tasks.stage(execution, 0.9375, 1));
        if (run.compliance() < compliance) {
            throw Refusals.of(
                    "strategy-keeps-state",
                    "the strategy \"{strategy}\" gave another result when the same battery was run again",
                    "keep what it needs from earlier steps with `remember`, not in fields of its own",
                    Descriptions.nameOf(settings.strategy));
        }
        return Optional.of(run);
    }

    /** The notices that every search on a record has, whatever battery it finds. */
    List<Notice> noticesOfSearch(TimeSeries powerKw, double compliance) {
        return Notices.join(
                settings.faultsOf(settings.check(powerKw)).get(),
                settings.ownNotices(settings.lenient(powerKw, compliance)));
    }

    /** Refuses a grid on which no breach can show, where a search would answer that no battery is needed. */
    void requireFineEnough(Duration step) {
        settings.terms(step).hidesEveryRamp(Double.NaN).ifPresent(notice -> {
            throw Refusals.of(notice);
        });
    }

    /** This study for a meter's record, which nothing can make finer; refuses one that is too coarse for the rules. */
    StorageStudy forMeter(TimeSeries powerKw) {
        if (!limit().fits(powerKw.step())
                || settings.terms(powerKw.step()).hidesEveryRamp(powerKw.max()).isPresent()) {
            throw Refusals.of(
                    "power-too-coarse",
                    "power at a step of {step} is too coarse to show a breach of {limit}",
                    "give a record at a step of a few seconds that divides each window, or describe the plant and give"
                            + " the site's irradiance, which may be coarse",
                    powerKw.step(),
                    limit().describe());
        }
        return with(changed -> changed.metered = true);
    }

    /**
     * The ideal size of a record that the library has made. It is checked at once, since a result that put the check off
     * would keep alive a record that the caller has never seen.
     */
    StorageSize idealSizeCheckedNow(TimeSeries powerKw, Execution execution) {
        return sizeCheckedNow(IdealSizing.of(record(powerKw), execution), settings.check(powerKw));
    }

    /** The feed with windows of another length; short ones let a test cross many. */
    Feed<TimeSeries, StorageSize> idealSizeFeed(int window) {
        return CheckedFeed.of(settings.site, order -> {
            Feed<TimeSeries, IdealSizing.Totals> sizing =
                    IdealSizing.feed(settings.terms(order.first().step()), window);
            return new CheckedFeed.Work<>(sizing, check -> sizeCheckedNow(sizing.finish(), check));
        });
    }

    /** How a series keeps the limit with no storage. */
    RampCompliance complianceOf(TimeSeries gridKw) {
        return compliance(record(gridKw).compliance());
    }

    private PowerRecord record(TimeSeries powerKw) {
        return new PowerRecord(powerKw, settings.terms(powerKw.step()));
    }

    private StorageSize sizeCheckedNow(IdealSizing.Totals totals, RecordCheck check) {
        List<Notice> faults = settings.faultsOf(check).get();
        return size(totals, () -> faults);
    }

    private StorageSize size(IdealSizing.Totals totals, Supplier<List<Notice>> faults) {
        return new StorageSize(
                totals, compliance(totals.withoutStorage()), notices(StorageSize.class, faults, totals.notices()));
    }

    private BatteryDispatch run(PowerRecord record, Battery battery, List<Notice> more, Execution execution) {
        BatterySpec spec = settings.spec(battery, record.power().max());
        BatteryRun.Totals totals = BatteryRun.of(record, spec, execution);
        Notices notices = notices(
                BatteryDispatch.class,
                settings.faultsOf(settings.check(record.power())),
                Notices.join(totals.notices(), more));
        return new BatteryDispatch(record, battery, spec, totals, compliance(totals.compliance()), notices);
    }

    private RampLimiter limiterWith(Duration step, @Nullable BatterySpec battery) {
        StudyTerms terms = settings.terms(step);
        List<Notice> found = Notices.join(limit().notices(), terms.stepNotices(Double.NaN));
        return new RampLimiter(terms, new Controller(terms, battery), Notices.deferred(RampLimiter.class, () -> found));
    }

    private RampCompliance compliance(ComplianceCount count) {
        return new RampCompliance(limit(), count, settings.period != null);
    }

    /** A result's notices: the record's faults, the limit's, the run's own, and that of a look-ahead with no forecast. */
    private Notices notices(Class<?> result, Supplier<List<Notice>> faults, List<Notice> own) {
        List<Notice> known = settings.ownNotices(own);
        return Notices.deferred(result, () -> Notices.join(faults.get(), known));
    }

    private StorageStudy looking(Duration lookAhead, @Nullable TimeSeries forecastKw) {
        Checks.nonNegative("the look-ahead in seconds", Grids.seconds(lookAhead));
        return with(changed -> {
            changed.lookAhead = lookAhead;
            changed.forecast = lookAhead.isZero() ? null : forecastKw;
        });
    }

    private StorageStudy with(Consumer<StudySettings> change) {
        StudySettings changed = new StudySettings(settings);
        change.accept(changed);
        return new StorageStudy(changed);
    }
}
