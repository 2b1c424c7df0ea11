package io.github.sunramp.smoothing.internal.causal;

import io.github.sunramp.internal.Checkpoint;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.smoothing.internal.Filtering;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A model's filtering with no look ahead: its {@link StepResponse} under each cloud motion. Thread-safe. */
public final class CausalFiltering {
    /** A schedule with up to this many motions has all its responses made at once, and a longer one as they come. */
    private static final int MOST_KEPT = 32;

    private record Kept(int motion, StepResponse response) {}

    private final Filtering filtering;
    private final Duration step;
    private final double[] starts;
    private final List<CloudMotion> motions;

    /** For each start, its motion's place among the distinct ones. */
    private final int[] motionAt;

    private final AtomicReferenceArray<@Nullable Kept> kept;
    private final StepResponse slowest;
    private final int length;

    /** The responses of a filtering at a step. Refuses a user's model that has none. */
    public CausalFiltering(Filtering filtering, Duration step) {
        this.filtering = filtering;
        this.step = step;
        SortedMap<Instant, CloudMotion> schedule = filtering.schedule().motions();
        starts = schedule.keySet().stream().mapToDouble(Grids::epochSeconds).toArray();
        Map<CloudMotion, Integer> places = new LinkedHashMap<>();
        motionAt = schedule.values().stream()
                .mapToInt(motion -> places.computeIfAbsent(motion, key -> places.size()))
                .toArray();
        motions = List.copyOf(places.keySet());
        slowest = StepResponse.of(filtering.filter(filtering.slowest(), step), step, Integer.MAX_VALUE);
        kept = new AtomicReferenceArray<>(Math.min(MOST_KEPT, motions.size()));
        if (motions.size() <= MOST_KEPT) {
            length = IntStream.range(0, motions.size())
                    .map(motion -> response(motion, Integer.MAX_VALUE).owed().length)
                    .max()
                    .orElseThrow();
        } else {
            // A faster motion in another direction may last longer than the slowest.
            length = 2 * Math.max(StepResponse.usualSteps(step), slowest.owed().length);
        }
    }

    /** A filter that starts at rest. */
    public Lag newLag() {
        return new Lag();
    }

    /** The steps by which a change is followed on average, under each motion made at once. They tell models apart. */
    public DoubleStream meanLags() {
        Stream<StepResponse> made = motions.size() > MOST_KEPT
                ? Stream.of(slowest)
                : IntStream.range(0, motions.size()).mapToObj(motion -> response(motion, length));
        return made.mapToDouble(response -> Arrays.stream(response.owed()).sum() / (1 - response.memory()));
    }

    private StepResponse response(int motion, int mostSteps) {
        Kept known = kept.get(motion % kept.length());
        if (known == null || known.motion != motion) {
            CloudMotion clouds = motions.get(motion);
            known = new Kept(
                    motion,
                    clouds.equals(filtering.slowest())
                            ? slowest
                            : StepResponse.of(filtering.filter(clouds, step), step, mostSteps));
            kept.set(motion % kept.length(), known);
        }
        return known.response;
    }

    /**
     * How far a plant's mean is behind its input, for one thread. It keeps what is still owed in each coming step for all
     * the changes so far. So a steady input comes out exactly, and a new cloud motion makes no jump.
     */
    public final class Lag {
        private final double[] owed = new double[length];
        private StepResponse response = slowest;

        // The response holds from one time up to the other.
        private double from = Double.POSITIVE_INFINITY;
        private double until;

        private Lag() {}

        /** Takes the input's change at a time in seconds since 1970, and gives the input less the plant's mean. */
        public double next(double change, double epochSeconds) {
            if (epochSeconds < from || epochSeconds >= until) {
                select(epochSeconds);
            }
            double last = owed[length - 1] * response.memory();
            System.arraycopy(owed, 1, owed, 0, length - 1);
            // A calm night would otherwise decay into subnormal numbers, which are slow.
            owed[length - 1] = Math.abs(last) < 1e-290 ? 0 : last;
            if (change != 0) {
                add(owed, response.owed(), change);
            }
            return owed[0];
        }

        /** Forgets all changes. */
        public void reset() {
            Arrays.fill(owed, 0);
        }

        /** Takes on the state of a lag of the same filtering. */
        public void set(Lag other) {
            System.arraycopy(other.owed, 0, owed, 0, length);
            response = other.response;
            from = other.from;
            until = other.until;
        }

        /** Passes the state to or from a checkpoint. */
        public void transfer(Checkpoint checkpoint) {
            checkpoint.of(owed);
        }

        private void select(double time) {
            int found = Arrays.binarySearch(starts, time);
            int place = Math.max(0, found >= 0 ? found : -found - 2);
            response = response(motionAt[place], length);
            from = place == 0 ? Double.NEGATIVE_INFINITY : starts[place];
            until = place + 1 == starts.length ? Double.POSITIVE_INFINITY : starts[place + 1];
        }

        /** Both arrays have one index, so the JIT vectorises this. */
        private static void add(double[] sums, double[] shares, double change) {
            for (int k = 0; k < shares.length; k++) {
                sums[k] += change * shares[k];
            }
        }
    }
}
