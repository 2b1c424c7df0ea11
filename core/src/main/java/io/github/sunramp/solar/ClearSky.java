package io.github.sunramp.solar;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.solar.internal.IndexFloor;
import io.github.sunramp.solar.internal.IneichenPerez;
import io.github.sunramp.solar.internal.Turbidity;
import io.github.sunramp.solar.internal.clear.TurbidityFit;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Global horizontal irradiance (GHI) under a cloudless sky, by Ineichen and Perez (2002), and the clear-sky index.
 * Immutable and thread-safe.
 *
 * <pre>GHI = cg1 · I0 · cos z · exp(−cg2 · AM · (fh1 + fh2 · (TL − 1)))</pre>
 *
 * <p>z is the apparent zenith, AM the Kasten–Young air mass at the site's pressure, I0 the irradiance above the
 * atmosphere and TL the Linke turbidity; cg1, cg2, fh1 and fh2 depend on the altitude. The enhancement term that some
 * implementations add is left out, because it makes a bump at the horizon.
 */
public final class ClearSky {
    private static final double DEFAULT_TURBIDITY = 3;
    private static final double HIGHEST_METERS = 4000;
    private static final Notice TOO_HIGH = Notice.of(
            "site-too-high",
            "above 4,000 m the clear-sky model can exceed the light above the atmosphere, so clearness reads low",
            "check that the altitude is in metres");

    private final Site site;
    private final Turbidity turbidity;
    private final List<Notice> notices;

    static {
        Turbidity.OF_SKY.grant(sky -> sky.turbidity);
    }

    private ClearSky(Site site, Turbidity turbidity) {
        this(site, turbidity, List.of());
    }

    private ClearSky(Site site, Turbidity turbidity, List<Notice> notices) {
        this.site = Objects.requireNonNull(site, "site");
        this.turbidity = turbidity;
        this.notices = site.altitude() <= HIGHEST_METERS
                ? notices
                : Stream.concat(Stream.of(TOO_HIGH), notices.stream()).toList();
    }

    /** The clear sky at a site, with a Linke turbidity of 3. */
    public static ClearSky at(Site site) {
        return new ClearSky(site, Turbidity.constant(DEFAULT_TURBIDITY));
    }

    /**
     * This sky with a constant Linke turbidity from 0.5 to 15: about 2 in clean dry air, 5 or more in haze.
     *
     * @throws IllegalArgumentException if the value is out of range
     */
    public ClearSky withLinkeTurbidity(double value) {
        return new ClearSky(site, Turbidity.constant(value));
    }

    /**
     * This sky with twelve turbidities, each holding at the middle of its month in UTC, interpolated between.
     *
     * @throws IllegalArgumentException unless there are twelve, each from 0.5 to 15
     */
    public ClearSky withMonthlyLinkeTurbidity(double... januaryToDecember) {
        return new ClearSky(site, Turbidity.monthly(januaryToDecember));
    }

    /**
     * This sky with the turbidity fitted to a record of GHI in W/m², at any step up to an hour.
     *
     * <p>Each day with 30 {@linkplain ClearPeriods clear} minutes while the sun is at 10° or more gives one value: the
     * median, weighted by irradiance, of the turbidities that reproduce its clear samples. A day with under 4 clear hours
     * is left out if its value is over 1.5 above that of the days within a month, since a smooth layer of cloud looks
     * like haze. Values are interpolated between days and held beyond the first and last. The fit also absorbs the
     * sensor's calibration error, so it describes the record more than the air.
     *
     * @throws IllegalArgumentException if the step is over an hour, or no day has such a clear period
     */
    public ClearSky withLinkeTurbidityFittedTo(TimeSeries ghi) {
        return withLinkeTurbidityFittedTo(ghi, Execution.onCallerThread());
    }

    /**
     * This sky with the {@linkplain #withLinkeTurbidityFittedTo(TimeSeries) turbidity fitted} to a record of GHI in
     * W/m², with an executor or a progress listener.
     *
     * @throws IllegalArgumentException if the step is over an hour, or no day has a long enough clear period
     */
    public ClearSky withLinkeTurbidityFittedTo(TimeSeries ghi, Execution execution) {
        TurbidityFit fit = TurbidityFit.of(site, ghi, execution);
        return new ClearSky(site, fit.turbidity(), Notices.logged(ClearSky.class, fit.notices()));
    }

    /**
     * Reasons to doubt this sky: a fitted turbidity that is implausible or rests on few clear periods, or a site over
     * 4,000 m high.
     */
    public List<String> warnings() {
        return Notices.sentences(notices);
    }

    /** The {@link #warnings()} as data. */
    public List<Notice> notices() {
        return notices;
    }

    /** The site whose sky this is. */
    public Site site() {
        return site;
    }

    /** The Linke turbidity at an instant. */
    public double linkeTurbidity(Instant time) {
        return turbidity.at(Grids.epochSeconds(time));
    }

    /**
     * Clear-sky GHI in W/m² on a series' grid, whose values are not used. Where the series holds interval means, so
     * does the result.
     */
    public TimeSeries ghi(TimeSeries grid) {
        return ghi(grid, Execution.onCallerThread());
    }

    /**
     * {@linkplain #ghi(TimeSeries) Clear-sky GHI} in W/m² on a series' grid, with an executor or a progress listener.
     */
    public TimeSeries ghi(TimeSeries grid, Execution execution) {
        return Chunks.map(grid, execution, part -> new IneichenPerez(site, turbidity).over(part));
    }

    /**
     * The clear-sky index: measured GHI in W/m² over the clear sky's. Where the clear sky is under 50 W/m², it is
     * 1 + (GHI − clear sky) / D with a D that levels off smoothly to 25 W/m². So it is finite at night, and a clear sky
     * gives 1 at any hour. Missing stays missing.
     */
    public TimeSeries toIndex(TimeSeries ghi) {
        return Chunks.map(ghi, Execution.onCallerThread(), part -> part.combine(ghi(part), IndexFloor::index));
    }

    /** GHI in W/m² from a clear-sky index: the inverse of {@link #toIndex}. */
    public TimeSeries fromIndex(TimeSeries index) {
        return Chunks.map(index, Execution.onCallerThread(), part -> part.combine(ghi(part), IndexFloor::value));
    }

    @Override
    public String toString() {
        return "ClearSky[" + site + "]";
    }
}
