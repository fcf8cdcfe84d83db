package org.pound.engine.solver.internal.run;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A cache of limited size for a study, which asks for its keys in cycles. Once it is full, a value only displaces
 * those that nobody has used since that value was last offered. So a cycle that is too long still finds a part of its
 * values, and values that are needed once are not kept at all.
 */
final class Store<K, V> {
    private static final int SLOTS = 16_381;

    private final Map<K, Entry<V>> entries = new LinkedHashMap<>(16, 0.75f, true);
    /** When a key was last turned away, by its hash. Keys that share a slot cost time at most. */
    private long[] offered = new long[0];
    private final long limit;
    private long held;
    private long clock;

    private static final class Entry<V> {
        private final V value;
        private final long bytes;
        private long used;

        Entry(V value, long bytes, long used) {
            this.value = value;
            this.bytes = bytes;
            this.used = used;
        }
    }

    Store(long limit) {
        this.limit = limit;
    }

    synchronized Optional<V> get(K key) {
        return Optional.ofNullable(entries.get(key)).map(entry -> {
            entry.used = ++clock;
            return entry.value;
        });
    }

    synchronized void offer(K key, V value, long bytes) {
        if (!entries.containsKey(key) && (held + bytes <= limit || makeRoom(key, bytes))) {
            entries.put(key, new Entry<>(value, bytes, ++clock));
            held += bytes;
        }
    }

    private boolean makeRoom(K key, long bytes) {
        offered = offered.length == 0 ? new long[SLOTS] : offered;
        int slot = Math.floorMod(key.hashCode(), SLOTS);
        long before = offered[slot];
        offered[slot] = ++clock;
        for (Iterator<Entry<V>> oldest = entries.values().iterator(); oldest.hasNext() && held + bytes > limit;) {
            Entry<V> entry = oldest.next();
            if (entry.used > before) {
                break;
            }
            held -= entry.bytes;
            oldest.remove();
        }
        return held + bytes <= limit;
    }
}
