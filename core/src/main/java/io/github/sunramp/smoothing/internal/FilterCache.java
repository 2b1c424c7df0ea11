package io.github.sunramp.smoothing.internal;

import io.github.sunramp.internal.block.Filter;
import io.github.sunramp.plant.CloudMotion;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;

/** The filters a model has used lately, so that many series on one step share the work. Thread-safe. */
final class FilterCache {
    private static final long MOST_REACH = 1 << 19;

    private final BiFunction<CloudMotion, Duration, Filter> maker;
    private final int mostFilters;
    private final Map<Key, Filter> filters = new LinkedHashMap<>(4, 0.75f, /* accessOrder= */ true);
    private long reach;

    private record Key(CloudMotion motion, Duration step) {}

    FilterCache(BiFunction<CloudMotion, Duration, Filter> maker, int mostFilters) {
        this.mostFilters = mostFilters;
        this.maker = maker;
    }

    synchronized Filter get(CloudMotion motion, Duration step) {
        Key key = new Key(motion, step);
        Filter filter = filters.get(key);
        if (filter == null) {
            filter = maker.apply(motion, step);
            Iterator<Filter> oldest = filters.values().iterator();
            while (filters.size() > 1 && (filters.size() >= mostFilters || reach > MOST_REACH)) {
                reach -= oldest.next().reach();
                oldest.remove();
            }
            filters.put(key, filter);
            reach += filter.reach();
        }
        return filter;
    }
}
