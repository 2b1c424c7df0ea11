package io.github.sunramp.io.internal.text;

import io.github.sunramp.Notice;
import java.util.ArrayList;
import java.util.List;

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
                code, what + ": {count}" + (placed ? ", first at line {line} of {file}" : ""), remedy, all.toArray());
    }
}
