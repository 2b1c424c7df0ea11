package io.github.sunramp.io.internal.export;

import io.github.sunramp.Notice;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** What the caller of a writer chose. Only a fresh copy is ever changed. */
public final class ExportSettings {
    /** How the table's values become those of the file. */
    public enum Scale {
        AS_GIVEN,
        ACTUAL_KILOWATTS,
        WATTS,
        PER_UNIT
    }

    public ZoneId zone = ZoneOffset.UTC;

    /** The value to write in gaps; NaN to leave them. */
    public double fill = Double.NaN;

    /** The step of the means to write; null for the values themselves. */
    public @Nullable Duration step;

    public Scale scale = Scale.AS_GIVEN;

    /** For per-unit values: one for each column, or one for all. */
    public List<Double> ratings = List.of();

    /** The files that no output may replace. */
    public List<Path> kept = List.of();

    public DoubleConsumer progress = share -> {};

    /** Takes the notices once the output is complete. */
    public Consumer<List<Notice>> audience = notices -> {};

    /** A changed copy. */
    public ExportSettings with(Consumer<ExportSettings> change) {
        ExportSettings copy = new ExportSettings();
        copy.zone = zone;
        copy.fill = fill;
        copy.step = step;
        copy.kept = kept;
        copy.scale = scale;
        copy.ratings = ratings;
        copy.progress = progress;
        copy.audience = audience;
        change.accept(copy);
        return copy;
    }
}
