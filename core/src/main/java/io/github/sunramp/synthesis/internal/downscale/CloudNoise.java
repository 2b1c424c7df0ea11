package io.github.sunramp.synthesis.internal.downscale;

import io.github.sunramp.internal.statistics.Interpolation;
import io.github.sunramp.internal.statistics.SplitMix;
import java.util.Arrays;
import org.apache.commons.math3.special.Erf;

/**
 * Red noise with bursts, whose change in one sample has a root mean square of 1. Each random number is a hash of the
 * seed and the sample's number, so any stretch can be made alone. Immutable.
 */
final class CloudNoise {
    private static final int NORMAL_BITS = 12;
    private static final int NORMAL_MASK = (1 << NORMAL_BITS) - 1;
    private static final double[] NORMALS = new double[1 << NORMAL_BITS];

    /** Bursts are tabulated from −4 to 4 standard deviations. */
    private static final int BURSTS_PER_UNIT = 32;

    static {
        for (int i = 0; i < NORMALS.length / 2; i++) {
            NORMALS[i] = Math.sqrt(2) * Erf.erfInv((2 * i + 1.0) / NORMALS.length - 1);
            NORMALS[NORMAL_MASK - i] = -NORMALS[i];
        }
    }

    private final long seed;
    private final double cloudMemory;
    private final double edgeMemory;
    private final double burstMemory;
    private final double gain;
    private final int warmUp;
    private final double[] bursts = new double[8 * BURSTS_PER_UNIT + 1];

    /** Noise that passes {@code pace} times as fast as the constants say, with the same variance. */
    CloudNoise(StageConstants constants, double pace, long seed) {
        this.seed = seed;
        double cloud = constants.texture(StageConstants.CLOUD_TIME);
        double edge = constants.texture(StageConstants.EDGE_TIME);
        double burstTime = constants.texture(StageConstants.BURST_TIME);
        cloudMemory = Math.exp(-pace / cloud);
        edgeMemory = Math.exp(-pace / edge);
        burstMemory = Math.exp(-pace / burstTime);
        warmUp = (int) Math.min(2000, 8 * (cloud + edge + burstTime) / pace);
        double a = Math.exp(-1 / cloud);
        double b = Math.exp(-1 / edge);
        double changeShare = 2 * (1 - a) * (1 - b) / (1 + a * b);
        gain = 1 / Math.sqrt(changeShare * variance(cloudMemory, edgeMemory));
        double size = constants.texture(StageConstants.BURST_SIZE);
        Arrays.setAll(bursts, i -> Math.exp(size * ((double) i / BURSTS_PER_UNIT - 4 - size)));
    }

    /** The variance of unit white noise after two first-order filters. */
    private static double variance(double a, double b) {
        return (1 + a * b) / ((1 - a * a) * (1 - b * b) * (1 - a * b));
    }

    /** A standard normal number that changes slowly with its key, and is independent of the noise. */
    double drift(long key) {
        double sum = 0;
        for (int j = -2; j <= 2; j++) {
            sum += (3 - Math.abs(j)) * NORMALS[(int) (SplitMix.at(seed, key + j) >>> (64 - NORMAL_BITS))];
        }
        return sum / Math.sqrt(19);
    }

    /** Writes the noise from a sample's number on, and the factor by which a burst enlarges each of its changes. */
    void fill(long firstKey, double[] noise, double[] burst) {
        double fresh = Math.sqrt(1 - burstMemory * burstMemory);
        double excitement = 0;
        double edge = 0;
        double cloud = 0;
        for (int i = -warmUp; i < noise.length; i++) {
            int bits = (int) SplitMix.at(seed, firstKey + i);
            excitement = burstMemory * excitement + fresh * NORMALS[(bits >>> NORMAL_BITS) & NORMAL_MASK];
            double factor = bursts[(int) ((Interpolation.clamp(excitement, -4, 4) + 4) * BURSTS_PER_UNIT + 0.5)];
            edge = edgeMemory * edge + factor * NORMALS[bits & NORMAL_MASK];
            cloud = cloudMemory * cloud + edge;
            if (i >= 0) {
                noise[i] = gain * cloud;
                burst[i] = factor;
            }
        }
    }
}
