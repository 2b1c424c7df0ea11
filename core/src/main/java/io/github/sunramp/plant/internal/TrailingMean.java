package io.github.sunramp.plant.internal;

import io.github.sunramp.internal.Checkpoint;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;

/**
 * The mean of the samples so far, each weighted by exp(−age / memory). Samples that are left out have no weight, so the
 * mean holds through a short gap and starts afresh after a long one, with no rule for either. Not thread-safe.
 */
public final class TrailingMean {
    /** A weight under this is dropped, since arithmetic on ever smaller numbers gets slow. */
    private static final double FORGOTTEN = 1e-12;

    private final double decay;
    private double sum;
    private double weight;

    /** A mean of no samples yet, on a grid with this step. */
    public TrailingMean(Duration memory, Duration step) {
        decay = Math.exp(-Grids.seconds(step) / Grids.seconds(memory));
    }

    /** A mean in another's state that goes on apart from it. */
    TrailingMean(TrailingMean other) {
        decay = other.decay;
        sum = other.sum;
        weight = other.weight;
    }

    /** Takes the next sample, and gives the mean. */
    public double add(double value) {
        sum = sum * decay + value;
        weight = weight * decay + 1;
        return sum / weight;
    }

    /** Leaves out the next so many samples. */
    public void skip(int count) {
        double kept = count == 0 ? 1 : count == 1 ? decay : Math.pow(decay, count);
        kept = weight * kept < FORGOTTEN ? 0 : kept;
        sum *= kept;
        weight *= kept;
    }

    /** Takes on the state of a mean with the same settings. */
    public void set(TrailingMean other) {
        sum = other.sum;
        weight = other.weight;
    }

    /** Passes the state to or from a checkpoint. */
    public void transfer(Checkpoint checkpoint) {
        sum = checkpoint.of(sum);
        weight = checkpoint.of(weight);
    }
}
