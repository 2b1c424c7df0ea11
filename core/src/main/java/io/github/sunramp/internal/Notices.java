package io.github.sunramp.internal;

import io.github.sunramp.Notice;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The one list of notices. A result holds its own here: they are found once, at the latest when first asked for, and
 * logged then. The static methods are the ways to put lists together. Thread-safe.
 */
public final class Notices {
    /** Ten thousand columns may have the same fault. */
    private static final int MOST_OF_A_CODE = 5;

    private final Class<?> source;
    private @Nullable Supplier<? extends Collection<Notice>> finder;
    private List<Notice> found = List.of();

    private Notices(Class<?> source, Supplier<? extends Collection<Notice>> finder) {
        this.source = source;
        this.finder = finder;
    }

    /** Notices that are known already; they are logged at once under the source's name. */
    public static Notices of(Class<?> source, Collection<Notice> known) {
        Notices notices = new Notices(source, () -> known);
        notices.list();
        return notices;
    }

    /** Notices that are known already, each once; they are logged under the source's name. */
    public static List<Notice> logged(Class<?> source, Collection<Notice> known) {
        return of(source, known).list();
    }

    /**
     * Notices that cost a pass over the record, which a caller who never asks for them is spared. Until then the result
     * holds all that the finder does, so that must be no more than the caller handed in or the result shows.
     */
    public static Notices deferred(Class<?> source, Supplier<? extends Collection<Notice>> finder) {
        return new Notices(source, finder);
    }

    /** The notices, each once. */
    public synchronized List<Notice> list() {
        if (finder != null) {
            found = join(finder.get());
            finder = null;
            found.forEach(notice -> LoggerFactory.getLogger(source).warn(notice.message()));
        }
        return found;
    }

    /** The messages of some notices, as a result's {@code warnings()} gives them. */
    public static List<String> sentences(Collection<Notice> notices) {
        return notices.stream().map(Notice::message).toList();
    }

    /** The notices of several lists in order, each once. */
    @SafeVarargs
    public static List<Notice> join(Collection<Notice>... lists) {
        Set<Notice> all = new LinkedHashSet<>();
        for (Collection<Notice> list : lists) {
            all.addAll(list);
        }
        return List.copyOf(all);
    }

    /** Some notices, then those of the others whose code is not among them: for a fault that two records share. */
    public static List<Notice> joinNewCodes(Collection<Notice> told, Collection<Notice> others) {
        Set<String> codes = told.stream().map(Notice::code).collect(Collectors.toSet());
        return join(
                told,
                others.stream().filter(notice -> !codes.contains(notice.code())).toList());
    }

    /** Each notice {@linkplain Notice#about about} one subject. */
    public static List<Notice> about(String name, Object subject, Collection<Notice> notices) {
        return notices.stream().map(notice -> notice.about(name, subject)).toList();
    }

    /** The first few notices of each code, and one that counts the rest. */
    public static List<Notice> firstOfEachCode(List<Notice> all) {
        List<Notice> kept = firstOfEachCode(all, Notice::code);
        return join(kept, omitted(all.size() - kept.size()));
    }

    /** The first few items of each code. */
    public static <T> List<T> firstOfEachCode(List<T> items, Function<T, String> code) {
        Map<String, Integer> seen = new HashMap<>();
        List<T> kept = new ArrayList<>();
        for (T item : items) {
            if (seen.merge(code.apply(item), 1, Integer::sum) <= MOST_OF_A_CODE) {
                kept.add(item);
            }
        }
        return kept;
    }

    /** The notice that so many were left out, if any were. */
    public static List<Notice> omitted(long count) {
        return count == 0
                ? List.of()
                : List.of(Notice.of(
                        "more-notices",
                        "{count} more warnings of these kinds are not listed",
                        "check each part on its own with `RecordCheck`",
                        count));
    }
}
