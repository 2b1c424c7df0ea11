package io.github.sunramp.internal;

import io.github.sunramp.Notice;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** A result's notices: found once, at the latest when first asked for, and logged then. Thread-safe. */
public final class Notices {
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

    /** Notices that cost a pass over the record, which a caller who never asks for them is spared. */
    public static Notices deferred(Class<?> source, Supplier<? extends Collection<Notice>> finder) {
        return new Notices(source, finder);
    }

    /** The notices, each once. */
    public synchronized List<Notice> list() {
        if (finder != null) {
            found = finder.get().stream().distinct().toList();
            finder = null;
            found.forEach(notice -> LoggerFactory.getLogger(source).warn(notice.message()));
        }
        return found;
    }

    /** The messages of some notices, as a result's {@code warnings()} gives them. */
    public static List<String> sentences(Collection<Notice> notices) {
        return notices.stream().map(Notice::message).toList();
    }
}
