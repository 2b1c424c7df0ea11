package io.github.sunramp.io.internal.read;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.io.internal.grid.Foresight;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.series.Feed;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One call of the reader, whole or in blocks. */
public final class SeriesReading {
    private SeriesReading() {}

    /** A stream's record. */
    public static Reading whole(InputStream in, ReadOptions options) {
        return FilePosition.STREAM.reading(() -> {
            RecordCollector collector = new RecordCollector(options, FilePosition.STREAM, new Foresight(), null);
            new SourceFiles(options, FilePosition.STREAM, collector).read(in);
            return collector.finish();
        });
    }

    /** The record of a file or a folder. */
    public static Reading whole(Path path, ReadOptions options) {
        return pass(path, options, new Foresight(), null);
    }

    /** Feeds the record of a file or a folder in pieces, to a fresh feed whenever a late row overturns the early ones. */
    public static <P, R> R inBlocks(
            Path path, ReadOptions options, Supplier<? extends Feed<P, R>> feeds, Function<Reading, P> piece) {
        // A pipe cannot be read a second time.
        boolean streamable =
                (Files.isRegularFile(path) || Files.isDirectory(path)) && !options.hold && options.splitBy == null;
        Foresight foresight = new Foresight();
        while (true) {
            boolean whole = foresight.needsWhole() || !streamable;
            try (Feed<P, R> feed = feeds.get()) {
                Consumer<Reading> pieces = reading -> feed.accept(piece.apply(reading));
                pieces.accept(pass(path, options, whole ? new Foresight() : foresight, whole ? null : pieces));
                return feed.finish();
            } catch (Foresight.Restart restart) {
                Interrupts.check();
            }
        }
    }

    /** Gives the last piece, after handing any earlier ones to the consumer. */
    private static Reading pass(
            Path path, ReadOptions options, Foresight foresight, @Nullable Consumer<Reading> earlier) {
        FilePosition source = FilePosition.of(path);
        return source.reading(() -> {
            RecordCollector collector = new RecordCollector(options, source, foresight, earlier);
            new SourceFiles(options, source, collector).read(path);
            return collector.finish();
        });
    }
}
