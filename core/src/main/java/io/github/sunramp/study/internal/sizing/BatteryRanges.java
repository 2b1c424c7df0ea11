package io.github.sunramp.study.internal.sizing;

import io.github.sunramp.Notice;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The low and the high power of each row of a table of batteries, over all the cloud speeds that were tried. */
public final class BatteryRanges {
    private final double[] lowKw;
    private final double[] highKw;

    /** For so many rows. */
    public BatteryRanges(int rows) {
        lowKw = new double[rows];
        highKw = new double[rows];
        Arrays.fill(lowKw, Double.POSITIVE_INFINITY);
    }

    /** Widens a row's range to hold that of one speed. Where no battery complies, the range has no top. */
    public void include(int row, OptionalDouble powerKw, double fullSunKw, Optional<Duration> downscaledFrom) {
        if (powerKw.isEmpty()) {
            highKw[row] = Double.POSITIVE_INFINITY;
            return;
        }
        Estimate size = Estimate.ofBattery(powerKw.getAsDouble(), fullSunKw, downscaledFrom);
        lowKw[row] = Math.min(lowKw[row], SizeError.BATTERY_POWER.low(size));
        highKw[row] = Math.max(highKw[row], SizeError.BATTERY_POWER.high(size));
    }

    /** Empty if no battery complies at any speed. */
    public OptionalDouble lowKw(int row) {
        return finite(lowKw[row]);
    }

    /** Empty if no battery complies at one of the speeds. */
    public OptionalDouble highKw(int row) {
        return finite(highKw[row]);
    }

    /** What the ranges mean, given the low and the high cloud speed if they span two. */
    public List<Notice> meaning(List<Double> speeds) {
        String odds = "the real plant's need lies between the low and the high power about 8 times in 10";
        String leftOut = "worse days than the record's, and faults of the sensor or the plant";
        return List.of(
                speeds.isEmpty()
                        ? Notice.of(
                                "battery-range-meaning",
                                odds + "; that leaves out " + leftOut
                                        + ", and a wrong cloud speed, which often counts most",
                                "span two speeds with `withCloudSpeedRange`")
                        : Notice.of(
                                "battery-range-spans-speeds",
                                "at any one cloud speed, " + odds
                                        + "; the range also spans {lowSpeed} to {highSpeed} m/s,"
                                        + " which is an assumption; it leaves out " + leftOut,
                                "the winds at cloud height, given with `ofWinds`, narrow it",
                                speeds.get(0),
                                speeds.get(1)));
    }

    private static OptionalDouble finite(double kw) {
        return Double.isFinite(kw) ? OptionalDouble.of(kw) : OptionalDouble.empty();
    }
}
