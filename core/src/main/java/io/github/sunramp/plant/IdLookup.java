package io.github.sunramp.plant;

import io.github.sunramp.internal.Checks;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds a layout's points by id. */
final class IdLookup {
    private static final int AMBIGUOUS = -1;

    private IdLookup() {}

    static int[] places(List<String> known, List<String> wanted) {
        if (known.isEmpty()) {
            throw Checks.refusal(
                    "the layout has no ids to match columns by; give points with ids (withIds, or an id column)");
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
                throw Checks.refusal(
                        "the layout has no point \"%s\"; add it, or leave that column out. Its ids begin %s",
                        id, known.subList(0, Math.min(5, known.size())));
            }
            String earlier = taken.put(places[i], id);
            if (earlier != null) {
                throw Checks.refusal(
                        "\"%s\" and \"%s\" name the same point of the layout; give each column its own point",
                        earlier, id);
            }
        }
        return places;
    }

    private static String fold(String id) {
        return id.strip().toLowerCase(Locale.ROOT);
    }
}
