package io.github.sunramp.series.internal;

import io.github.sunramp.series.TimeSeries;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What has been worked out about one series, kept with it so that several results share one pass. Thread-safe. */
public final class SeriesMemo {
    private static final int MOST_ENTRIES = 8;
    private static volatile @Nullable Function<TimeSeries, SeriesMemo> door;

    private @Nullable Map<Object, Object> entries;

    /** Lets later packages reach a series' memo without a public method. {@link TimeSeries} calls it as it loads. */
    public static synchronized void open(Function<TimeSeries, SeriesMemo> accessor) {
        if (door == null) {
            door = accessor;
        }
    }

    /** The value kept with the series under a key, made now if there is none. Keep only small values. */
    public static <T> T get(TimeSeries series, Object key, Class<T> type, Supplier<T> maker) {
        return type.cast(Objects.requireNonNull(door).apply(series).get(key, maker));
    }

    private synchronized Object get(Object key, Supplier<?> maker) {
        if (entries == null) {
            entries = new LinkedHashMap<>();
        }
        Object value = entries.get(key);
        if (value == null) {
            value = maker.get();
            if (entries.size() >= MOST_ENTRIES) {
                entries.remove(entries.keySet().iterator().next());
            }
            entries.put(key, value);
        }
        return value;
    }
}
