package io.github.sunramp.series.internal;

import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The common kinds of {@link Feed}. */
public final class Feeds {
    private Feeds() {}

    /** A feed from its two methods. */
    public static <P, R> Feed<P, R> of(Consumer<P> accept, Supplier<R> finish) {
        return new Feed<>() {
            @Override
            public void accept(P piece) {
                accept.accept(piece);
            }

            @Override
            public R finish() {
                return finish.get();
            }
        };
    }

    /** The feed, after a look at its first piece. */
    public static <P, R> Feed<P, R> startingWith(Consumer<P> look, Feed<P, R> feed) {
        boolean[] started = {false};
        return of(
                piece -> {
                    if (!started[0]) {
                        look.accept(piece);
                        started[0] = true;
                    }
                    feed.accept(piece);
                },
                feed::finish);
    }

    /** Runs local work along the pieces, beside a check of them that gives the feed's result. */
    public static <T, R> Feed<TimeSeries, R> local(
            LocalWork<T> work, Execution execution, Consumer<? super T> results, Feed<TimeSeries, R> check) {
        Windows<T> windows = new Windows<>(work, execution, results);
        return of(
                piece -> {
                    check.accept(piece);
                    windows.accept(piece);
                },
                () -> {
                    R found = check.finish();
                    windows.finish();
                    return found;
                });
    }

    /** Keeps every piece, for work that needs the whole record. */
    public static <R> Feed<TimeSeries, R> whole(Function<TimeSeries, R> work) {
        return new Feed<>() {
            private final FeedOrder order = new FeedOrder();
            private TimeSeries.@Nullable Builder record;

            @Override
            public void accept(TimeSeries piece) {
                order.admit(piece);
                record = (record == null ? Chunks.builderAt(piece, 0) : record).add(piece);
            }

            @Override
            public R finish() {
                order.finish();
                return work.apply(Objects.requireNonNull(record).build());
            }
        };
    }
}
