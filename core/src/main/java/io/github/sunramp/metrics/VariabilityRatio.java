package io.github.sunramp.metrics;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Descriptions;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.metrics.internal.quality.CommonSamples;
import io.github.sunramp.metrics.internal.quality.DaylightLoss;
import io.github.sunramp.metrics.internal.quality.InputNotices;
import io.github.sunramp.metrics.internal.ramps.RampSpread;
import io.github.sunramp.metrics.internal.wavelet.LevelSums;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.SameUnit;
import io.github.sunramp.series.internal.Tasks;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How much averaging over sites reduces variability, by timescale: the {@linkplain FluctuationPowerIndex fluctuation
 * power index} of one site over that of the sites' mean (Lave, Kleissl and Arias-Castro, §4.4). It is near N for N
 * independent sites and near 1 for sites that move together. Immutable and thread-safe.
 *
 * <p>Both indices rest on the same windows: those in which no series has a gap.
 */
public final class VariabilityRatio {
    private final Duration step;
    private final LevelSums sites;
    private final FluctuationPowerIndex mean;
    private final double flat;
    private final Notices notices;

    /** The mean is made again if the notices are asked for, so that the result need not keep it. */
    private VariabilityRatio(
            List<TimeSeries> sites,
            Supplier<TimeSeries> makeMean,
            int levels,
            Execution execution,
            Supplier<List<Notice>> ofRecords) {
        TimeSeries mean = makeMean.get();
        boolean complete = mean.missingCount() == 0;
        double parts = sites.size() + 1;
        this.step = mean.step();
        LevelSums ofMean =
                LevelSums.of(Grids.requireValues("the mean", mean), levels, Tasks.stage(execution, 0, 1 / parts));
        this.mean = new FluctuationPowerIndex(
                step,
                mean.size(),
                ofMean,
                () -> complete ? List.of() : DaylightLoss.of(makeMean.get(), LevelSums.needs(step, levels)));
        List<LevelSums> each = new ArrayList<>();
        Tasks.run(
                Tasks.stage(execution, 1 / parts, 1),
                sites.size(),
                i -> LevelSums.of(CommonSamples.of(sites.get(i), mean), levels, Execution.onCallerThread()),
                each::add);
        this.sites = each.stream().reduce(LevelSums::plus).orElseThrow();
        this.flat = Math.pow(RampSpread.ROUNDING * Math.max(Math.abs(mean.min()), Math.abs(mean.max())), 2);
        this.notices = Notices.deferred(
                VariabilityRatio.class, () -> Notices.join(ofRecords.get(), this.mean.notices(), flatness()));
    }

    /**
     * The ratio of one site to a mean of sites, on the same grid and in the same unit, at levels 1 to 12.
     *
     * @throws IllegalArgumentException if the grids or stated units differ, or the series have no 4 samples in a row in common
     */
    public static VariabilityRatio of(TimeSeries site, TimeSeries mean) {
        return of(site, mean, LevelSums.DEFAULT_LEVELS);
    }

    /**
     * The ratio of one site to a mean of sites, in the same unit, at levels 1 to {@code levels}, up to 22.
     *
     * @throws IllegalArgumentException if the grids or stated units differ, the levels are not from 1 to 22, or the series have no 4
     *     samples in a row in common
     */
    public static VariabilityRatio of(TimeSeries site, TimeSeries mean, int levels) {
        Grids.requireSame(site, mean);
        SameUnit.require(site, mean);
        Grids.requireValues("the site", site);
        return new VariabilityRatio(
                List.of(site),
                () -> CommonSamples.of(mean, site),
                levels,
                Execution.onCallerThread(),
                () -> Notices.join(InputNotices.about("the site", site), InputNotices.about("the mean", mean)));
    }

    /**
     * The ratio of a network at levels 1 to 12: the mean of its columns' indices over the index of their mean.
     *
     * @throws IllegalArgumentException if the columns have no 4 samples in a row in common
     */
    public static VariabilityRatio of(TimeSeriesTable network) {
        return of(network, LevelSums.DEFAULT_LEVELS, Execution.onCallerThread());
    }

    /**
     * The ratio of a network at levels 1 to {@code levels}, up to 22, with an executor or a progress listener.
     *
     * @throws IllegalArgumentException if the levels are not from 1 to 22, or the columns have no 4 samples in a row in
     *     common
     */
    public static VariabilityRatio of(TimeSeriesTable network, int levels, Execution execution) {
        return new VariabilityRatio(
                network.names().stream().map(network::column).toList(),
                () -> meanOf(network),
                levels,
                execution,
                () -> InputNotices.ofColumns(network));
    }

    /** The timescales that have a ratio, shortest first. */
    public List<Duration> timescales() {
        return mean.timescales();
    }

    /**
     * The ratio at one of the {@link #timescales()}; NaN or infinite, with a warning, if the mean is flat there.
     *
     * @throws IllegalArgumentException unless the timescale is one of the {@link #timescales()}
     */
    public double at(Duration timescale) {
        double ofMean = beyondRounding(mean.at(timescale));
        return beyondRounding(sites.meanPower(FluctuationPowerIndex.levelOf(timescale, step))) / ofMean;
    }

    /**
     * The relative output variability, 1/√ratio: the mean's standard deviation as a share of one site's (§4.5).
     *
     * @throws IllegalArgumentException unless the timescale is one of the {@link #timescales()}
     */
    public double relativeVariability(Duration timescale) {
        return 1 / Math.sqrt(at(timescale));
    }

    /**
     * The number of windows that the ratio at a timescale rests on.
     *
     * @throws IllegalArgumentException unless the timescale is that of a level that was asked for
     */
    public long count(Duration timescale) {
        return mean.count(timescale);
    }

    /** Reasons to doubt the results, and the levels that have none. The first call checks each series. */
    public List<Notice> notices() {
        return notices.list();
    }

    /** The sentences of the {@link #notices()}. */
    public List<String> warnings() {
        return Notices.sentences(notices());
    }

    /** Equal results have the same figures; their notices do not count. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof VariabilityRatio that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return timescales().stream()
                .map(timescale -> Checks.text("%s %.4g", timescale, at(timescale)))
                .collect(Collectors.joining(", ", "VariabilityRatio[", ", " + Descriptions.checksum(parts()) + "]"));
    }

    private List<?> parts() {
        return List.of(
                timescales(),
                timescales().stream().map(this::at).toList(),
                timescales().stream().map(this::count).toList());
    }

    private static TimeSeries meanOf(TimeSeriesTable network) {
        TimeSeries mean = network.mean();
        if (mean.presentCount() == 0) {
            throw Refusals.of(
                    "no-common-samples",
                    "at no time do all {columns} columns have a value",
                    "drop those with gaps by `completeColumns` or `select`",
                    network.names().size());
        }
        return mean;
    }

    /** Takes an index as 0 where it is only rounding, as that of a straight line is. */
    private double beyondRounding(double index) {
        return index <= flat ? 0 : index;
    }

    private List<Notice> flatness() {
        return timescales().stream()
                .filter(timescale -> beyondRounding(mean.at(timescale)) == 0)
                .limit(1)
                .map(timescale -> Notice.of(
                        "mean-never-varies",
                        "the mean of the sites does not fluctuate at timescale {timescale}, so the ratio there is not a finite number",
                        "choose a period with clouds",
                        timescale))
                .toList();
    }
}
