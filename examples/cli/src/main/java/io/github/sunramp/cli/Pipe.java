package io.github.sunramp.cli;

import io.github.sunramp.series.Feed;
import java.util.function.Consumer;
import java.util.function.Function;

/** A stage of a command that takes a record piece by piece, and hands on or prints what it makes of it. */
record Pipe<P>(Consumer<P> take, Runnable end, Runnable release) implements Consumer<P>, AutoCloseable {
    Pipe(Consumer<P> take, Runnable end) {
        this(take, end, () -> {});
    }

    /** A feed of the library, and what is done with its result. */
    static <P, R> Pipe<P> into(Feed<P, R> feed, Consumer<? super R> result) {
        return new Pipe<>(feed, () -> result.accept(feed.finish()), feed::close);
    }

    /** This stage behind a change to each piece. */
    <Q> Pipe<Q> after(Function<Q, P> change) {
        return new Pipe<>(piece -> take.accept(change.apply(piece)), end, release);
    }

    /** This stage, and after it one that it hands its pieces to. */
    Pipe<P> then(Pipe<?> next) {
        return new Pipe<>(
                take,
                () -> {
                    end.run();
                    next.finish();
                },
                () -> {
                    try (next) {
                        release.run();
                    }
                });
    }

    @Override
    public void accept(P piece) {
        take.accept(piece);
    }

    void finish() {
        end.run();
    }

    @Override
    public void close() {
        release.run();
    }
}
