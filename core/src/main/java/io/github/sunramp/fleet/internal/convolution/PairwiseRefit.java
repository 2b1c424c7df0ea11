package io.github.sunramp.fleet.internal.convolution;

import io.github.sunramp.internal.Interrupts;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Merges plants two at a time into one equivalent plant, always the two groups of smallest capacity. */
public final class PairwiseRefit {
    private record Group(double share, ExponentialTails model) {}

    private PairwiseRefit() {}

    public static ExponentialTails merge(List<ExponentialTails> plants, double[] shares) {
        // Merged groups arise in order of capacity, so two queues do the work of a heap.
        Deque<Group> single = IntStream.range(0, shares.length)
                .mapToObj(i -> new Group(shares[i], plants.get(i)))
                .sorted(Comparator.comparingDouble(Group::share)
                        .thenComparingDouble(group -> group.model().fraction())
                        .thenComparingDouble(group -> group.model().decay()))
                .collect(Collectors.toCollection(ArrayDeque::new));
        Deque<Group> merged = new ArrayDeque<>();
        for (int left = shares.length; left > 1; left--) {
            Interrupts.check();
            Group first = smallest(single, merged);
            Group second = smallest(single, merged);
            double both = first.share() + second.share();
            merged.add(new Group(
                    both, first.model().mergedWith(second.model(), first.share() / both, second.share() / both)));
        }
        return smallest(single, merged).model();
    }

    /** A single plant wins a tie, also one that only rounding breaks, so the unit of capacity does not matter. */
    private static Group smallest(Deque<Group> single, Deque<Group> merged) {
        boolean takeSingle = merged.isEmpty()
                || (!single.isEmpty()
                        && single.element().share() <= merged.element().share() * (1 + 1e-12));
        return takeSingle ? single.remove() : merged.remove();
    }
}
