package io.github.sunramp.series.internal;

import io.github.sunramp.internal.FriendAccess;
import io.github.sunramp.series.TimeSeries;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What has been worked out about one series, kept with it so that several results share one pass. Thread-safe. */
public final class SeriesMemo {
    /** The memo of a series. */
    public static final FriendAccess<TimeSeries, SeriesMemo> OF_SERIES = new FriendAccess<>();

    private static final int MOST_ENTRIES = 8;

    private final double sizeBound;
    private @Nullable Map<Object, Object> entries;

    /** The memo of a series none of whose values is larger in size than the bound. */
    public SeriesMemo(double sizeBound) {
        this.sizeBound = sizeBound;
    }

    /** A size that no value of the series exceeds. It costs nothing, and may be far too high. */
    public static double sizeBound(TimeSeries series) {
        return OF_SERIES.of(series).sizeBound;
    }

    /** The value kept with the series under a key, made now if there is none. Keep only small values. */
    public static <T> T get(TimeSeries series, Object key, Class<T> type, Supplier<T> maker) {
        return type.cast(OF_SERIES.of(series).get(key, maker));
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
