package io.github.sunramp.solar;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.solar.internal.clear.ShortDips;
import java.util.ArrayList;
import java.util.List;

/**
 * The cleaning of irradiance records in section 2 of Lave, Kleissl and Arias-Castro (2012). Nothing else in the library
 * applies it unasked. The paper's third step is {@link CrossCalibration}. For a logger's faults, see {@link RecordCheck}.
 */
public final class QualityControl {
    /** The elevation in degrees under which a pyranometer's cosine error matters. */
    private static final double LOW_SUN = 10;

    private QualityControl() {}

    /** {@link #maskLowSun(TimeSeries, Site, double) Masks} the times with the sun under 10°, as the paper does. */
    public static Correction maskLowSun(TimeSeries series, Site site) {
        return maskLowSun(series, site, LOW_SUN);
    }

    /**
     * Makes each sample missing at which the sun's apparent elevation is under a limit, night included. An interval
     * mean is judged at its middle.
     *
     * @param leastElevation in degrees, from 0 to 90
     * @throws IllegalArgumentException if the elevation is out of range
     */
    public static Correction maskLowSun(TimeSeries series, Site site, double leastElevation) {
        Checks.within("the least elevation of the sun in degrees", leastElevation, 0, 90);
        TimeSeries masked = Chunks.labelledLike(series, withoutLowSun(series, site, leastElevation));
        int count = masked.missingCount() - series.missingCount();
        return new Correction(
                masked,
                count,
                Notice.of(
                        "low-sun-masked",
                        "masked {count} of {present} samples, with the sun under {elevation} degrees",
                        "",
                        count,
                        series.presentCount(),
                        leastElevation));
    }

    /**
     * Removes dips of over 400 W/m² that last under 3 s in otherwise {@linkplain ClearPeriods clear periods}: the
     * shadows of birds and aircraft. Under clouds such a dip may be real, and stays. A straight line replaces the dip;
     * the paper adds noise to it, and we do not.
     *
     * @throws IllegalArgumentException if the step is 3 s or more, or the record is shorter than 10 minutes
     */
    public static Correction removeShortDips(TimeSeries ghi, ClearSky clearSky) {
        List<ShortDips.Dip> candidates = ShortDips.find(ghi);
        // A dip spoils the test of its own window, so clearness is judged with every candidate removed.
        ClearPeriods periods = ClearPeriods.of(ShortDips.bridge(ghi, candidates), clearSky);
        List<ShortDips.Dip> dips = candidates.stream()
                .filter(dip -> periods.isClear(dip.from() - 1) && periods.isClear(dip.to()))
                .toList();
        int count = dips.stream().mapToInt(dip -> dip.to() - dip.from()).sum();
        List<Object> values = new ArrayList<>(List.of(count, dips.size()));
        dips.stream().limit(1).forEach(dip -> values.add(ghi.time(dip.from())));
        values.add(candidates.size() - dips.size());
        String problem = "replaced {count} samples in {dips} short dips"
                + (dips.isEmpty() ? "" : ", the first at {first}") + "; left {left} outside clear periods";
        return new Correction(
                ShortDips.bridge(ghi, dips), count, Notice.of("short-dips-replaced", problem, "", values.toArray()));
    }

    private static TimeSeries withoutLowSun(TimeSeries series, Site site, double leastElevation) {
        return Chunks.map(
                series,
                Execution.onCallerThread(),
                part -> part.combine(
                        site.sunElevation(part),
                        (value, elevation) -> elevation < leastElevation ? Double.NaN : value));
    }
}
