package io.github.sunramp.fleet.internal.measured;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Heap;
import io.github.sunramp.internal.Interrupts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** Groups of plants of one size: all of them, or a seeded sample of distinct ones. Members ascend in each. */
public record Combinations(List<int[]> groups, boolean sampled) {
    /** How many are examined unless the caller says otherwise. */
    public static final int DEFAULT_LIMIT = 200;

    private static final int MAX_LIMIT = 100_000;

    public static Combinations of(int fleetSize, int plants, int limit, long seed) {
        Checks.within("the number of plants in a combination", plants, 1, fleetSize);
        Checks.within("the limit on combinations", limit, 1, MAX_LIMIT);
        double possible = CombinatoricsUtils.binomialCoefficientDouble(fleetSize, plants);
        Heap.require("the list of combinations", Math.round(Math.min(possible, limit)) * (4L * plants + fleetSize / 8));
        List<int[]> groups = new ArrayList<>();
        if (possible <= limit) {
            CombinatoricsUtils.combinationsIterator(fleetSize, plants)
                    .forEachRemaining(group -> groups.add(group.clone()));
            return new Combinations(groups, false);
        }
        // Random's algorithm is fixed by its specification, so a seed draws the same groups on every JDK.
        Random random = new Random(seed);
        Set<BitSet> seen = new HashSet<>();
        while (groups.size() < limit) {
            Interrupts.check();
            BitSet group = draw(fleetSize, plants, random);
            if (seen.add(group)) {
                groups.add(group.stream().toArray());
            }
        }
        return new Combinations(groups, true);
    }

    /** Floyd's way to draw a subset with one random number for each member. */
    private static BitSet draw(int fleetSize, int plants, Random random) {
        BitSet group = new BitSet(fleetSize);
        for (int last = fleetSize - plants; last < fleetSize; last++) {
            int member = random.nextInt(last + 1);
            group.set(group.get(member) ? last : member);
        }
        return group;
    }
}
