package io.github.sunramp.plant;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Descriptions;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.plant.internal.wind.SpeedUnit;
import io.github.sunramp.plant.internal.wind.WindColumn;
import io.github.sunramp.plant.internal.wind.WindRecord;
import io.github.sunramp.plant.internal.wind.WindTable;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.Grids;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Cloud motion that changes with time, by day or by hour. Each motion holds from its start until the next one's; the
 * first also holds before its start. Models fade from one to the next over ten minutes, or less where changes come
 * sooner, so that a change makes no jump. Immutable.
 *
 * <p>With one sensor, take the motion from the wind at cloud height, as a weather model or a reanalysis gives it: see
 * {@link #ofWinds(TimeSeriesTable)}. Then read the {@link #notes()} and the {@link #notices()}.
 */
public final class CloudSchedule {
    private final SortedMap<Instant, CloudMotion> motions;

    private final List<Notice> assumptions;
    private final List<Notice> notices;

    private CloudSchedule(Map<Instant, CloudMotion> motions, List<Notice> assumptions, List<Notice> notices) {
        if (motions.isEmpty()) {
            throw Refusals.of("cloud-schedule-empty", "the cloud schedule is empty", "give at least one motion");
        }
        this.motions = Collections.unmodifiableSortedMap(new TreeMap<>(Map.copyOf(motions)));
        this.assumptions = List.copyOf(assumptions);
        this.notices = Notices.logged(CloudSchedule.class, notices);
    }

    /**
     * A schedule of motions, each under the instant from which it holds.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static CloudSchedule of(Map<Instant, CloudMotion> motionsByStart) {
        return new CloudSchedule(motionsByStart, List.of(), List.of());
    }

    /** One motion at all times. */
    public static CloudSchedule ofConstant(CloudMotion motion) {
        return of(Map.of(Instant.EPOCH, motion));
    }

    /**
     * A schedule from a series of cloud speeds, in m/s unless its {@link TimeSeries#unit()} is another unit of speed.
     * Over a gap, the speed before it holds.
     *
     * @throws IllegalArgumentException if there is no speed, or one is not above 0; {@link #ofWindsFrom} takes calms
     */
    public static CloudSchedule ofSpeeds(TimeSeries speeds) {
        Grids.requireValues("the cloud speeds", speeds);
        double factor = speeds.unit()
                .flatMap(SpeedUnit::of)
                .map(SpeedUnit::metersPerSecond)
                .orElse(1.0);
        Map<Instant, CloudMotion> motions = new HashMap<>();
        for (int i = 0; i < speeds.size(); i++) {
            if (!Double.isNaN(speeds.value(i))) {
                Instant start = WindRecord.start(speeds, i);
                motions.put(
                        start,
                        CloudMotion.ofSpeed(
                                Checks.positive("the cloud speed in m/s at " + start, factor * speeds.value(i))));
            }
        }
        return of(motions);
    }

    /**
     * A schedule from a weather service's table, whose columns are told by their names and units.
     *
     * <ul>
     *   <li>A speed, such as {@code wind_speed_850hPa}, {@code wspd}, {@code sknt} or KNMI's {@code FH}, in m/s, km/h,
     *       knots or mph, as its unit or else its name says.
     *   <li>Perhaps a direction at that height in degrees: where the wind comes <em>from</em>, as in {@code
     *       wind_direction_850hPa}, {@code drct} or {@code DD}, unless the name says "toward".
     *   <li>Or the eastward and northward components, such as ERA5's {@code u} and {@code v}.
     *   <li>Or {@code speed_m_s} and perhaps {@code toward_deg}, which are the clouds' own motion.
     * </ul>
     *
     * <p>Of several heights, the pressure level nearest 850 hPa is taken, or else the highest. Over a gap, the motion
     * before it holds. A wind under 1 m/s counts as 1 m/s in no direction, and a direction over 360 as unknown. To choose
     * the columns, {@linkplain TimeSeriesTable#select select} them first.
     *
     * @throws IllegalArgumentException if the columns, the unit or the sense of the direction cannot be told, or a speed
     *     is negative or over 150 m/s
     */
    public static CloudSchedule ofWinds(TimeSeriesTable weather) {
        return from(new WindTable(weather).atCloudHeight());
    }

    /**
     * A schedule from one pressure level of a table that {@link #ofWinds(TimeSeriesTable)} can read.
     *
     * @param levelHpa such as 700, for a high site or middle clouds
     * @throws IllegalArgumentException if the table has no wind at that level, or cannot be read
     */
    public static CloudSchedule ofWindsAt(TimeSeriesTable weather, double levelHpa) {
        return from(new WindTable(weather).atLevel(levelHpa));
    }

    /**
     * A schedule from a wind's speed and the direction that it comes from, on one grid.
     *
     * @param speeds with a unit of m/s, km/h, knots or mph, from {@link TimeSeries#withUnit} or in its name
     * @param fromDegrees where the wind comes <em>from</em>, clockwise from north: a west wind is 270
     * @throws IllegalArgumentException if the grids differ, the unit cannot be told, or a speed is negative or over 150 m/s
     */
    public static CloudSchedule ofWindsFrom(TimeSeries speeds, TimeSeries fromDegrees) {
        return from(WindRecord.ofSpeeds(WindColumn.of(speeds, "speed"), WindColumn.of(fromDegrees, "direction"), true));
    }

    /**
     * A schedule from a wind's speed and the direction that it blows toward, on one grid.
     *
     * @param speeds with a unit of m/s, km/h, knots or mph, from {@link TimeSeries#withUnit} or in its name
     * @param towardDegrees where the wind blows <em>to</em>, clockwise from north: a west wind is 90
     * @throws IllegalArgumentException if the grids differ, the unit cannot be told, or a speed is negative or over 150 m/s
     */
    public static CloudSchedule ofWindsToward(TimeSeries speeds, TimeSeries towardDegrees) {
        return from(
                WindRecord.ofSpeeds(WindColumn.of(speeds, "speed"), WindColumn.of(towardDegrees, "direction"), false));
    }

    /**
     * A schedule from a wind's components, u and v, on one grid. They are in m/s unless their units or names say otherwise.
     *
     * @throws IllegalArgumentException if the grids differ, a unit is not one of speed, or a speed is over 150 m/s
     */
    public static CloudSchedule ofWindComponents(TimeSeries eastward, TimeSeries northward) {
        return from(WindRecord.ofComponents(WindColumn.of(eastward, "u"), WindColumn.of(northward, "v")));
    }

    /** How winds were read: the columns, the unit and the sense of the direction. Empty if no winds were read. */
    public List<Notice> notes() {
        return assumptions;
    }

    /** Reasons to doubt that the winds are the clouds' motion: a height near the ground, calms, or long gaps. */
    public List<Notice> notices() {
        return notices;
    }

    /** The sentences of the {@link #notices()}. */
    public List<String> warnings() {
        return Notices.sentences(notices);
    }

    /** The motions, each under the instant from which it holds. */
    public SortedMap<Instant, CloudMotion> motions() {
        return motions;
    }

    /** Equal schedules have the same motions from the same instants; their notes and notices do not count. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CloudSchedule that && motions.equals(that.motions);
    }

    @Override
    public int hashCode() {
        return motions.hashCode();
    }

    @Override
    public String toString() {
        Instant start = motions.firstKey();
        String first = motions.values().iterator().next().describe();
        if (motions.size() == 1) {
            return "CloudSchedule[" + first + (start.equals(Instant.EPOCH) ? "" : ", given for " + start) + "]";
        }
        return Checks.text(
                "CloudSchedule[%d motions from %s, the first %s, %s]",
                motions.size(), start, first, Descriptions.checksum(List.of(motions)));
    }

    private static CloudSchedule from(WindRecord winds) {
        return new CloudSchedule(winds.motions(), winds.assumptions(), winds.notices());
    }
}
