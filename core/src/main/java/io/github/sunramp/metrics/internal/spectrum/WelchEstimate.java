package io.github.sunramp.metrics.internal.spectrum;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Heap;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.internal.fourier.WelchSums;
import io.github.sunramp.metrics.internal.quality.SampleNeed;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import java.time.Duration;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The half-overlapping segments of Welch's method over one series or two, less those that hold a gap. */
public final class WelchEstimate {
    private static final int SHORTEST = 4;

    /** The window, the transform's tables, the segments and the sums, with room for a length that is prime. */
    private static final long BYTES_PER_SAMPLE = 48L * Double.BYTES;

    private final int length;
    private final int possible;
    private final Duration segment;
    private final double stepSeconds;
    private final double windowPower;
    private final WelchSums sums;

    /** Refuses series that have fewer than {@code needed} complete segments. */
    public WelchEstimate(List<TimeSeries> series, Duration segment, int needed, Execution execution) {
        TimeSeries first = series.get(0);
        series.forEach(each -> Grids.requireSame(first, Grids.requireValues("the series", each)));
        this.segment = segment;
        this.length = Grids.steps("the segment", segment, first.step());
        if (length < SHORTEST) {
            throw Refusals.of(
                    "segment-too-short",
                    "the segment of {segment} has {steps} steps",
                    "use {shortest} or longer",
                    segment,
                    length,
                    first.step().multipliedBy(SHORTEST));
        }
        this.possible = first.size() < length ? 0 : (first.size() - length) / hop() + 1;
        if (possible < needed) {
            throw Refusals.of(
                    "too-short-for-segments",
                    "the series {series} holds {possible} segments of {segment}, and {needed} or more are needed",
                    "use a shorter segment",
                    Grids.describe(first),
                    possible,
                    segment,
                    needed);
        }
        Heap.require("a segment of " + length + " samples", length * BYTES_PER_SAMPLE);
        WelchSums.Transform transform = new WelchSums.Transform(length);
        this.stepSeconds = Grids.seconds(first.step());
        this.windowPower = transform.windowPower();
        this.sums = new WelchSums(series.size(), length);
        int batch = Math.max(1, Chunks.SIZE / length);
        Tasks.run(
                execution,
                (possible + batch - 1) / batch,
                index -> sum(series, transform, index * batch, Math.min(possible, (index + 1) * batch)),
                sums::add);
        if (count() < needed) {
            throw Refusals.of(
                    "gaps-leave-too-few-segments",
                    "gaps leave {count} of {possible} segments of {segment}, and {needed} or more are needed",
                    "fill short gaps with `fillGaps`, or use a shorter segment",
                    count(),
                    possible,
                    segment,
                    needed);
        }
    }

    public int count() {
        return sums.count();
    }

    /** What a segment needs of a series. */
    public List<SampleNeed> needs() {
        return List.of(SampleNeed.ofAll("segments", segment, length));
    }

    /** The text of a spectrum of this name. */
    public String describe(String name) {
        return Checks.text(
                "%s[%d frequencies every %.6g Hz, from %d segments]",
                name, length / 2 + 1, 1 / (length * stepSeconds), count());
    }

    public double[] frequencies() {
        return byBin(bin -> bin / (length * stepSeconds));
    }

    /** One-sided: every bin but those at 0 and at half the sampling rate also stands for its negative frequency. */
    public double[] densities() {
        return byBin(bin -> (bin == 0 || 2 * bin == length ? 1 : 2) * sums.meanPower(bin) * stepSeconds / windowPower);
    }

    public double[] coherences() {
        return byBin(sums::coherence);
    }

    private double[] byBin(IntToDoubleFunction value) {
        return IntStream.rangeClosed(0, length / 2).mapToDouble(value).toArray();
    }

    private int hop() {
        return length - length / 2;
    }

    private WelchSums sum(List<TimeSeries> series, WelchSums.Transform transform, int from, int to) {
        WelchSums part = new WelchSums(series.size(), length);
        double[][] spectra = new double[series.size()][length + 2];
        for (int index = from; index < to; index++) {
            boolean complete = true;
            for (int i = 0; i < spectra.length && complete; i++) {
                series.get(i).copyTo(index * hop(), spectra[i], 0, length);
                complete = transform.apply(spectra[i]);
            }
            if (complete) {
                part.add(spectra);
            }
        }
        return part;
    }
}
