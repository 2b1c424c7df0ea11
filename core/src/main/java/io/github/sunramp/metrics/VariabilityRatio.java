package io.github.sunramp.metrics;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Warnings;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
    private final List<String> warnings;

    private VariabilityRatio(List<TimeSeries> sites, TimeSeries mean, int levels, Execution execution) {
        double parts = sites.size() + 1;
        this.step = mean.step();
        this.mean = FluctuationPowerIndex.of(mean, levels, Tasks.stage(execution, 0, 1 / parts));
        List<LevelSums> each = new ArrayList<>();
        Tasks.run(
                Tasks.stage(execution, 1 / parts, 1),
                sites.size(),
                i -> LevelSums.of(CommonSamples.of(sites.get(i), mean), levels, Execution.onCallerThread()),
                each::add);
        this.sites = each.stream().reduce(LevelSums::plus).orElseThrow();
        List<String> flat = timescales().stream()
                .filter(timescale -> this.mean.at(timescale) == 0)
                .limit(1)
                .map(timescale -> "the mean of the sites does not fluctuate at timescale " + timescale
                        + ", so the ratio there is not a finite number")
                .toList();
        this.warnings = Stream.concat(
                        this.mean.warnings().stream(), Warnings.logged(VariabilityRatio.class, flat).stream())
                .toList();
    }

    /** The ratio of one site to a mean of sites, on the same grid and in the same unit, at levels 1 to 12. */
    public static VariabilityRatio of(TimeSeries site, TimeSeries mean) {
        return of(site, mean, LevelSums.DEFAULT_LEVELS);
    }

    /** The same at levels 1 to {@code levels}. */
    public static VariabilityRatio of(TimeSeries site, TimeSeries mean, int levels) {
        Grids.requireSame(site, mean);
        Grids.requireValues("the site", site);
        return new VariabilityRatio(List.of(site), CommonSamples.of(mean, site), levels, Execution.onCallerThread());
    }

    /** The ratio of a network at levels 1 to 12: the mean of its columns' indices over the index of their mean. */
    public static VariabilityRatio of(TimeSeriesTable network) {
        return of(network, LevelSums.DEFAULT_LEVELS, Execution.onCallerThread());
    }

    /** The same at levels 1 to {@code levels}, with an executor or a progress listener. */
    public static VariabilityRatio of(TimeSeriesTable network, int levels, Execution execution) {
        TimeSeries mean = network.mean();
        if (mean.presentCount() == 0) {
            throw Checks.refusal(
                    "at no time do all %d columns have a value; drop those with gaps by completeColumns or select",
                    network.names().size());
        }
        return new VariabilityRatio(
                network.names().stream().map(network::column).toList(), mean, levels, execution);
    }

    /** The timescales that have a ratio, shortest first. */
    public List<Duration> timescales() {
        return mean.timescales();
    }

    /** The ratio at one of the {@link #timescales()}; NaN or infinite, with a warning, if the mean is flat there. */
    public double at(Duration timescale) {
        double ofMean = mean.at(timescale);
        return sites.meanPower(FluctuationPowerIndex.levelOf(timescale, step)) / ofMean;
    }

    /** The relative output variability, 1/√ratio: the mean's standard deviation as a share of one site's (§4.5). */
    public double relativeVariability(Duration timescale) {
        return 1 / Math.sqrt(at(timescale));
    }

    /** The number of windows that the ratio at a timescale rests on. */
    public long count(Duration timescale) {
        return mean.count(timescale);
    }

    /** Reasons to doubt the results, and the levels that have none. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return timescales().stream()
                .map(timescale -> Checks.text("%s %.4g", timescale, at(timescale)))
                .collect(Collectors.joining(", ", "VariabilityRatio[", "]"));
    }
}
