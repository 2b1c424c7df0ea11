package io.github.sunramp.solar.internal;

import io.github.sunramp.solar.Site;
import java.time.Instant;
import java.time.LocalDate;
import java.util.function.Supplier;

/**
 * A cursor on the sun's path over a site. It evaluates SPA every 20 minutes and passes a cubic through the direction
 * vectors, which errs by under 0.0001°. The nodes are fixed in UTC, so a result does not depend on where a series
 * starts. Not thread-safe.
 */
public final class SunTrack {
    private static final int NODE_SECONDS = 1200;
    private static final int DAY_SECONDS = 86_400;

    private final SunDirections directions;
    private final double pressure;
    private final double[] eastNodes = new double[4];
    private final double[] northNodes = new double[4];
    private final double[] upNodes = new double[4];
    private final double[] direction = new double[3];
    private long node = Long.MIN_VALUE;
    private double nodeTime = Double.NEGATIVE_INFINITY;
    private long day = Long.MIN_VALUE;
    private double extraterrestrial;
    private double fraction;
    private double up;
    private double apparentUp;
    private double lift;

    /** A cursor that must be moved before it is read. */
    public SunTrack(Site site) {
        this(site, SunDirections.bySpa(site));
    }

    private SunTrack(Site site, SunDirections directions) {
        this.directions = directions;
        this.pressure = Atmosphere.pressure(site.altitude());
    }

    /** A cursor that evaluates SPA only once a day, for long records. It errs by under 0.0002°. */
    public static SunTrack byDailyOrbit(Site site) {
        return new SunTrack(site, new DailyOrbit(site));
    }

    /** Makes cursors like {@link #byDailyOrbit}'s that share their days, and have a year of them ready. Thread-safe. */
    public static Supplier<SunTrack> cursorsFrom(Site site, Instant start) {
        DailyOrbit orbit = DailyOrbit.forYearFrom(site, start);
        return () -> new SunTrack(site, orbit);
    }

    /** Moves to a time in seconds since 1970. Fastest in small steps forward. */
    public SunTrack moveTo(double epochSeconds) {
        if (!(epochSeconds >= nodeTime && epochSeconds < nodeTime + NODE_SECONDS)) {
            loadNodes((long) Math.floor(epochSeconds / NODE_SECONDS));
        }
        fraction = (epochSeconds - nodeTime) * (1.0 / NODE_SECONDS);
        refract();
        return this;
    }

    /** Moves to an instant by SPA itself, with no interpolation. */
    public SunTrack moveExactlyTo(Instant time) {
        node = Long.MIN_VALUE;
        nodeTime = Double.NEGATIVE_INFINITY;
        fraction = 0;
        setNode(1, directions.at(time));
        enterDay(Math.floorDiv(time.getEpochSecond(), DAY_SECONDS));
        refract();
        return this;
    }

    /** The cosine of the true zenith. */
    public double cosZenith() {
        return up;
    }

    /** The upward part of the apparent direction: the cosine of the apparent zenith. */
    public double up() {
        return apparentUp;
    }

    /** The eastward part of the apparent direction. */
    public double east() {
        return cubic(eastNodes) * shortening();
    }

    /** The northward part of the apparent direction. */
    public double north() {
        return cubic(northNodes) * shortening();
    }

    /** The irradiance above the atmosphere in W/m², for the UTC day. */
    public double extraterrestrial() {
        return extraterrestrial;
    }

    /** The true zenith in degrees. */
    public double zenith() {
        double east = cubic(eastNodes);
        double north = cubic(northNodes);
        return Math.toDegrees(Math.atan2(Math.sqrt(east * east + north * north), up));
    }

    /** The apparent zenith in degrees. */
    public double apparentZenith() {
        return zenith() - Math.toDegrees(lift);
    }

    /** Degrees clockwise from north. */
    public double azimuth() {
        return (Math.toDegrees(Math.atan2(cubic(eastNodes), cubic(northNodes))) + 360) % 360;
    }

    /** Refraction is under 0.011 rad, where two terms of the sine and cosine are enough. */
    private void refract() {
        up = Math.min(1, cubic(upNodes));
        if (up < Atmosphere.SUNSET) {
            lift = 0;
            apparentUp = up;
        } else {
            lift = Atmosphere.refraction(up, pressure);
            double square = lift * lift;
            apparentUp = Math.min(1, up * (1 - square / 2) + Math.sqrt(1 - up * up) * lift * (1 - square * (1.0 / 6)));
        }
    }

    /** The factor by which refraction shortens the level part of the direction. */
    private double shortening() {
        return lift <= 0 || up > 0.9999 ? 1 : Math.sqrt((1 - apparentUp * apparentUp) / (1 - up * up));
    }

    private double cubic(double[] nodes) {
        return cubic(nodes[0], nodes[1], nodes[2], nodes[3], fraction);
    }

    /** The cubic through values at −1, 0, 1 and 2. */
    static double cubic(double before, double start, double end, double after, double at) {
        double second = (before + end) / 2 - start;
        double third = (after - before) * (1.0 / 6) + (start - end) / 2;
        return start + at * (end - start - second - third + at * (second + at * third));
    }

    private void loadNodes(long next) {
        int kept = next > node && next < node + 4 ? (int) (node + 4 - next) : 0;
        System.arraycopy(eastNodes, 4 - kept, eastNodes, 0, kept);
        System.arraycopy(northNodes, 4 - kept, northNodes, 0, kept);
        System.arraycopy(upNodes, 4 - kept, upNodes, 0, kept);
        for (int slot = kept; slot < 4; slot++) {
            directions.at((next - 1 + slot) * NODE_SECONDS, direction);
            setNode(slot, direction);
        }
        node = next;
        nodeTime = (double) next * NODE_SECONDS;
        enterDay(Math.floorDiv(next * NODE_SECONDS, DAY_SECONDS));
    }

    private void setNode(int slot, double[] direction) {
        eastNodes[slot] = direction[0];
        northNodes[slot] = direction[1];
        upNodes[slot] = direction[2];
    }

    private void enterDay(long epochDay) {
        if (epochDay != day) {
            day = epochDay;
            extraterrestrial = spencer(epochDay);
        }
    }

    /** 1,366.1 W/m² times Spencer's (1971) factor for the Earth's distance from the sun. */
    private static double spencer(long epochDay) {
        double angle = 2 * Math.PI * (LocalDate.ofEpochDay(epochDay).getDayOfYear() - 1) / 365;
        return 1366.1
                * (1.00011
                        + 0.034221 * Math.cos(angle)
                        + 0.00128 * Math.sin(angle)
                        + 0.000719 * Math.cos(2 * angle)
                        + 0.000077 * Math.sin(2 * angle));
    }
}
