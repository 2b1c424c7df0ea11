package io.github.sunramp.synthesis;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.BridgedSeries;
import io.github.sunramp.series.internal.FeedOrder;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import io.github.sunramp.series.internal.Windows;
import io.github.sunramp.smoothing.internal.Footprints;
import io.github.sunramp.smoothing.internal.RecordDoubts;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.solar.Site;
import io.github.sunramp.solar.internal.quality.CheckedFeed;
import io.github.sunramp.synthesis.internal.profiles.DelayField;
import io.github.sunramp.synthesis.internal.profiles.Points;
import io.github.sunramp.synthesis.internal.profiles.ProfilePlan;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes a series for each point of a layout, such as a feeder's roofs, from one sensor's record. Each has real ramps of
 * its own and the right correlation with its neighbours. They have the statistics of the real thing, not its value at a
 * given second. Immutable and thread-safe.
 *
 * <pre>{@code
 * PointProfiles roofs = ProfileGenerator.of(layout, CloudMotion.of(10, 250)).withSite(site).run(ghi);
 * TimeSeries one = roofs.profile("roof 17");
 * }</pre>
 *
 * <p>The profiles are in the record's unit. For each roof's power in kW, use {@code PlantSimulation.ofRooftops}.
 *
 * <p>A point that lies a metres from the sensor along the clouds' path and c across it reads the record delayed by
 *
 * <pre>(a + (α·a·u + β·∫w dc) / 2π) / V,   α = 1, β = 4</pre>
 *
 * <p>in whole steps. V is the cloud speed. u and w are Cauchy variables, cut at 1 and at 10: all points share u, and each
 * lane of 500 m along the path has a w of its own.
 * So the mean of the profiles ramps about as the {@link io.github.sunramp.smoothing.CoherenceModel} says, while each
 * keeps the sharp edges of real clouds. u and w sweep through their range in about 15 and 25 spans of a minute, or of
 * 6 steps if that is longer. In each span a point takes its new delay where its old and new copies cross, and fades
 * from one to the other if they do not.
 *
 * <p>A profile is missing exactly where the record is. A delay reads across gaps of up to 5 steps by a straight line,
 * and at a longer gap or an end it reads the record mirrored. A profile depends only on the record, the settings and
 * its point's place from the sensor: not on the other points, the threads or the pieces.
 */
public final class ProfileGenerator {
    private final Points all;
    private final @Nullable List<String> chosen;
    private final CloudSchedule schedule;
    private final long seed;
    private final @Nullable ClearSky sky;
    private final int maxGap;
    private final ProfilePlan plan;

    private ProfileGenerator(
            Points all,
            @Nullable List<String> chosen,
            CloudSchedule schedule,
            long seed,
            @Nullable ClearSky sky,
            int maxGap) {
        this.all = all;
        this.chosen = chosen;
        this.schedule = schedule;
        this.seed = seed;
        this.sky = sky;
        this.maxGap = maxGap;
        this.plan = new ProfilePlan(
                chosen == null ? all : all.select(chosen),
                new DelayField(schedule, seed, all, sky == null ? 0 : sky.site().longitude()),
                sky == null ? null : sky::ghi,
                maxGap);
    }

    /**
     * Profiles for a layout's points under one cloud motion. Without a direction, one is drawn for each day: the site's
     * solar day, or else the day in UTC.
     *
     * @throws IllegalArgumentException if the layout is a surface
     */
    public static ProfileGenerator of(PlantLayout layout, CloudMotion clouds) {
        return of(layout, CloudSchedule.ofConstant(clouds));
    }

    /**
     * Profiles for a layout's points under a cloud motion that changes. A change is one more join, and makes no jump.
     *
     * @throws IllegalArgumentException if the layout is a surface
     */
    public static ProfileGenerator of(PlantLayout layout, CloudSchedule schedule) {
        Points.require(layout);
        return new ProfileGenerator(Points.aboutCentre(layout), null, schedule, 0, null, BridgedSeries.DEFAULT_MAX_GAP);
    }

    /**
     * This generator for a record that was taken at one of the layout's points, whose profile is then the record
     * itself. Each id has random draws of its own. By default the sensor stands at the mean of the points' positions.
     *
     * @throws IllegalArgumentException if the layout has no such id
     */
    public ProfileGenerator withSensor(String id) {
        return new ProfileGenerator(all.seenFrom(id), chosen, schedule, seed, sky, maxGap);
    }

    /** This generator with another seed, which gives other profiles with the same statistics; 0 by default. */
    public ProfileGenerator withSeed(long seed) {
        return new ProfileGenerator(all, chosen, schedule, seed, sky, maxGap);
    }

    /**
     * This generator for GHI in W/m² at a site. It delays the clear-sky index, so that the sun's own course is not
     * moved. While the clear sky is under 50 W/m² each point takes the record itself, and by 100 W/m² it has faded to
     * its own profile. The Linke turbidity is 3, unless a clear sky was given for this site.
     */
    public ProfileGenerator withSite(Site site) {
        return sky != null && sky.site().equals(site) ? this : withClearSky(ClearSky.at(site));
    }

    /** This generator for GHI in W/m² at the site of a clear sky, by which it takes the index; see {@link #withSite}. */
    public ProfileGenerator withClearSky(ClearSky clearSky) {
        return new ProfileGenerator(all, chosen, schedule, seed, Objects.requireNonNull(clearSky, "clearSky"), maxGap);
    }

    /**
     * This generator with delays that read across gaps of up to so many steps; 5 by default.
     *
     * @throws IllegalArgumentException if the number is not from 0 to 86,400
     */
    public ProfileGenerator withMaxGap(int steps) {
        Checks.within("the longest gap to bridge, in steps,", steps, 0, ProfilePlan.LONGEST_GAP);
        return new ProfileGenerator(all, chosen, schedule, seed, sky, steps);
    }

    /**
     * This generator for some of the layout's points only, in the order given. The sensor stays where it is, so their
     * profiles are the same as when all are made.
     *
     * @throws IllegalArgumentException if there is no id, or one is unknown or given twice
     */
    public ProfileGenerator select(List<String> ids) {
        return new ProfileGenerator(all, List.copyOf(ids), schedule, seed, sky, maxGap);
    }

    /** The names of the profiles, in order: the points' ids or, if they have none, their numbers from 1. */
    public List<String> ids() {
        return plan.points().ids();
    }

    /** What holds for these profiles and is no fault: that they are drawn at random, and any direction with them. */
    public List<Notice> notes() {
        return DelayField.notes(schedule, seed);
    }

    /**
     * The profiles under a record, in its unit. They are made when the result is asked for them.
     *
     * @throws IllegalArgumentException if the record has no value, or {@linkplain Site#checkDaylight cannot be from the
     *     site}
     */
    public PointProfiles run(TimeSeries record) {
        Grids.requireValues("the record", record);
        RecordCheck check = RecordCheck.of(record);
        if (sky != null) {
            sky.site().checkDaylight(record);
        }
        return new PointProfiles(
                plan,
                record,
                notes(),
                Notices.deferred(ProfileGenerator.class, () -> notices(check, record, record.time(record.size() - 1))));
    }

    /**
     * Makes the profiles of a record that arrives in pieces, in memory that does not grow with the record. The values
     * are those of {@link #run}. The feed finishes with the {@linkplain PointProfiles#notices() notices}.
     *
     * @param blocks takes successive stretches of all the profiles, on the feeding thread; they come later than the
     *     pieces, and are cut elsewhere
     * @throws IllegalArgumentException if there are more than 10,000 points; {@link #select} makes them in groups
     */
    public Feed<TimeSeries, List<Notice>> feed(Consumer<TimeSeriesTable> blocks) {
        return feed(blocks, Execution.onCallerThread());
    }

    /**
     * {@linkplain #feed(Consumer) Makes the profiles of a record that arrives in pieces}, with an executor that shares
     * out the points of each block.
     *
     * @throws IllegalArgumentException if there are more than 10,000 points; {@link #select} makes them in groups
     */
    public Feed<TimeSeries, List<Notice>> feed(Consumer<TimeSeriesTable> blocks, Execution execution) {
        plan.requireTable();
        Objects.requireNonNull(blocks, "blocks");
        Execution quiet = Tasks.quiet(execution);
        return CheckedFeed.of(sky == null ? null : sky.site(), order -> startFeed(order, blocks, quiet));
    }

    @Override
    public String toString() {
        return "ProfileGenerator[" + ids().size() + " points, " + schedule + ", seed " + seed + "]";
    }

    private List<Notice> notices(RecordCheck check, TimeSeries grid, Instant last) {
        return Notices.join(
                (sky == null ? check : check.withSite(sky.site()).asIrradiance()).notices(),
                Footprints.notices(all.layout(), schedule),
                RecordDoubts.scheduleMiss(schedule, grid.start(), last),
                all.coarseStep(schedule, grid.step()));
    }

    private CheckedFeed.Work<List<Notice>> startFeed(
            FeedOrder order, Consumer<TimeSeriesTable> blocks, Execution execution) {
        TimeSeries first = order.first();
        Consumer<List<TimeSeries>> sink =
                block -> blocks.accept(plan.table(block, first.unit().orElse("")));
        Windows windows =
                Windows.each(plan.shape(first.step()), window -> plan.make(window, plan.blockRows(), execution, sink));
        return new CheckedFeed.Work<>(windows, check -> {
            order.requireValues("the record");
            List<Notice> notices = notices(check.requireSite(), first, order.lastTime());
            windows.finish();
            return Notices.logged(ProfileGenerator.class, notices);
        });
    }
}
