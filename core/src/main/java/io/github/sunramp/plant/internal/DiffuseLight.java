package io.github.sunramp.plant.internal;

import io.github.sunramp.internal.Checkpoint;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The sky's diffuse light along a sensor's record. This is the one rule for the batch, the inverters and the stepper. Not
 * thread-safe.
 *
 * <p>A shadow takes the beam away and hardly changes the diffuse light. So Erbs' diffuse light, as a share of the level
 * irradiance above the atmosphere, is averaged over the last 20 minutes. Where the light was measured, that takes its place.
 */
public final class DiffuseLight {
    private static final Duration MEMORY = Duration.ofMinutes(20);

    /** Samples this old have under a hundred-thousandth of their weight left, so a window need read no earlier ones. */
    public static final Duration WARM_UP = MEMORY.multipliedBy(12);

    /** No sky is this clear. Without a bound, a logger's marker such as 99999 would brighten the sky for hours. */
    private static final double MOST_CLEARNESS = 2;

    private final boolean slow;
    private final TrailingMean share;
    private final MeasuredLight.@Nullable Cursor measured;

    /** The light for a plane on a grid with this step, before the first sample. */
    public DiffuseLight(Transposition plane, Duration step, MeasuredLight.@Nullable Cursor measured) {
        this.slow = isSlow(plane, step);
        this.share = new TrailingMean(MEMORY, step);
        this.measured = measured;
    }

    /** Whether the diffuse light is averaged. At steps as long as its memory, each sample is split on its own. */
    public static boolean isSlow(Transposition plane, Duration step) {
        return plane.slowSplit() && step.compareTo(MEMORY) < 0;
    }

    /**
     * Takes the sensor's next GHI, and gives the diffuse light on a level plane. Both are in W/m².
     *
     * @param index the sample's place in the grid that the measured light was put on
     * @param perExtraterrestrial what turns the GHI to Erbs' clearness index
     * @param level the irradiance on a level plane above the atmosphere; 0 where the sun is too low for a beam
     * @return NaN where Erbs is to split each value on its own
     */
    double next(long index, double ghi, double perExtraterrestrial, double level) {
        return next(share, index, ghi, perExtraterrestrial, level);
    }

    /**
     * {@linkplain #next(long, double, double, double) Takes} part of a tile, and writes its diffuse light.
     *
     * @param tileStart the index of the tile's first place
     */
    public void next(long tileStart, double[] ghi, double[][] geometry, double[] diffuse, int from, int to) {
        double[] perExtraterrestrial = geometry[Transposition.PER_EXTRATERRESTRIAL];
        double[] fade = geometry[Transposition.FADE];
        double[] level = geometry[Transposition.LEVEL];
        // The compiler keeps a local copy in registers. Through memory, each sample would wait for the one before.
        TrailingMean mean = new TrailingMean(share);
        for (int i = from; i < to; i++) {
            diffuse[i] = next(mean, tileStart + i, ghi[i], perExtraterrestrial[i], fade[i] > 0 ? level[i] : 0);
        }
        share.set(mean);
    }

    private double next(TrailingMean mean, long index, double ghi, double perExtraterrestrial, double level) {
        if (level <= 0 || Double.isNaN(ghi)) {
            mean.skip(1);
            return Double.NaN;
        }
        double split = Double.NaN;
        if (slow) {
            double bounded = ghi <= 0 ? 0 : ghi > MOST_CLEARNESS * level ? MOST_CLEARNESS * level : ghi;
            split = level * mean.add(bounded / level * Transposition.diffuseFraction(bounded * perExtraterrestrial));
        }
        return measured == null ? split : measured.next(index, ghi, split);
    }

    /** Passes over samples that are missing or dark. */
    public void skip(int count) {
        share.skip(count);
    }

    /** Takes on the state of one with the same settings. */
    public void set(DiffuseLight other) {
        share.set(other.share);
        if (measured != null && other.measured != null) {
            measured.set(other.measured);
        }
    }

    /** Passes the state to or from a checkpoint. */
    public void transfer(Checkpoint checkpoint) {
        share.transfer(checkpoint);
        if (measured != null) {
            measured.transfer(checkpoint);
        }
    }
}
