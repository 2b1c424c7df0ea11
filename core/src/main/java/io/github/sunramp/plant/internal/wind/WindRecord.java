package io.github.sunramp.plant.internal.wind;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One wind's columns as cloud motions, with what was assumed and what is in doubt. */
public final class WindRecord {
    /** Clouds grow and fade even in a calm, and the models need a speed above 0. */
    private static final double CALM_M_S = 1;

    private static final double FASTEST_M_S = 150;
    private static final double LOWEST_CLOUD_M = 300;
    private static final double LOWEST_CLOUD_HPA = 975;
    private static final Duration LONG_GAP = Duration.ofDays(1);

    private final NavigableMap<Instant, CloudMotion> motions = new TreeMap<>();
    private final List<Notice> assumptions = new ArrayList<>();
    private final List<Notice> notices = new ArrayList<>();
    private final WindColumn speed;
    private int calms;

    private WindRecord(WindColumn speed) {
        this.speed = speed;
        Grids.requireValues("the wind speeds", speed.series());
    }

    /** A speed, and perhaps the direction that the wind comes from or blows toward. */
    public static WindRecord ofSpeeds(WindColumn speed, @Nullable WindColumn direction, boolean from) {
        WindRecord record = new WindRecord(speed);
        SpeedUnit unit = speed.unit().orElseGet(() -> customaryUnit(speed));
        if (direction != null) {
            Grids.requireSame(speed.series(), direction.series());
            requireDegrees(direction);
        }
        boolean own = speed.isOfClouds() && !from;
        for (int i = 0; i < speed.series().size(); i++) {
            double degrees = direction == null ? Double.NaN : direction.series().value(i);
            // Services write 990 or 999 for a wind that varies.
            boolean known = own || Math.abs(degrees) <= 360;
            record.add(
                    i,
                    unit.metersPerSecond() * speed.series().value(i),
                    known ? degrees + (from ? 180 : 0) : Double.NaN);
        }
        if (!own || unit != SpeedUnit.METERS_PER_SECOND) {
            record.assumptions.add(reading(speed, unit, direction, from));
        }
        return record.finished();
    }

    /** The eastward and northward components. */
    public static WindRecord ofComponents(WindColumn eastward, WindColumn northward) {
        Grids.requireSame(eastward.series(), northward.series());
        WindRecord record = new WindRecord(eastward);
        SpeedUnit eastUnit = componentUnit(eastward, northward);
        SpeedUnit northUnit = componentUnit(northward, eastward);
        for (int i = 0; i < eastward.series().size(); i++) {
            double east = eastUnit.metersPerSecond() * eastward.series().value(i);
            double north = northUnit.metersPerSecond() * northward.series().value(i);
            record.add(i, Math.hypot(east, north), Math.toDegrees(Math.atan2(east, north)));
        }
        record.assumptions.add(Notice.of(
                "wind-components-read",
                "clouds are taken to move with the wind whose eastward and northward components are {eastward} and {northward}, in {unit}",
                "",
                eastward.name(),
                northward.name(),
                eastUnit.symbol()));
        return record.finished();
    }

    /** The instant from which a sample holds. */
    public static Instant start(TimeSeries series, int index) {
        return series.stamp() == Stamp.INTERVAL_END ? series.time(index).minus(series.step()) : series.time(index);
    }

    /** Each motion under the instant from which it holds. */
    public Map<Instant, CloudMotion> motions() {
        return motions;
    }

    /** How the columns were read. */
    public List<Notice> assumptions() {
        return assumptions;
    }

    /** Reasons for doubt. */
    public List<Notice> notices() {
        return notices;
    }

    private void add(int index, double metersPerSecond, double toward) {
        if (Double.isNaN(metersPerSecond)) {
            return;
        }
        Instant start = start(speed.series(), index);
        if (metersPerSecond < 0 || metersPerSecond > FASTEST_M_S) {
            throw Refusals.of(
                    "wind-speed-impossible",
                    "{column} gives a speed of {speed} m/s at {time}",
                    "give speeds from 0 to {most} m/s: check the unit, and leave missing values empty",
                    speed.name(),
                    metersPerSecond,
                    start,
                    FASTEST_M_S);
        }
        if (speed.isOfClouds() ? metersPerSecond == 0 : metersPerSecond < CALM_M_S) {
            calms++;
            motions.put(start, CloudMotion.ofSpeed(CALM_M_S));
        } else {
            motions.put(
                    start,
                    Double.isNaN(toward)
                            ? CloudMotion.ofSpeed(metersPerSecond)
                            : CloudMotion.of(metersPerSecond, toward));
        }
    }

    private WindRecord finished() {
        if (!speed.isOfClouds()) {
            warnOfHeight();
            warnOfGaps();
        }
        if (calms > 0) {
            notices.add(Notice.of(
                    "wind-calm",
                    "{calms} of {count} winds are calm and count as {speed} m/s, which gives the plant small ramps",
                    "check those times with a higher speed",
                    calms,
                    motions.size(),
                    CALM_M_S));
        }
        return this;
    }

    private void warnOfHeight() {
        WindColumn.Height height = speed.height();
        String problem =
                ": clouds often move twice as fast as the wind near the ground, so ramps and storage come out too small";
        String remedy = "use the wind at cloud height, such as 850 hPa, from a weather model or a reanalysis";
        if (height.hpa() >= LOWEST_CLOUD_HPA) {
            notices.add(Notice.of(
                    "wind-near-ground",
                    "{column} is the wind at {levelHpa} hPa" + problem,
                    remedy,
                    speed.name(),
                    height.hpa()));
        } else if (height.meters() > 0 && height.meters() < LOWEST_CLOUD_M) {
            notices.add(Notice.of(
                    "wind-near-ground",
                    "{column} is the wind at {heightMeters} m" + problem,
                    remedy,
                    speed.name(),
                    height.meters()));
        } else if (height.hpa() == 0 && height.meters() == 0) {
            notices.add(Notice.of(
                    "wind-height-unknown",
                    "{column} names no height, and stations measure at 10 m" + problem,
                    "make sure that it is the wind at cloud height, such as 850 hPa",
                    speed.name()));
        }
    }

    private void warnOfGaps() {
        for (Instant time : motions.keySet()) {
            Instant next = motions.higherKey(time);
            if (next != null
                    && Duration.between(time, next).minus(speed.series().step()).compareTo(LONG_GAP) >= 0) {
                notices.add(Notice.of(
                        "wind-gap",
                        "there is no wind between {start} and {end}, so the first holds throughout",
                        "give winds for those days",
                        time,
                        next));
                return;
            }
        }
    }

    private static Notice reading(WindColumn speed, SpeedUnit unit, @Nullable WindColumn direction, boolean from) {
        String start = "clouds are taken to move at the speed {column}, in {unit}, ";
        if (direction == null) {
            return Notice.of("wind-speed-read", start + "in no known direction", "", speed.name(), unit.symbol());
        }
        return from
                ? Notice.of(
                        "wind-from-read",
                        start + "and to come from the direction {direction}",
                        "",
                        speed.name(),
                        unit.symbol(),
                        direction.name())
                : Notice.of(
                        "wind-toward-read",
                        start + "toward the direction {direction}",
                        "",
                        speed.name(),
                        unit.symbol(),
                        direction.name());
    }

    /** Only names that one service alone uses have a customary unit: {@code wspd} and {@code FF} come in several. */
    private static SpeedUnit customaryUnit(WindColumn speed) {
        if (speed.series().unit().isEmpty() && speed.isCalled("fh", "fg", "sped")) {
            return speed.isCalled("sped") ? SpeedUnit.MILES_PER_HOUR : SpeedUnit.TENTHS_OF_METERS_PER_SECOND;
        }
        throw unknownUnit(speed);
    }

    /** Models and reanalyses give components in m/s. */
    private static SpeedUnit componentUnit(WindColumn component, WindColumn other) {
        if (component.series().unit().isPresent()) {
            return component.unit().orElseThrow(() -> unknownUnit(component));
        }
        return component.unit().or(other::unit).orElse(SpeedUnit.METERS_PER_SECOND);
    }

    private static IllegalArgumentException unknownUnit(WindColumn speed) {
        return Refusals.of(
                "wind-unit-unknown",
                "neither the name nor the unit of {column} says m/s, km/h, knots or mph",
                "give its unit with `withUnit`",
                speed.name());
    }

    private static void requireDegrees(WindColumn direction) {
        String words = WindColumn.words(
                direction.name() + " " + direction.series().unit().orElse(""));
        if (words.matches(".*\\b(rad|radians?|(10 s|tens)( of)? deg\\w*)\\b.*")) {
            throw Refusals.of(
                    "wind-direction-not-degrees",
                    "{column} is not in degrees",
                    "convert it to degrees clockwise from north",
                    direction.name());
        }
    }
}
