package io.github.sunramp.io.internal.text;

import io.github.sunramp.Notice;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Counts what a reader did to a file, and keeps the first place of each kind. */
public final class RepairLog {
    private final Map<Object, Supplier<Notice>> entries = new LinkedHashMap<>();

    private static final class Tally implements Supplier<Notice> {
        private final Repair repair;
        private final FilePosition first;
        private long count;

        Tally(Repair repair, FilePosition first) {
            this.repair = repair;
            this.first = first;
        }

        @Override
        public Notice get() {
            return repair.notice(count, first);
        }
    }

    /** Notes something once, however often it is said. */
    public void note(Notice notice) {
        entries.putIfAbsent(notice, () -> notice);
    }

    /** Notes something once; the parameters are those of {@link Notice#of}. */
    public void note(String code, String problem, String remedy, Object... values) {
        note(Notice.of(code, problem, remedy, values));
    }

    /** Counts one repair. */
    public void count(Repair repair, FilePosition place) {
        count(repair, 1, place);
    }

    /** Counts so many repairs, which may be none. */
    public void count(Repair repair, long count, FilePosition place) {
        if (count > 0) {
            ((Tally) entries.computeIfAbsent(repair, key -> new Tally(repair, place))).count += count;
        }
    }

    /** All so far, in the order of their first showing. */
    public List<Notice> notices() {
        return entries.values().stream().map(Supplier::get).toList();
    }

    /** A kind of repair that is counted; the parts are those of {@link Notice#of}. */
    public record Repair(String code, String what, String remedy, List<Object> values) {
        /** A kind whose templates must not use the names {@code count}, {@code line} and {@code file}; only {@code what} has values. */
        public static Repair of(String code, String what, String remedy, Object... values) {
            return new Repair(code, what, remedy, List.of(values));
        }

        Notice notice(long count, FilePosition first) {
            List<Object> all = new ArrayList<>(values);
            all.add(count);
            boolean placed = first.line() > 0;
            if (placed) {
                all.addAll(List.of(first.line(), first.file()));
            }
            return Notice.of(
                    code,
                    what + ": {count}" + (placed ? ", first at line {line} of {file}" : ""),
                    remedy,
                    all.toArray());
        }
    }
}
