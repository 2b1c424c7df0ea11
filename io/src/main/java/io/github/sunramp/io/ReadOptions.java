package io.github.sunramp.io;

import io.github.sunramp.io.internal.text.TextOptions;
import io.github.sunramp.io.internal.value.MissingMarkers;
import io.github.sunramp.series.Stamp;
import java.time.Duration;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** What the caller has settled; null leaves a matter to the reader. Never changed once a reader holds it. */
final class ReadOptions {
    @Nullable
    ZoneId zone;

    @Nullable
    DateOrder dateOrder;

    @Nullable
    Stamp stamp;

    TextOptions text = TextOptions.OPEN;

    @Nullable
    Integer headerLine;

    @Nullable
    DateTimeFormatter timeFormat;

    @Nullable
    Duration step;

    MissingMarkers missing = MissingMarkers.USUAL;
    List<String> columns = List.of();
    List<String> timeColumns = List.of();
    boolean singleColumn;
    DoubleConsumer progress = share -> {};

    ReadOptions with(Consumer<ReadOptions> change) {
        ReadOptions copy = new ReadOptions();
        copy.zone = zone;
        copy.dateOrder = dateOrder;
        copy.stamp = stamp;
        copy.text = text;
        copy.headerLine = headerLine;
        copy.timeFormat = timeFormat;
        copy.step = step;
        copy.missing = missing;
        copy.columns = columns;
        copy.timeColumns = timeColumns;
        copy.singleColumn = singleColumn;
        copy.progress = progress;
        change.accept(copy);
        return copy;
    }
}
