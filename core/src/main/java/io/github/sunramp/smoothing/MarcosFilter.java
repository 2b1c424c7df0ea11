package io.github.sunramp.smoothing;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checkpoint;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.smoothing.internal.Filtering;
import io.github.sunramp.smoothing.internal.Footprints;
import io.github.sunramp.smoothing.internal.LowPass;
import io.github.sunramp.smoothing.internal.OwnModel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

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

    private final double cutoffHertz;

    final OwnModel own;

    private MarcosFilter(double cutoffHertz, OwnModel own) {
        this.own = own;
        this.cutoffHertz = cutoffHertz;
    }

    /** The filter for a plant, of which only the area counts. */
    public static MarcosFilter of(PlantLayout layout) {
        double hectares = layout.areaHectares();
        List<Notice> notices = new ArrayList<>(Footprints.areaNotices(layout, hectares));
        if (notices.isEmpty() && (hectares < SMALLEST_HECTARES || hectares > LARGEST_HECTARES)) {
            notices.add(Notice.of(
                    "area-outside-marcos-filter",
                    "the Marcos filter was fitted to plants of about 0.6 to 62 ha, and this one has {hectares:4} ha",
                    "on larger plants it understates the largest ramps, so prefer the coherence model",
                    hectares));
        }
        double cutoffHertz = 0.02 / Math.sqrt(hectares);
        return new MarcosFilter(
                cutoffHertz,
                OwnModels.of(MarcosFilter.class, Filtering.of(step -> lowPass(cutoffHertz, step)), notices));
    }

    /**
     * This model with gaps of up to this many steps bridged; 5 by default.
     *
     * @throws IllegalArgumentException if the number is negative
     */
    public MarcosFilter withMaxGap(int steps) {
        return new MarcosFilter(cutoffHertz, own.withMaxGap(steps));
    }

    /** The frequency in hertz at which the gain is 1/√2; infinite for a plant with no area. */
    public double cutoffHertz() {
        return cutoffHertz;
    }

    /**
     * A new stepper, for a simulator that gives one sample each {@code step}.
     *
     * @throws IllegalArgumentException if the step is not positive
     */
    public Stepper stepper(Duration step) {
        int maxGap = own.filtering().maxGap();
        return new Stepper(
                lowPass(cutoffHertz, step),
                maxGap,
                new Checkpoint.Settings()
                        .withStep(step)
                        .with("the area", cutoffHertz)
                        .withExactly("the longest gap", maxGap));
    }

    @Override
    public TimeSeries smooth(TimeSeries sensor) {
        return own.smooth(sensor);
    }

    @Override
    public TimeSeries smooth(TimeSeries sensor, Execution execution) {
        return own.smooth(sensor, execution);
    }

    @Override
    public Feed<TimeSeries, List<Notice>> feed(Consumer<TimeSeries> smoothed) {
        return own.feed(smoothed);
    }

    @Override
    public List<String> warnings() {
        return own.warnings();
    }

    @Override
    public List<String> warnings(TimeSeries sensor) {
        return own.warnings(sensor);
    }

    @Override
    public List<Notice> notices() {
        return own.notices();
    }

    @Override
    public List<Notice> notices(TimeSeries sensor) {
        return own.notices(sensor);
    }

    @Override
    public String toString() {
        return Checks.text("MarcosFilter[cut-off %.4g Hz]", cutoffHertz);
    }

    private static LowPass lowPass(double cutoffHertz, Duration step) {
        double seconds = Checks.positive("the step in seconds", Grids.seconds(step));
        return new LowPass(Math.exp(-2 * Math.PI * cutoffHertz * seconds));
    }

    /** The filter one sample at a time, with the same result as {@code smooth}. Allocates nothing; not thread-safe. */
    public static final class Stepper {
        private static final String KIND = "Marcos stepper";

        private final LowPass lowPass;
        private final int maxGap;
        private final Checkpoint.Settings settings;
        private long missed = Long.MAX_VALUE / 2;
        private double input;
        private double output;

        private Stepper(LowPass lowPass, int maxGap, Checkpoint.Settings settings) {
            this.lowPass = lowPass;
            this.maxGap = maxGap;
            this.settings = settings;
        }

        /**
         * Takes the sensor's next sample and gives the plant's, in the same unit. NaN stands for missing in both.
         *
         * @throws IllegalArgumentException if the sample is infinite
         */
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
                    output = lowPass.after(output, input + (value - input) / (double) (missed + 1) * i);
                }
                output = lowPass.after(output, value);
            }
            missed = 0;
            input = value;
            return output;
        }

        /** A stepper in this one's state that goes on apart from it. */
        public Stepper copy() {
            Stepper copy = new Stepper(lowPass, maxGap, settings);
            copy.missed = missed;
            copy.input = input;
            copy.output = output;
            return copy;
        }

        /** A checkpoint of this stepper, to be stored and {@linkplain #restore restored} later, in any JVM. */
        public byte[] state() {
            return Checkpoint.write(KIND, settings, this::transfer);
        }

        /**
         * Puts this stepper in the {@linkplain #state() state} of one with the same area, step and longest gap, and
         * returns it. It then goes on exactly as that one would.
         *
         * @throws IllegalArgumentException if the checkpoint is damaged, or is that of another kind of stepper or of
         *     other settings; this stepper then stays as it was
         */
        public Stepper restore(byte[] state) {
            Checkpoint.restore(state, KIND, settings, copy()::transfer, this::transfer);
            return this;
        }

        private void transfer(Checkpoint checkpoint) {
            missed = checkpoint.of(missed);
            input = checkpoint.of(input);
            output = checkpoint.of(output);
        }
    }
}
