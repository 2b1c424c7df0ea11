package io.github.sunramp.series.internal;

import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The common kinds of {@link Feed}. Work whose result has warnings uses {@code CheckedFeed}, which builds on these. */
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

    /**
     * A feed that holds its caller to the rules: pieces that follow each other on one grid, then one end.
     *
     * @param starter makes the work once the first piece has shown the grid, which it may refuse
     */
    public static <R> Feed<TimeSeries, R> inOrder(Function<FeedOrder, Feed<TimeSeries, R>> starter) {
        return new Feed<>() {
            private final FeedOrder order = new FeedOrder();
            private @Nullable Feed<TimeSeries, R> work;

            @Override
            public void accept(TimeSeries piece) {
                order.admit(piece);
                work().accept(piece);
            }

            @Override
            public R finish() {
                order.finish();
                return work().finish();
            }

            /** A starter that has refused the grid refuses it again at each later call. */
            private Feed<TimeSeries, R> work() {
                work = Objects.requireNonNullElseGet(work, () -> starter.apply(order));
                return work;
            }
        };
    }

    /** Keeps every piece, for work that needs the whole record. */
    public static <R> Feed<TimeSeries, R> whole(Function<TimeSeries, R> work) {
        return inOrder(order -> {
            TimeSeries first = order.first();
            TimeSeries.Builder record =
                    TimeSeries.builder(first.start(), first.step()).stamp(first.stamp());
            return of(record::add, () -> work.apply(record.build()));
        });
    }
}
