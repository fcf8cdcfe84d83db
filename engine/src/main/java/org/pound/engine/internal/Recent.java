package org.pound.engine.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Remembers the values that were asked for most recently, for any number of threads.
 *
 * <p>This is ours and not Guava's, whose jar is nearly as large as the engine's two dependencies together, and would
 * have to join the class path of every program that uses the engine.
 */
public final class Recent<K, V> {
    private final int most;
    private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);

    /** Keeps at most so many values. */
    public Recent(int most) {
        this.most = most;
    }

    /** The key's value. Other threads wait while one is made, so that all share it; a failure is not remembered. */
    public synchronized V get(K key, Supplier<V> make) {
        V value = values.computeIfAbsent(key, absent -> make.get());
        if (values.size() > most) {
            values.remove(values.keySet().iterator().next());
        }
        return value;
    }
}
