package io.github.sunramp.fleet;

import io.github.sunramp.Notice;
import io.github.sunramp.fleet.internal.measured.Combinations;
import io.github.sunramp.fleet.internal.measured.GroupRamps;
import io.github.sunramp.fleet.internal.measured.WeightedPlants;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Descriptions;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Tasks;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The largest fluctuation, up or down, of each combination of N plants of a {@link MeasuredFleet} over the whole record,
 * in percent of the combination's capacity (Marcos et al. 2011, Eq. 5). Immutable.
 */
public final class LargestFluctuations {
    private final double[] percent;
    private final List<String> worstPlants;
    private final boolean sampled;
    private final int count;
    private final Notices notices;

    LargestFluctuations(
            WeightedPlants plants,
            Notices ofRecords,
            Duration timescale,
            Combinations combinations,
            Execution execution) {
        List<int[]> groups = combinations.groups();
        GroupRamps ramps = new GroupRamps(plants, timescale, groups);
        GroupRamps.Peaks whole = new GroupRamps.Peaks(groups.size());
        Tasks.run(
                execution,
                Chunks.count(plants.plant(0)),
                piece -> ramps.scan(piece * Chunks.SIZE, (piece + 1) * Chunks.SIZE),
                whole::merge);
        ramps.requireRamps(whole);
        List<Notice> doubts = new ArrayList<>(ramps.gapNotices(whole));
        if (combinations.sampled()) {
            doubts.add(Notice.of(
                    "combinations-sampled",
                    "only a sample of {count} combinations was examined, so the worst of all may be worse",
                    "raise maxCombinations in `largestFluctuations` to examine more",
                    groups.size()));
        }
        this.percent = whole.percent();
        int worst = 0;
        for (int group = 1; group < groups.size(); group++) {
            worst = percent[group] > percent[worst] ? group : worst;
        }

        this.worstPlants =
                Arrays.stream(groups.get(worst)).mapToObj(plants::name).toList();
        this.sampled = combinations.sampled();
        this.count = whole.leastCount();
        this.notices = Notices.deferred(LargestFluctuations.class, () -> Notices.join(ofRecords.list(), doubts));
    }

    /** The largest fluctuation of all the combinations examined, in percent of capacity (Marcos et al., Fig. 7a). */
    public double worstPercent() {
        return Arrays.stream(percent).max().orElseThrow();
    }

    /** The names of the plants in the combination that had the {@link #worstPercent()}. */
    public List<String> worstPlants() {
        return worstPlants;
    }

    /**
     * The mean of the combinations' largest fluctuations, in percent of capacity (the "observed" column of Marcos et
     * al., Table VIII).
     */
    public double meanPercent() {
        return Arrays.stream(percent).average().orElseThrow();
    }

    /**
     * A copy of the largest fluctuation of each combination examined, in percent of its capacity (Marcos et al., Fig.
     * 7b).
     */
    public double[] percentByCombination() {
        return percent.clone();
    }

    /** Whether the combinations are a random sample rather than all there are. */
    public boolean isSampled() {
        return sampled;
    }

    /** The number of ramps of the combination that has fewest; at least 1. */
    public int count() {
        return count;
    }

    /** Reasons to doubt the result, with those of the fleet's records. */
    public List<Notice> notices() {
        return notices.list();
    }

    /** The sentences of the {@link #notices()}. */
    public List<String> warnings() {
        return Notices.sentences(notices());
    }

    /** Equal results have the same figures; their notices do not count. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LargestFluctuations that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return Checks.text(
                "LargestFluctuations[%d combinations of %d plants: worst %.4g%%, mean %.4g%%, %s]",
                percent.length, worstPlants.size(), worstPercent(), meanPercent(), Descriptions.checksum(parts()));
    }

    private List<?> parts() {
        return List.of(Arrays.stream(percent).boxed().toList(), worstPlants, sampled, count);
    }
}
