package io.github.sunramp.synthesis;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.FeedOrder;
import io.github.sunramp.series.internal.Feeds;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import io.github.sunramp.series.internal.Windows;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.solar.Site;
import io.github.sunramp.solar.internal.quality.CheckedFeed;
import io.github.sunramp.synthesis.internal.downscale.Calibration;
import io.github.sunramp.synthesis.internal.downscale.DownscaleSettings;
import io.github.sunramp.synthesis.internal.downscale.DownscaleSteps;
import io.github.sunramp.synthesis.internal.downscale.Downscaling;
import io.github.sunramp.synthesis.internal.downscale.FittedConstants;
import io.github.sunramp.synthesis.internal.downscale.Irradiance;
import io.github.sunramp.synthesis.internal.downscale.ReferenceRecord;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Makes a finer record of GHI from interval means, such as a satellite service's or a typical year's. It has the
 * statistics of the real thing, not its value at a given second. Immutable and thread-safe.
 *
 * <pre>{@code
 * DownscaledRecord made = Downscaler.of(site, Duration.ofSeconds(1)).run(hourlyGhi);
 * TimeSeries seconds = made.series();
 * }</pre>
 *
 * <p>An interval is cut into minutes, and the minutes into seconds; other steps are means of those. Each cut gives
 *
 * <pre>GHI(t) = clear(t) · F(b(t) + a(t) · z(t))</pre>
 *
 * <p>The clear sky is scaled to the record's steady hours. F is a table of the clear-sky index's quantiles in broken
 * cloud, and z is red noise with bursts. The size a is drawn by the interval's index and its changes nearby, and b is
 * the smoothest path that keeps every mean.
 *
 * <p>A missing interval stays missing. A mean of 0 or less, a night's offset under 10 W/m², or an impossible mean of
 * 1,850 W/m² or more gives a constant. All other values lie between 0 and 1,900 W/m². The series depends only on the
 * record and the settings: not on the threads or the pieces.
 */
public final class Downscaler {
    private final DownscaleSettings settings;
    private final Duration step;
    private final List<Notice> referenceNotices;

    private Downscaler(DownscaleSettings settings, Duration step, List<Notice> referenceNotices) {
        this.settings = settings;
        this.step = step;
        this.referenceNotices = referenceNotices;
    }

    /**
     * A downscaler for records from a site.
     *
     * @param step the result's step, which must divide the record's
     * @throws IllegalArgumentException if the step is under 1 s
     */
    public static Downscaler of(Site site, Duration step) {
        return of(ClearSky.at(site), step);
    }

    /**
     * A downscaler for records from the site of a clear sky. The record's steady hours set the sky's level, so its
     * turbidity matters little.
     *
     * @param step the result's step, which must divide the record's
     * @throws IllegalArgumentException if the step is under 1 s
     */
    public static Downscaler of(ClearSky clearSky, Duration step) {
        DownscaleSteps.requireFine(step);
        Objects.requireNonNull(clearSky, "clearSky");
        return new Downscaler(
                new DownscaleSettings(clearSky, FittedConstants.shipped(), DownscaleSettings.USUAL_SPEED, 0),
                step,
                List.of());
    }

    /** This downscaler with another seed, which gives another series with the same means and statistics; 0 by default. */
    public Downscaler withSeed(long seed) {
        return new Downscaler(settings.withSeed(seed), step, referenceNotices);
    }

    /**
     * This downscaler for clouds at a speed in m/s; 10 by default, for which a reference is taken to stand too. Faster
     * clouds make steeper ramps. Above 20 m/s the result warns.
     *
     * @throws IllegalArgumentException unless the speed is finite and above 0
     */
    public Downscaler withCloudSpeed(double speed) {
        return new Downscaler(settings.withCloudSpeed(CloudMotion.ofSpeed(speed).speed()), step, referenceNotices);
    }

    /**
     * This downscaler calibrated on a measured record of GHI in W/m² from its own site.
     *
     * @throws IllegalArgumentException as {@link #withReference(TimeSeries, Site)} does
     */
    public Downscaler withReference(TimeSeries measured) {
        return withReference(measured, settings.sky().site());
    }

    /**
     * This downscaler calibrated on a measured record of GHI in W/m² from a like climate. Minutes calibrate the cut into
     * minutes, and seconds both cuts. The shorter the record, the less it moves the constants. Suspect samples are left
     * out, a clock that is off is set by the sun, and the result tells of both. A year of minutes takes some seconds.
     *
     * @param where the site at which it was measured
     * @throws IllegalArgumentException if it is not irradiance in W/m², was itself downscaled, or has under half an hour
     *     of unbroken daylight at a step of 30 minutes or less
     */
    public Downscaler withReference(TimeSeries measured, Site where) {
        ReferenceRecord reference = ReferenceRecord.of(measured, where);
        FittedConstants fitted = Calibration.fit(settings.constants(), Map.of(where, List.of(reference.record())));
        return new Downscaler(
                settings.withConstants(fitted), step, Notices.join(referenceNotices, reference.notices()));
    }

    /**
     * This downscaler with constants that are fitted afresh, and owe nothing to the built-in ones. That takes months of
     * minutes and days of seconds; with less, use {@link #withReference}. Sites weigh about alike.
     *
     * @param measured sound records of GHI in W/m² by site, which are taken as they are
     * @throws IllegalArgumentException if none has half an hour of unbroken daylight at a step of 30 minutes or less
     */
    public Downscaler withConstantsFittedTo(Map<Site, List<TimeSeries>> measured) {
        return new Downscaler(
                settings.withConstants(Calibration.fit(FittedConstants.neutral(), measured)), step, List.of());
    }

    /** The model's constants as text, one named table a line. Names and tables may change between releases. */
    public String constants() {
        return settings.constants().text();
    }

    /**
     * The finer record, which is made when the result is asked for it. Instants are taken as centred means.
     *
     * @param means interval means of GHI in W/m², over a day or less and best over an hour or less
     * @throws IllegalArgumentException if the record is already as fine as the step, the step does not divide its own,
     *     it has no value, its labels or values show that it is not GHI in W/m², or over three quarters of it are gaps
     *     that would make over 100 million samples
     */
    public DownscaledRecord run(TimeSeries means) {
        DownscaleSteps steps = DownscaleSteps.of(means.step(), step);
        Grids.requireValues("the record", means);
        steps.requireFewGaps(means.size(), means.presentCount());
        TimeSeries ghi = Irradiance.labelled(means);
        return new DownscaledRecord(
                new Downscaling(settings, steps, ghi.slice(0, 1)), means, notices(RecordCheck.of(ghi), means));
    }

    /**
     * Downscales a record that arrives in pieces, in memory that does not grow with the record. The values are those of
     * {@link #run}. The feed finishes with the {@linkplain DownscaledRecord#notices() notices}. It refuses
     * a wrong step or label at the first piece, and wrong values or too many gaps at the end.
     *
     * @param blocks takes successive stretches of about a day, on the feeding thread, up to 50 days after their means
     */
    public Feed<TimeSeries, List<Notice>> feed(Consumer<? super TimeSeries> blocks) {
        return feed(blocks, Execution.onCallerThread());
    }

    /**
     * {@linkplain #feed(Consumer) Downscales a record that arrives in pieces}, with an executor that shares out the
     * blocks.
     */
    public Feed<TimeSeries, List<Notice>> feed(Consumer<? super TimeSeries> blocks, Execution execution) {
        Objects.requireNonNull(blocks, "blocks");
        Execution quiet = Tasks.quiet(Objects.requireNonNull(execution, "execution"));
        Feed<TimeSeries, List<Notice>> feed =
                CheckedFeed.of(settings.sky().site(), order -> startFeed(order, blocks, quiet));
        return Feeds.of(piece -> feed.accept(Irradiance.labelled(piece)), feed::finish);
    }

    @Override
    public String toString() {
        return Notice.of(
                        "downscaler",
                        "Downscaler[to {step} at {site}, clouds at {speed} m/s, seed {seed}]",
                        "",
                        step,
                        settings.sky().site().toString(),
                        settings.cloudSpeed(),
                        Long.toString(settings.seed()))
                .message();
    }

    private List<Notice> notices(RecordCheck check, TimeSeries grid) {
        List<Notice> faults = Irradiance.faults(check, settings.sky().site());
        return Notices.logged(Downscaler.class, Notices.join(faults, referenceNotices, settings.limits(grid)));
    }

    private CheckedFeed.Work<List<Notice>> startFeed(
            FeedOrder order, Consumer<? super TimeSeries> blocks, Execution execution) {
        TimeSeries first = order.first();
        Downscaling work = new Downscaling(settings, DownscaleSteps.of(first.step(), step), first);
        // Only the labels can be judged so early: one value says nothing of the record's unit.
        TimeSeries labels = first.withValues(0)
                .withName(first.name().orElse(""))
                .withUnit(first.unit().orElse(""));
        Irradiance.faults(RecordCheck.of(labels), settings.sky().site());
        Windows spans = Windows.each(work.shape(), span -> work.make(span, execution, blocks));
        return new CheckedFeed.Work<>(spans, check -> {
            order.requireValues("the record");
            work.steps().requireFewGaps(order.count(), order.presentCount());
            List<Notice> notices = notices(check, first);
            spans.finish();
            return notices;
        });
    }
}
