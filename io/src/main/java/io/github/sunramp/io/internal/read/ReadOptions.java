package io.github.sunramp.io.internal.read;

import io.github.sunramp.io.DateOrder;
import io.github.sunramp.io.internal.text.TextOptions;
import io.github.sunramp.io.internal.value.MissingMarkers;
import io.github.sunramp.series.Stamp;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** What the caller has settled; null leaves a matter to the reader. Never changed once a reader holds it. */
public final class ReadOptions implements Cloneable {
    public @Nullable ZoneId zone;
    public @Nullable ZoneId stampZone;
    public @Nullable DateOrder dateOrder;
    public boolean yearFirst;
    public @Nullable Integer year;
    public @Nullable Stamp stamp;
    public TextOptions text = TextOptions.OPEN;
    public @Nullable Integer headerLine;
    public @Nullable DateTimeFormatter timeFormat;
    public @Nullable Duration step;
    public boolean hold;
    public List<String> splitBy = List.of();
    public @Nullable Instant start;
    public String unit = "";
    public @Nullable String sheet;
    public MissingMarkers missing = MissingMarkers.USUAL;
    public List<String> columns = List.of();
    public List<String> timeColumns = List.of();
    public boolean singleColumn;
    public DoubleConsumer progress = share -> {};

    /** A copy with a change. */
    public ReadOptions with(Consumer<ReadOptions> change) {
        try {
            ReadOptions copy = (ReadOptions) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
