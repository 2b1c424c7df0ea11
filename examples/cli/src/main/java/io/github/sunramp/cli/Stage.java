package io.github.sunramp.cli;

import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A feed that is put together from others. A command is a chain of them, from the reader to its result.
 *
 * @param release gives up unfinished work, such as a half-written file
 */
record Stage<P, R>(Consumer<P> take, Supplier<R> end, Runnable release) implements Feed<P, R> {
    static <P, R> Stage<P, R> of(Feed<P, R> feed) {
        return new Stage<>(feed, feed::finish, feed::close);
    }

    static <P, R> Stage<P, R> of(Consumer<P> take, Supplier<R> end) {
        return new Stage<>(take, end, () -> {});
    }

    /** The feed of a series, for a table of one column. */
    static <R> Stage<TimeSeriesTable, R> ofOneColumn(Feed<TimeSeries, R> feed) {
        return of(feed).taking(table -> table.column(0));
    }

    /**
     * Runs a feed on another thread, a piece behind its caller, so that it costs the caller no time. The feed must print
     * nothing and hold nothing that needs closing.
     */
    static <P, R> Stage<P, R> inBackground(Feed<P, R> feed, Executor executor) {
        AtomicReference<CompletableFuture<?>> pending = new AtomicReference<>(CompletableFuture.completedFuture(true));
        Runnable await = () -> Objects.requireNonNull(pending.get()).join();
        return of(
                piece -> {
                    await.run();
                    pending.set(CompletableFuture.runAsync(() -> feed.accept(piece), executor));
                },
                () -> {
                    await.run();
                    return feed.finish();
                });
    }

    /** Collects the record that starts with this piece, for work that needs it whole. */
    static Stage<TimeSeries, TimeSeries> collecting(TimeSeries first) {
        TimeSeries.Builder whole =
                TimeSeries.builder(first.start(), first.step()).stamp(first.stamp());
        return of(whole::add, whole::build);
    }

    /**
     * Work that the library does better on a whole record than on a feed: it is held while it has no more than so many
     * samples, and from then on fed.
     */
    static <R> Feed<TimeSeries, R> wholeWhileItFits(
            long mostSamples, Function<TimeSeries, R> whole, Supplier<Feed<TimeSeries, R>> fed) {
        return new Feed<>() {
            private @Nullable Feed<TimeSeries, TimeSeries> held;
            private @Nullable Feed<TimeSeries, R> feed;
            private long size;

            @Override
            public void accept(TimeSeries piece) {
                size += piece.size();
                if (size <= mostSamples) {
                    held = held == null ? collecting(piece) : held;
                    held.accept(piece);
                    return;
                }
                feed = feed == null ? fed.get() : feed;
                if (held != null) {
                    feed.accept(held.finish());
                    held = null;
                }
                feed.accept(piece);
            }

            @Override
            public R finish() {
                return feed == null ? whole.apply(Objects.requireNonNull(held).finish()) : feed.finish();
            }
        };
    }

    /** This stage behind a change to each piece. */
    <Q> Stage<Q, R> taking(Function<Q, P> change) {
        return new Stage<>(piece -> take.accept(change.apply(piece)), end, release);
    }

    /** This stage with a change to its result. */
    <S> Stage<P, S> giving(Function<R, S> change) {
        return new Stage<>(take, () -> change.apply(end.get()), release);
    }

    /** This stage, which shows its result to a listener as it ends. */
    Stage<P, R> telling(Consumer<? super R> listener) {
        return giving(result -> {
            listener.accept(result);
            return result;
        });
    }

    /** This stage and the one that it hands its output to, which ends second and gives the result. */
    <S> Stage<P, S> into(Feed<?, S> next) {
        return new Stage<>(take, giving(result -> next.finish()).end, () -> {
            try (next) {
                release.run();
            }
        });
    }

    /** This stage behind a check of the same pieces, which ends first and may refuse the record. */
    Stage<P, R> checkedBy(Feed<P, ?> check) {
        return new Stage<>(check.andThen(take), check::finish, check::close).into(this);
    }

    @Override
    public void accept(P piece) {
        take.accept(piece);
    }

    @Override
    public R finish() {
        return end.get();
    }

    @Override
    public void close() {
        release.run();
    }
}
