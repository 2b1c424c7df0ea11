package io.github.sunramp.io.internal.read;

import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.Repair;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.time.ParsedStamp;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Joins keys that differ only in letter case, where one takes over from the other. Side by side, they are two. */
final class KeySpellings {
    private static final Repair JOINED =
            Repair.of("key-spellings-joined", "keys joined to an earlier one that differs only in letter case", "");

    private final RepairLog repairs;
    private final Map<String, Key> bySpelling = new HashMap<>();
    private final Map<String, Key> byLetters = new HashMap<>();

    private static final class Key {
        private final String name;
        private long first = Long.MAX_VALUE;
        private long last = Long.MIN_VALUE;

        Key(String name) {
            this.name = name;
        }
    }

    KeySpellings(RepairLog repairs) {
        this.repairs = repairs;
    }

    /** The key that a row belongs to. */
    String of(String spelling, ParsedStamp stamp, FilePosition place) {
        long time = stamp.either();
        Key key = bySpelling.get(spelling);
        if (key == null) {
            Key fresh = new Key(spelling);
            Key alike = byLetters.putIfAbsent(spelling.toLowerCase(Locale.ROOT), fresh);
            boolean takesOver = alike != null && alike.first < alike.last && (time > alike.last || time < alike.first);
            repairs.count(JOINED, takesOver ? 1 : 0, place);
            key = alike != null && takesOver ? alike : fresh;
            bySpelling.put(spelling, key);
        }
        key.first = Math.min(key.first, time);
        key.last = Math.max(key.last, time);
        return key.name;
    }
}
