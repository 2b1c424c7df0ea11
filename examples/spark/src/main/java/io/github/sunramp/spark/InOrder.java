package io.github.sunramp.spark;

import io.github.sunramp.Notice;
import io.github.sunramp.series.TimeSeries;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Hands each record to some work from the grid's start to its end, one chunk at a time, so that none is held whole. */
final class InOrder<R> implements Iterator<R> {
    /** What is done with one record. */
    interface Work {
        void accept(TimeSeries piece);

        /** Ends the record; the notices tell what reading it changed. */
        void finish(List<Notice> repairs);
    }

    /** Starts the work on one copy of a record. */
    interface Opener<R> extends Serializable {
        Work open(String name, int copy, Consumer<R> results);
    }

    private record Key(String name, int copy, long chunk) implements Comparable<Key>, Serializable {
        private static final Comparator<Key> ORDER =
                Comparator.comparing(Key::name).thenComparingInt(Key::copy).thenComparingLong(Key::chunk);

        @Override
        public int compareTo(Key other) {
            return ORDER.compare(this, other);
        }

        Key at(long otherChunk) {
            return new Key(name, copy, otherChunk);
        }
    }

    private static final class ByRecord extends Partitioner {
        private static final long serialVersionUID = 1;

        private final int count;

        ByRecord(int count) {
            this.count = count;
        }

        @Override
        public int numPartitions() {
            return count;
        }

        @Override
        public int getPartition(Object key) {
            return Math.floorMod(((Key) key).name().hashCode() + ((Key) key).copy(), count);
        }
    }

    private final Iterator<Tuple2<Key, Chunk>> chunks;
    private final Grid grid;
    private final Opener<R> opener;
    private final Deque<R> ready = new ArrayDeque<>();
    private @Nullable Tuple2<Key, Chunk> waiting;
    private @Nullable Pass pass;

    private InOrder(Iterator<Tuple2<Key, Chunk>> chunks, Grid grid, Opener<R> opener) {
        this.chunks = chunks;
        this.grid = grid;
        this.opener = opener;
        pull();
    }

    /** The results of the work on so many copies of each record, which may run side by side. */
    static <R> JavaRDD<R> run(Readings readings, Function<String, Integer> copies, Opener<R> opener) {
        Grid grid = readings.grid();
        int partitions = Math.max(
                readings.chunks().getNumPartitions(),
                readings.chunks().context().defaultParallelism());
        return readings.chunks()
                .flatMapToPair(chunk -> IntStream.range(0, copies.call(chunk.name()))
                        .mapToObj(copy -> new Tuple2<>(new Key(chunk.name(), copy, chunk.number()), chunk))
                        .iterator())
                .repartitionAndSortWithinPartitions(new ByRecord(partitions))
                .mapPartitions(sorted -> new InOrder<>(sorted, grid, opener));
    }

    @Override
    public boolean hasNext() {
        while (ready.isEmpty()) {
            if (pass == null) {
                if (waiting == null) {
                    return false;
                }
                pass = new Pass(waiting._1());
            }
            if (!Tables.about(pass.next.name(), pass::advance)) {
                pass = null;
            }
        }
        return true;
    }

    @Override
    public R next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return ready.remove();
    }

    private void pull() {
        waiting = chunks.hasNext() ? chunks.next() : null;
    }

    /** The way through one record. */
    private final class Pass {
        private final Work work;
        private Key next;
        private long markers;
        private long firstMarker;

        Pass(Key any) {
            next = any.at(0);
            work = opener.open(any.name(), any.copy(), ready::add);
        }

        /** Hands over one chunk; false once the record has ended. */
        boolean advance() {
            long number = next.chunk();
            if (number == grid.chunkCount()) {
                work.finish(repairs());
                return false;
            }
            if (waiting != null && waiting._1().equals(next)) {
                Chunk chunk = waiting._2();
                if (markers == 0) {
                    firstMarker = grid.firstOf(number) + chunk.markers().nextSetBit(0) * grid.step();
                }
                markers += chunk.markers().cardinality();
                work.accept(grid.series(number, chunk.values()));
                pull();
            } else {
                work.accept(grid.series(number, grid.missing(number)));
            }
            next = next.at(number + 1);
            return true;
        }

        private List<Notice> repairs() {
            return markers == 0
                    ? List.of()
                    : List.of(Notice.of(
                            "missing-markers",
                            "{count} values such as -9999 or 65535 are taken as missing, the first at {time}",
                            "",
                            markers,
                            Grid.time(firstMarker)));
        }
    }
}
