package io.github.sunramp.metrics.internal.ramps;

import io.github.sunramp.internal.block.Source;
import io.github.sunramp.internal.statistics.LaneMoments;
import io.github.sunramp.internal.statistics.LargeValues;
import io.github.sunramp.internal.statistics.Moments;
import io.github.sunramp.internal.statistics.Quantiles;
import java.time.Instant;
import java.util.SplittableRandom;

/**
 * What one pass over the ramps finds: their moments, the extremes, and the largest few percent of the magnitudes, from
 * which high quantiles follow without a second pass. Unchanged once made.
 */
public final class RampScan {
    /** Enough to hold the 99th percentile, with room for the error of the sample that sets the threshold. */
    private static final double TAIL_SHARE = 0.025;

    private static final int SAMPLES = 1024;
    private static final int SHORTEST_WITH_TAIL = 1 << 16;

    private final Ramps ramps;
    private final Moments moments = new Moments();

    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;
    private int leastAt;
    private int greatestAt;
    private double threshold = Double.POSITIVE_INFINITY;
    private double[] tail = {};
    private int tailCount;

    private RampScan(Ramps ramps) {
        this.ramps = ramps;
    }

    public static RampScan of(Ramps ramps) {
        RampScan scan = new RampScan(ramps);
        if (ramps.size() >= SHORTEST_WITH_TAIL) {
            scan.threshold = sampledThreshold(ramps);
            scan.tail = new double[(int) (1.75 * TAIL_SHARE * ramps.size()) + Ramps.BLOCK];
        }
        LaneMoments lanes = new LaneMoments(scan.moments, Math.min(Ramps.BLOCK, ramps.size()));
        LargeValues large = new LargeValues(Math.min(Ramps.BLOCK, ramps.size()));
        ramps.forEachBlock((from, values, starts, length) -> {
            if (ramps.series().missingCount() == 0) {
                lanes.add(values, length);
            } else {
                scan.moments.add(values, length);
            }
            scan.noteLarge(from, values, length, large);
        });
        lanes.flush();
        return scan;
    }

    public int count() {
        return (int) moments.count();
    }

    public double standardDeviation() {
        return moments.standardDeviation();
    }

    public double least() {
        return least;
    }

    public double greatest() {
        return greatest;
    }

    public Instant timeOfLeast() {
        return ramps.timeOf(leastAt);
    }

    public Instant timeOfGreatest() {
        return ramps.timeOf(greatestAt);
    }

    public double quantile(double p) {
        double rank = Quantiles.rank(p, count());
        int belowTail = count() - tailCount;
        return rank >= belowTail
                ? Quantiles.atRank(Source.of(tail), tailCount, rank - belowTail)
                : Quantiles.atRank(ramps.magnitudes(), ramps.size(), rank);
    }

    private void noteLarge(int from, double[] values, int length, LargeValues large) {
        if (tailCount + length > tail.length) {
            // The sample misjudged the threshold; quantiles then take the slower way.
            threshold = Double.POSITIVE_INFINITY;
            tailCount = 0;
        }
        int count = large.find(values, length, gate());
        for (int k = 0; k < count; k++) {
            note(from + large.place(k), values[large.place(k)]);
        }
    }

    /** A ramp no larger than this is neither an extreme nor in the tail, so most cost one comparison. */
    private double gate() {
        return Math.min(threshold, Math.min(greatest, -least));
    }

    private void note(int index, double ramp) {
        if (ramp < least) {
            least = ramp;
            leastAt = index;
        }
        if (ramp > greatest) {
            greatest = ramp;
            greatestAt = index;
        }
        if (Math.abs(ramp) > threshold) {
            tail[tailCount++] = Math.abs(ramp);
        }
    }

    /** The threshold only decides how fast a quantile is found, never its value. */
    private static double sampledThreshold(Ramps ramps) {
        SplittableRandom random = new SplittableRandom(0);
        Source magnitudes = ramps.magnitudes();
        int stride = ramps.size() / SAMPLES;
        double[] sample = new double[SAMPLES];
        for (int i = 0; i < SAMPLES; i++) {
            magnitudes.copyTo(i * stride + random.nextInt(stride), sample, i, 1);
        }
        double threshold = Quantiles.of(sample, 1 - TAIL_SHARE);
        return Double.isNaN(threshold) ? Double.POSITIVE_INFINITY : threshold;
    }
}
