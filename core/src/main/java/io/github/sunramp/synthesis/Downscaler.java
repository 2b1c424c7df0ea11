package io.github.sunramp.synthesis;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.FeedOrder;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.solar.Site;
import io.github.sunramp.synthesis.internal.downscale.Calibration;
import io.github.sunramp.synthesis.internal.downscale.Constants;
import io.github.sunramp.synthesis.internal.downscale.DownscaleNotices;
import io.github.sunramp.synthesis.internal.downscale.Irradiance;
import io.github.sunramp.synthesis.internal.downscale.Ladder;
import io.github.sunramp.synthesis.internal.downscale.Recipe;
import io.github.sunramp.synthesis.internal.downscale.Reference;
import io.github.sunramp.synthesis.internal.downscale.SpanFeed;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
    private final Recipe recipe;
    private final Duration step;
    private final List<Notice> referenceNotices;

    private Downscaler(Recipe recipe, Duration step, List<Notice> referenceNotices) {
        this.recipe = recipe;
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
        Ladder.requireFine(step);
        Objects.requireNonNull(clearSky, "clearSky");
        return new Downscaler(new Recipe(clearSky, Constants.shipped(), Recipe.USUAL_SPEED, 0), step, List.of());
    }

    /** This downscaler with another seed, which gives another series with the same means and statistics; 0 by default. */
    public Downscaler withSeed(long seed) {
        return new Downscaler(
                new Recipe(recipe.sky(), recipe.constants(), recipe.cloudSpeed(), seed), step, referenceNotices);
    }

    /**
     * This downscaler for clouds at a speed in m/s; 10 by default, for which a reference is taken to stand too. Faster
     * clouds make steeper ramps. Above 20 m/s the result warns.
     *
     * @throws IllegalArgumentException unless the speed is finite and above 0
     */
    public Downscaler withCloudSpeed(double speed) {
        return new Downscaler(
                new Recipe(
                        recipe.sky(),
                        recipe.constants(),
                        CloudMotion.ofSpeed(speed).speed(),
                        recipe.seed()),
                step,
                referenceNotices);
    }

    /**
     * This downscaler calibrated on a measured record of GHI in W/m² from its own site.
     *
     * @throws IllegalArgumentException as {@link #withReference(TimeSeries, Site)} does
     */
    public Downscaler withReference(TimeSeries measured) {
        return withReference(measured, recipe.sky().site());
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
        Reference reference = Reference.of(measured, where);
        Constants fitted = Calibration.fit(recipe.constants(), Map.of(where, List.of(reference.record())));
        return with(
                fitted,
                Stream.concat(referenceNotices.stream(), reference.notices().stream())
                        .toList());
    }

    /**
     * This downscaler with constants that are fitted afresh, and owe nothing to the built-in ones. That takes months of
     * minutes and days of seconds; with less, use {@link #withReference}. Sites weigh about alike.
     *
     * @param measured sound records of GHI in W/m² by site, which are taken as they are
     * @throws IllegalArgumentException if none has half an hour of unbroken daylight at a step of 30 minutes or less
     */
    public Downscaler withConstantsFittedTo(Map<Site, List<TimeSeries>> measured) {
        return with(Calibration.fit(Constants.neutral(), measured), List.of());
    }

    /** The model's constants as text, one named table a line. Names and tables may change between releases. */
    public String constants() {
        return recipe.constants().text();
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
        Ladder ladder = Ladder.of(means.step(), step);
        Grids.requireValues("the record", means);
        ladder.requireFewGaps(means);
        RecordCheck check = RecordCheck.of(Irradiance.labelled(means));
        return new DownscaledRecord(recipe, ladder, means, notices(check, means), DownscaleNotices.notes(means));
    }

    /**
     * Downscales a record that arrives in pieces, in memory that does not grow with the record. The values are those of
     * {@link #run}. The feed finishes with the {@linkplain DownscaledRecord#notices() notices}. It refuses
     * a wrong step or label at the first piece, and wrong values at the end.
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
        return new Pieces(Objects.requireNonNull(blocks, "blocks"), Objects.requireNonNull(execution, "execution"));
    }

    @Override
    public String toString() {
        return Notice.of(
                        "downscaler",
                        "Downscaler[to {step} at {site}, clouds at {speed} m/s, seed {seed}]",
                        "",
                        step,
                        recipe.sky().site().toString(),
                        recipe.cloudSpeed(),
                        Long.toString(recipe.seed()))
                .message();
    }

    private Downscaler with(Constants constants, List<Notice> notices) {
        return new Downscaler(new Recipe(recipe.sky(), constants, recipe.cloudSpeed(), recipe.seed()), step, notices);
    }

    private List<Notice> notices(RecordCheck check, TimeSeries grid) {
        List<Notice> notices =
                new ArrayList<>(Irradiance.faults(check, recipe.sky().site()));
        notices.addAll(referenceNotices);
        notices.addAll(DownscaleNotices.limits(grid, recipe.cloudSpeed()));
        return Notices.logged(Downscaler.class, notices);
    }

    private final class Pieces implements Feed<TimeSeries, List<Notice>> {
        private final FeedOrder order = new FeedOrder();
        private final Feed<TimeSeries, RecordCheck> check =
                RecordCheck.feed(recipe.sky().site());
        private final Consumer<? super TimeSeries> blocks;
        private final Execution execution;
        private @Nullable SpanFeed spans;
        private boolean hasValues;

        Pieces(Consumer<? super TimeSeries> blocks, Execution execution) {
            this.blocks = blocks;
            this.execution = execution;
        }

        @Override
        public void accept(TimeSeries piece) {
            TimeSeries labelled = Irradiance.labelled(piece);
            if (spans == null) {
                spans = new SpanFeed(recipe, Ladder.of(piece.step(), step), piece, 0, execution, blocks);
                Irradiance.faults(
                        RecordCheck.of(labelled.slice(0, 1)), recipe.sky().site());
            }
            order.admit(piece);
            hasValues |= piece.presentCount() > 0;
            check.accept(labelled);
            spans.add(piece);
        }

        @Override
        public List<Notice> finish() {
            order.finish();
            if (!hasValues) {
                throw Grids.allMissing("the record", order.count());
            }
            List<Notice> notices = notices(check.finish(), order.first());
            Objects.requireNonNull(spans).finish();
            return notices;
        }
    }
}
