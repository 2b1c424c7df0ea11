package io.github.sunramp.fleet.internal.convolution;

import io.github.sunramp.internal.Interrupts;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The density of Marcos et al.'s Eq. 10, halved and mirrored: flat within ±threshold, with exponential tails. */
public record ExponentialTails(double fraction, double decay, double threshold) implements SymmetricDistribution {
    @Override
    public double exceedance(double size) {
        return size < threshold
                ? 1 - (1 - fraction) * size / threshold
                : fraction * Math.exp(-decay * (size - threshold));
    }

    /**
     * This exponential tail described from another threshold; empty if it would hold more than the whole day there.
     */
    public Optional<ExponentialTails> from(double otherThreshold) {
        double share = fraction * Math.exp(decay * (threshold - otherThreshold));
        return share <= 1 + 1e-9
                ? Optional.of(new ExponentialTails(Math.min(1, share), decay, otherThreshold))
                : Optional.empty();
    }

    /** The inverse of the exceedance: Eq. 16 where the fraction is at least the probability. */
    public double sizeExceededBy(double probability) {
        return fraction >= probability
                ? threshold - Math.log(probability / fraction) / decay
                : threshold * (1 - probability) / (1 - fraction);
    }

    @Override
    public double variance() {
        double meanOfTail = threshold + 1 / decay;
        return (1 - fraction) * threshold * threshold / 3 + fraction * (meanOfTail * meanOfTail + 1 / (decay * decay));
    }

    @Override
    public double reach() {
        return threshold + Math.max(0, Math.log(fraction / 1e-10)) / decay;
    }

    @Override
    public DoubleUnaryOperator characteristic() {
        return t -> {
            double angle = threshold * t;
            double sin = Math.sin(angle);
            double flat = angle == 0 ? 1 : sin / angle;
            double tails = decay * (decay * Math.cos(angle) - t * sin) / (decay * decay + t * t);
            return (1 - fraction) * flat + fraction * tails;
        };
    }

    /** Merges plants two at a time into one equivalent plant, always the two groups of smallest capacity. */
    public static ExponentialTails refit(List<ExponentialTails> plants, double[] shares) {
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

    /**
     * Convolves this plant and another of the same threshold, weighted by their shares of the capacity (Eqs. 11 to 14),
     * and describes the sum by Eq. 10 again (Eq. 15).
     *
     * <p>The integrals have a closed form. The two flat parts together end exactly at u, so the sum passes u only if one
     * plant is in its upper tail. With both there, it always does and adds no density at u. Otherwise the sum's tail past
     * u is that plant's exponential, so its density at u is its mass times that plant's rate.
     */
    public ExponentialTails mergedWith(ExponentialTails other, double share, double otherShare) {
        double rate = decay / share; // Eq. 13
        double otherRate = other.decay / otherShare;
        double mine = fraction / 2 * other.chanceToBeOutrun(rate, otherShare);
        double theirs = other.fraction / 2 * chanceToBeOutrun(otherRate, share);
        double above = mine + theirs + fraction * other.fraction / 4;
        double densityAtThreshold = rate * mine + otherRate * theirs;
        return new ExponentialTails(2 * above, above > 0 ? densityAtThreshold / above : decay, threshold);
    }

    /** The chance that this plant is not in its upper tail, yet another's excess of the given rate lifts the sum past u. */
    private double chanceToBeOutrun(double rate, double share) {
        double across = 2 * rate * threshold * share;
        double fromFlat = across == 0 ? 1 : -Math.expm1(-across) / across;
        double fromLowerTail = Math.exp(-across) / (1 + rate * share / decay);
        return (1 - fraction) * fromFlat + fraction / 2 * fromLowerTail;
    }

    /** Plants that have been merged so far, with their share of the capacity. */
    private record Group(double share, ExponentialTails model) {}
}
