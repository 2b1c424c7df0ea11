package io.github.sunramp.metrics;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.metrics.internal.summary.ChunkNotices;
import io.github.sunramp.metrics.internal.variability.DayGrid;
import io.github.sunramp.metrics.internal.variability.PathTally;
import io.github.sunramp.metrics.internal.variability.SummaryDays;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.FeedOrder;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Windows;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.solar.Site;
import io.github.sunramp.solar.internal.quality.CheckedFeed;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The {@link VariabilityIndex} and its companions day by day: the settings, and the calls that apply them. Immutable
 * and thread-safe.
 *
 * <pre>{@code DailyVariability year = VariabilityAnalysis.of(ClearSky.at(site)).daily(ghi);}</pre>
 *
 * <p>Finer data is first averaged to one minute, on the minutes of the clock; a mean needs 75% of its samples. Each day
 * stands on its own and is taken whole, also where it reaches past an end of the record: its night counts in full
 * whether or not it was logged, and daylight that was not logged lowers its coverage.
 */
public final class VariabilityAnalysis {

    /** Every civil midnight is within this many hours of the solar one. */
    private static final int NIGHT_HOURS = 4;

    private final UnaryOperator<TimeSeries> reference;

    /** Known only where the reference is a clear sky, and so the record irradiance. */
    private final @Nullable Site site;

    private final ZoneId zone;
    private final @Nullable Duration step;
    private final boolean daylightOnly;

    private VariabilityAnalysis(
            UnaryOperator<TimeSeries> reference,
            @Nullable Site site,
            ZoneId zone,
            @Nullable Duration step,
            boolean daylightOnly) {
        this.site = site;
        this.reference = Objects.requireNonNull(reference, "reference");
        this.zone = Objects.requireNonNull(zone, "zone");
        this.step = step;
        this.daylightOnly = daylightOnly;
    }

    /** For GHI in W/m², with days in the site's mean solar time. */
    public static VariabilityAnalysis of(ClearSky clearSky) {
        return new VariabilityAnalysis(
                clearSky::ghi, clearSky.site(), clearSky.site().solarZone(), null, false);
    }

    /**
     * For a record with a reference of its own, such as a plant's power under a clear sky. Eq. 1 mixes the record's
     * unit with minutes, so scale both to about 1,000 in full sun for an index that compares with those of irradiance.
     *
     * @param reference gives the clear-sky values on the grid of the series it is handed, one whole day at a time, and
     *     0 at night; it must be thread-safe if an executor is used
     */
    public static VariabilityAnalysis of(UnaryOperator<TimeSeries> reference, ZoneId zone) {
        return new VariabilityAnalysis(reference, null, zone, null, false);
    }

    /**
     * This analysis with the calendar days of a zone. Rows then bear its civil dates, which in Samoa or Kiritimati are
     * a day ahead of those by solar time.
     */
    public VariabilityAnalysis withZone(ZoneId zone) {
        return new VariabilityAnalysis(reference, site, zone, step, daylightOnly);
    }

    /**
     * This analysis with finer data averaged to another step, which must be a multiple of the record's; coarser data
     * stays as it is. Without this call the step is the multiple nearest to one minute.
     *
     * @throws IllegalArgumentException unless the step is above 0 and up to 6 hours
     */
    public VariabilityAnalysis withStep(Duration step) {
        Checks.positive("the step of the index, in seconds,", Grids.seconds(step));
        return new VariabilityAnalysis(reference, site, zone, requireWithinDay(step), daylightOnly);
    }

    /** This analysis with the night left out of every metric, or counted in full as it is by default. */
    public VariabilityAnalysis withDaylightOnly(boolean daylightOnly) {
        return new VariabilityAnalysis(reference, site, zone, step, daylightOnly);
    }

    /**
     * The table of a record's days.
     *
     * @throws IllegalArgumentException if the record's step is over 6 hours or does not divide a longer
     *     {@linkplain #withStep step that was set}, or no day has enough samples for an index
     */
    public DailyVariability daily(TimeSeries ghi) {
        return daily(ghi, Execution.onCallerThread());
    }

    /**
     * The table of a record's days, with an executor or a progress listener.
     *
     * @throws IllegalArgumentException if the record's step is over 6 hours or does not divide a longer
     *     {@linkplain #withStep step that was set}, or no day has enough samples for an index
     */
    public DailyVariability daily(TimeSeries ghi, Execution execution) {
        return DailyVariability.of(
                days(Grids.requireValues("the record", ghi), execution),
                () -> noticesOf(RecordCheck.of(ghi), ghi.start()));
    }

    /**
     * The table of a record that arrives piece by piece. It has the rows and the notices of {@link #daily(TimeSeries)},
     * and keeps about 200 bytes a day.
     */
    public Feed<TimeSeries, DailyVariability> feed() {
        return CheckedFeed.of(site, this::startFeed);
    }

    /**
     * The summary of one chunk of a record, to be merged with those of the others. It may be cut anywhere.
     *
     * @throws IllegalArgumentException if the chunk's step is over 6 hours, or does not divide a longer
     *     {@linkplain #withStep step that was set}
     */
    public VariabilitySummary summarize(TimeSeries chunk) {
        return summarize(chunk, Execution.onCallerThread());
    }

    /**
     * The summary of one chunk of a record, with an executor or a progress listener.
     *
     * @throws IllegalArgumentException if the chunk's step is over 6 hours, or does not divide a longer
     *     {@linkplain #withStep step that was set}
     */
    public VariabilitySummary summarize(TimeSeries chunk, Execution execution) {
        return new VariabilitySummary(
                days(chunk, execution),
                ChunkNotices.of(chunk.start(), noticesOf(RecordCheck.of(chunk), chunk.start())));
    }

    @Override
    public String toString() {
        return Checks.text(
                "VariabilityAnalysis[days in %s, step %s%s]",
                zone, step == null ? "PT1M" : step, daylightOnly ? ", daylight only" : "");
    }

    private CheckedFeed.Work<DailyVariability> startFeed(FeedOrder order) {
        TimeSeries first = order.first();
        SummaryDays days = new SummaryDays(gridOf(first));
        // Batches are moved on to the edges of the means, so that each mean is summed in one go, as in a whole record.
        int perMean = days.grid().perMean();
        int shift = Math.floorMod(-DayGrid.firstSample(first), perMean);
        Windows batches = Windows.each(new Windows.Shape((Chunks.SIZE / perMean + 1) * perMean, 0, shift), window -> {
            TimeSeries samples = window.samples();
            int from = window.origin() == 0 ? 0 : shift;
            if (from < samples.size()) {
                days.add(days(samples.slice(from, samples.size()), Execution.onCallerThread()));
                days.closeWholeDays();
            }
        });
        return new CheckedFeed.Work<>(batches, check -> {
            order.requireValues("the record");
            batches.finish();
            return DailyVariability.of(days, () -> noticesOf(check, first.start()));
        });
    }

    private List<Notice> noticesOf(RecordCheck check, Instant start) {
        return site == null
                ? check.notices()
                : Notices.join(check.withSite(site).asIrradiance().notices(), noticesOfZone(site, start));
    }

    /** A warning if the zone's midnight is far from the middle of the site's night. */
    private List<Notice> noticesOfZone(Site site, Instant time) {
        LocalTime cut = LocalTime.MIDNIGHT
                .plusSeconds((long) site.solarZone().getTotalSeconds()
                        - zone.getRules().getStandardOffset(time).getTotalSeconds())
                .truncatedTo(ChronoUnit.MINUTES);
        return cut.getHour() < NIGHT_HOURS || cut.getHour() >= 24 - NIGHT_HOURS
                ? List.of()
                : List.of(Notice.of(
                        "days-cut-in-daylight",
                        "days in {zone} end at {solarTime} solar time, so a row can mix the daylight of two days",
                        "give the site's zone with `VariabilityAnalysis.withZone`",
                        zone,
                        cut));
    }

    private DayGrid gridOf(TimeSeries chunk) {
        return DayGrid.of(chunk, samplesPerMean(requireWithinDay(chunk.step())), zone, daylightOnly);
    }

    private SummaryDays days(TimeSeries chunk, Execution execution) {
        return SummaryDays.of(chunk, gridOf(chunk), reference, execution);
    }

    private int samplesPerMean(Duration sampleStep) {
        if (step == null) {
            return (int) Math.max(1, Math.round(1 / PathTally.minutes(sampleStep)));
        }
        return step.compareTo(sampleStep) <= 0 ? 1 : Grids.steps("the step of the index", step, sampleStep);
    }

    private static Duration requireWithinDay(Duration step) {
        if (step.compareTo(DayGrid.LONGEST_STEP) > 0) {
            throw Refusals.of(
                    "step-too-long-for-daily-index",
                    "a step of {step} is too long for a daily index",
                    "use {longest} or less",
                    step,
                    DayGrid.LONGEST_STEP);
        }
        return step;
    }
}
