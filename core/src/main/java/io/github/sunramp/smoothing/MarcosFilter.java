package io.github.sunramp.smoothing;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Warnings;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.BridgedSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * The plant as a first-order low-pass filter (Marcos et al. 2011, as Lave 2015, §2 uses it). Immutable and thread-safe.
 *
 * <pre>fc = 0.02 / √A Hz,   y[i] = a·y[i−1] + (1 − a)·x[i],   a = exp(−2π·fc·step),   y[0] = x[0]</pre>
 *
 * <p>A is the plant's area in hectares. It needs no cloud speed and no future samples, so it can run {@linkplain
 * #stepper step by step}. It was fitted to plants of 0.1 to 9.5 MW, about 0.6 to 62 ha, and warns outside them: at 19 MW
 * Lave found that it understates the largest ramps.
 */
public final class MarcosFilter implements SmoothingModel {
    private static final double SMALLEST_HECTARES = 0.6;
    private static final double LARGEST_HECTARES = 62;
    private static final int BLOCK = 2048;

    private final double cutoffHertz;
    private final int maxGap;
    private final List<String> warnings;

    private MarcosFilter(double cutoffHertz, int maxGap, List<String> warnings) {
        this.cutoffHertz = cutoffHertz;
        this.maxGap = maxGap;
        this.warnings = warnings;
    }

    /** The filter for a plant, of which only the area counts. */
    public static MarcosFilter of(PlantLayout layout) {
        double hectares = layout.areaHectares();
        List<String> warnings = new ArrayList<>(Footprints.areaWarnings(layout, hectares));
        if (warnings.isEmpty() && (hectares < SMALLEST_HECTARES || hectares > LARGEST_HECTARES)) {
            warnings.add(Checks.text(
                    "the Marcos filter was fitted to plants of about 0.6 to 62 ha, and this one has %.4g ha; on larger plants"
                            + " it understates the largest ramps, so prefer the coherence model",
                    hectares));
        }
        return new MarcosFilter(
                0.02 / Math.sqrt(hectares),
                BridgedSeries.DEFAULT_MAX_GAP,
                Warnings.logged(MarcosFilter.class, warnings));
    }

    /** The same, bridging gaps of up to this many steps; 5 by default. */
    public MarcosFilter withMaxGap(int steps) {
        return new MarcosFilter(cutoffHertz, BridgedSeries.checkMaxGap(steps), warnings);
    }

    /** The frequency at which the gain is 1/√2; infinite for a plant with no area. */
    public double cutoffHertz() {
        return cutoffHertz;
    }

    /** A new stepper, for a simulator that gives one sample each {@code step}. */
    public Stepper stepper(Duration step) {
        double seconds = Checks.positive("the step in seconds", Grids.seconds(step));
        return new Stepper(Math.exp(-2 * Math.PI * cutoffHertz * seconds), maxGap);
    }

    @Override
    public TimeSeries smooth(TimeSeries sensor) {
        return smooth(sensor, Execution.onCallerThread());
    }

    /** Each sample needs the one before, so this runs on the calling thread whatever the executor. */
    @Override
    public TimeSeries smooth(TimeSeries sensor, Execution execution) {
        Grids.requireValues("the series", sensor);
        Stepper stepper = stepper(sensor.step());
        double[] block = new double[BLOCK];
        return Chunks.build(sensor, Execution.onCallerThread().withProgress(execution.progress()), (from, to) -> {
            TimeSeries.Builder piece = Chunks.builderAt(sensor, from);
            for (int start = from; start < to; start += BLOCK) {
                int length = Math.min(BLOCK, to - start);
                sensor.copyTo(start, block, 0, length);
                for (int i = 0; i < length; i++) {
                    block[i] = stepper.next(block[i]);
                }
                piece.add(block, 0, length);
            }
            return piece.build();
        });
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public List<String> warnings(TimeSeries sensor) {
        return RecordChecks.warnings(warnings, sensor, maxGap, List.of());
    }

    @Override
    public String toString() {
        return Checks.text("MarcosFilter[cut-off %.4g Hz]", cutoffHertz);
    }

    /** The filter one sample at a time, with the same result as {@code smooth}. Allocates nothing; not thread-safe. */
    public static final class Stepper {
        private final double memory;
        private final int maxGap;
        private long missed = Long.MAX_VALUE / 2;
        private double input;
        private double output;

        private Stepper(double memory, int maxGap) {
            this.memory = memory;
            this.maxGap = maxGap;
        }

        /** Takes the next sample, NaN if it is missing, and gives the plant's; NaN for a missing one. */
        public double next(double value) {
            if (Double.isNaN(value)) {
                missed++;
                return Double.NaN;
            }
            Checks.finite("the sample", value);
            if (missed > maxGap) {
                output = value;
            } else {
                for (int i = 1; i <= (int) missed; i++) {
                    advance(input + (value - input) * i / (double) (missed + 1));
                }
                advance(value);
            }
            missed = 0;
            input = value;
            return output;
        }

        private void advance(double value) {
            double left = memory * (output - value);
            // A night of zeros would otherwise decay into subnormal numbers, which are slow.
            output = Math.abs(left) < 1e-290 ? value : value + left;
        }
    }
}
