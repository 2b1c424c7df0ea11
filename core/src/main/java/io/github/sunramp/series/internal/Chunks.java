package io.github.sunramp.series.internal;

import io.github.sunramp.internal.Heap;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Works through a long series in fixed pieces, which bounds memory and makes results independent of threads. */
public final class Chunks {
    /** Samples in a piece: whole pages of a series, so that joining the pieces copies nothing. */
    public static final int SIZE = 1 << 17;

    private Chunks() {}

    /** Computes the samples of one piece. */
    @FunctionalInterface
    public interface Piece {
        /** The result for indices {@code from} (included) to {@code to} (excluded), on that part of the grid. */
        TimeSeries compute(int from, int to);
    }

    /** A series on {@code grid}'s grid, put together from its pieces. */
    public static TimeSeries build(TimeSeries grid, Execution execution, Piece piece) {
        return collect(
                grid,
                pieces -> Tasks.run(
                        execution,
                        count(grid),
                        index -> piece.compute(index * SIZE, Math.min(grid.size(), (index + 1) * SIZE)),
                        pieces));
    }

    /** A series on {@code grid}'s grid from the pieces that some work hands on, if the heap can hold it. */
    public static TimeSeries collect(TimeSeries grid, Consumer<Consumer<TimeSeries>> work) {
        return collect(grid, 1, work);
    }

    /**
     * {@linkplain #collect(TimeSeries, Consumer) Collects} a series of which only a share takes room, since pages of zeros are
     * shared. The share may be a guess: a heap that runs out all the same gives the same refusal, only later.
     */
    public static TimeSeries collect(TimeSeries grid, double share, Consumer<Consumer<TimeSeries>> work) {
        return Heap.holding(
                "a result of " + grid.size() + " samples", Math.round(share * grid.size() * Double.BYTES), () -> {
                    TimeSeries.Builder whole = builderAt(grid, 0);
                    work.accept(whole::add);
                    return whole.build();
                });
    }

    /** Applies a function that treats each sample on its own, piece by piece. */
    public static TimeSeries map(TimeSeries series, Execution execution, UnaryOperator<TimeSeries> function) {
        return build(series, execution, (from, to) -> function.apply(series.slice(from, to)));
    }

    /** The number of pieces in a series. */
    public static int count(TimeSeries series) {
        return (series.size() + SIZE - 1) / SIZE;
    }

    /** A builder for a series on {@code grid}'s grid that starts at its sample {@code from}. */
    public static TimeSeries.Builder builderAt(TimeSeries grid, int from) {
        return TimeSeries.builder(grid.time(from), grid.step())
                .stamp(grid.stamp())
                .derivedFrom(grid);
    }

    /** A builder that holds a series with its labels, for what follows it. */
    public static TimeSeries.Builder startingWith(TimeSeries first) {
        return TimeSeries.builder(first.start(), first.step())
                .stamp(first.stamp())
                .add(first);
    }

    /** A series with the name and unit of the one that it corrects, and whose quantity it therefore keeps. */
    public static TimeSeries labelledLike(TimeSeries original, TimeSeries corrected) {
        return corrected
                .withName(original.name().orElse(""))
                .withUnit(original.unit().orElse(""));
    }
}
