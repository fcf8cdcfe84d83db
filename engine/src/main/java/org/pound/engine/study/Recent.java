package org.pound.engine.study;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Remembers the values that were asked for most recently, up to a fixed number, for any number of threads. */
final class Recent<V> {
    private static final int MOST = 64;
    private final Map<Object, V> values = new LinkedHashMap<>(MOST, 0.75f, true);

    synchronized V get(Object key, Supplier<V> make) {
        V value = values.computeIfAbsent(key, ignored -> make.get());
        if (values.size() > MOST) {
            values.remove(values.keySet().iterator().next());
        }
        return value;
    }
}
