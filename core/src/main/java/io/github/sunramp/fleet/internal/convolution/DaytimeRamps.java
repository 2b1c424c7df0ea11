package io.github.sunramp.fleet.internal.convolution;

import io.github.sunramp.Notice;
import io.github.sunramp.fleet.internal.FleetLimits;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Heap;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.internal.fourier.RealFft;
import io.github.sunramp.internal.statistics.Quantiles;
import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.metrics.internal.quality.InputNotices;
import io.github.sunramp.metrics.internal.ramps.Ramps;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** The sizes of a plant's measured daytime ramps, in percent of its capacity. Immutable. */
public final class DaytimeRamps implements SymmetricDistribution {
    /** Meters and sensors are never quite at zero at night. */
    private static final double NIGHT_SHARE = 0.005;

    /** Sizes are rounded to this many parts of the largest, which makes the characteristic function periodic. */
    private static final int LATTICE = 4096;

    /** Samples in one period of the characteristic function: 32 for each of its shortest waves. */
    private static final int TABLE = 32 * LATTICE;

    private final double[] sorted;
    private final double capacity;
    private final Ramps lagged;

    public DaytimeRamps(TimeSeries power, double capacity, Duration timescale) {
        Checks.positive("the capacity", capacity);
        this.lagged = Ramps.of(Grids.requireValues("the power", power), timescale, RampKind.LAGGED);
        lagged.requireCount(lagged.spread().count(), 2);

        this.capacity = capacity;

        this.sorted = daytimeSizes(lagged, capacity);
        if (sorted.length == 0 || sorted[sorted.length - 1] == 0) {
            throw Refusals.of(
                    "no-daytime-ramps",
                    "the power, which peaks at {peak}, never changes while over 0.5% of the capacity {capacity}",
                    "give a daytime record, and both in the same unit",
                    power.max(),
                    capacity);
        }
    }

    public Duration timescale() {
        return lagged.definition().timescale();
    }

    /** Reasons to doubt the ramps. Takes a pass over the record. */
    public List<Notice> notices() {
        TimeSeries power = lagged.series();
        List<Notice> found = new ArrayList<>(
                InputNotices.of(power, List.of(lagged.definition().need())));
        found.addAll(InputNotices.ofCapacity("the power", power, capacity));
        if (sorted.length * FleetLimits.DAILY_MAXIMUM < 1) {
            found.add(Notice.of(
                    "few-daytime-ramps",
                    "{count} daytime ramps are too few to show a fluctuation that comes once in 400",
                    "give a whole day at a finer step; `Downscaler` makes one from coarse data",
                    sorted.length));
        }
        if (Duration.between(power.start(), power.time(power.size() - 1)).compareTo(Duration.ofHours(25)) > 0) {
            found.add(Notice.of(
                    "longer-than-a-day",
                    "the record is longer than a day, so calm days dilute the variable ones",
                    "take the worst day from `byDay`"));
        }
        if (timescale().compareTo(Duration.ofMinutes(10)) > 0) {
            found.add(Notice.of(
                    "timescale-beyond-independence",
                    "the timescale is {timescale}, but plants were found to be independent only up to ten minutes, so a fleet may fluctuate more",
                    "",
                    timescale()));
        }
        return found;
    }

    /** Eq. 10 by maximum likelihood; empty if under two ramps exceed the threshold. */
    public Optional<ExponentialTails> fit(double threshold) {
        return countAbove(threshold) < 2 ? Optional.empty() : Optional.of(describe(threshold));
    }

    /** The figures of Eq. 10, however few ramps exceed the threshold. The decay is NaN if none does. */
    public ExponentialTails describe(double threshold) {
        double meanExcess = Arrays.stream(sorted, count() - countAbove(threshold), count())
                .map(size -> size - threshold)
                .average()
                .orElse(Double.NaN);
        return new ExponentialTails(exceedance(threshold), 1 / meanExcess, threshold);
    }

    public int count() {
        return sorted.length;
    }

    public int countAbove(double size) {
        return (int) Arrays.stream(sorted).filter(value -> value > size).count();
    }

    public double sizeExceededBy(double probability) {
        return Quantiles.of(sorted, 1 - probability);
    }

    @Override
    public double exceedance(double size) {
        return (double) countAbove(size) / count();
    }

    @Override
    public double variance() {
        return Arrays.stream(sorted).map(size -> size * size).sum() / count();
    }

    @Override
    public double reach() {
        return sorted[count() - 1];
    }

    /** Tabulates (1 − φ)/t² and not φ: a large fleet raises φ to a high power near t = 0, where 1 − φ must be precise. */
    @Override
    public DoubleUnaryOperator characteristic() {
        double cell = reach() / LATTICE;
        double spacing = 2 * Math.PI / (cell * TABLE);
        double[] spectrum = new double[TABLE];
        double squares = 0;
        for (double size : sorted) {
            int place = (int) Math.round(size / cell);
            spectrum[place] += 1.0 / count();
            squares += (double) place * place / count();
        }
        new RealFft(TABLE).forward(spectrum);
        // Entry i stands for i − 1 spacings, so that the cubic has a neighbour on each side.
        double[] table = new double[TABLE / 2 + 4];
        for (int i = 0; i < table.length; i++) {
            int k = Math.abs(i - 1);
            double phi = k == TABLE / 2 ? spectrum[1] : spectrum[2 * Math.min(k, TABLE - k)];
            table[i] = k == 0 ? squares * Math.pow(cell * spacing, 2) / 2 : (1 - phi) / ((double) k * k);
        }
        return t -> {
            double turn = (t / spacing) % TABLE;
            double place = Math.min(turn, TABLE - turn);
            return 1 - place * place * cubic(table, (int) place, place - (int) place);
        };
    }

    /** Lagrange's cubic through four entries from {@code first} on, a share of the way from the second to the third. */
    private static double cubic(double[] table, int first, double share) {
        double outer = (table[first + 3] * (share + 1) - table[first] * (share - 2)) * share * (share - 1) / 6;
        double inner = (table[first + 1] * (share - 1) - table[first + 2] * share) * (share + 1) * (share - 2) / 2;
        return outer + inner;
    }

    private static double[] daytimeSizes(Ramps lagged, double capacity) {
        Heap.require("the distribution of ramps", 16L * lagged.size());
        double[] sizes = new double[lagged.size()];
        int[] count = {0};
        lagged.forEachBlock((from, ramps, starts, length) -> {
            for (int i = 0; i < length; i++) {
                // A missing ramp makes the maximum NaN, which fails the comparison.
                if (Math.max(starts[i], starts[i] + ramps[i]) >= NIGHT_SHARE * capacity) {
                    sizes[count[0]++] = 100 * Math.abs(ramps[i]) / capacity;
                }
            }
        });
        double[] kept = Arrays.copyOf(sizes, count[0]);
        Arrays.sort(kept);
        return kept;
    }
}
