package io.github.sunramp.plant.internal;

import io.github.sunramp.internal.Refusals;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds a layout's points by id. */
public final class IdLookup {
    private static final int AMBIGUOUS = -1;

    private IdLookup() {}

    public static int[] places(List<String> known, List<String> wanted) {
        if (known.isEmpty()) {
            throw Refusals.of(
                    "layout-without-ids",
                    "the layout has no ids to match columns by",
                    "give points with ids, as in an id column");
        }
        Map<String, Integer> exact = new HashMap<>();
        Map<String, Integer> loose = new HashMap<>();
        for (int i = 0; i < known.size(); i++) {
            exact.put(known.get(i), i);
            loose.merge(fold(known.get(i)), i, (first, second) -> AMBIGUOUS);
        }
        int[] places = new int[wanted.size()];
        Map<Integer, String> taken = new HashMap<>();
        for (int i = 0; i < places.length; i++) {
            String id = wanted.get(i);
            places[i] = exact.getOrDefault(id, loose.getOrDefault(fold(id), AMBIGUOUS));
            if (places[i] == AMBIGUOUS) {
                throw Refusals.of(
                        "no-such-point",
                        "the layout has no point \"{id}\"",
                        "add it, or leave that column out. Its ids begin {ids}",
                        id,
                        known.subList(0, Math.min(5, known.size())));
            }
            String earlier = taken.put(places[i], id);
            if (earlier != null) {
                throw Refusals.of(
                        "point-named-twice",
                        "\"{first}\" and \"{second}\" name the same point of the layout",
                        "give each column its own point",
                        earlier,
                        id);
            }
        }
        return places;
    }

    private static String fold(String id) {
        return id.strip().toLowerCase(Locale.ROOT);
    }
}
