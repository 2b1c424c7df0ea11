package io.github.sunramp.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts what the reader did to a file, and keeps the first place of each kind. */
final class Repairs {
    private final Map<String, Tally> tallies = new LinkedHashMap<>();

    private static final class Tally {
        long count;

        @Nullable
        Place first;
    }

    void note(String text) {
        tallies.putIfAbsent(text, new Tally());
    }

    void count(String what, Place place) {
        count(what, 1, place);
    }

    void count(String what, long count, Place place) {
        if (count > 0) {
            Tally tally = tallies.computeIfAbsent(what, key -> new Tally());
            tally.count += count;
            tally.first = tally.first == null ? place : tally.first;
        }
    }

    List<String> list() {
        List<String> texts = new ArrayList<>();
        tallies.forEach((what, tally) -> {
            Place first = tally.first;
            texts.add(
                    first == null
                            ? what
                            : what + ": " + tally.count
                                    + (first.line() == 0
                                            ? ""
                                            : ", first at line " + first.line() + " of " + first.file()));
        });
        return texts;
    }
}
