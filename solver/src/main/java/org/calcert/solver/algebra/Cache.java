package org.calcert.solver.algebra;

import java.util.Iterator;
import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;

/** A map of bounded weight that forgets what was used longest ago. */
final class Cache<K, V> {
    private record Entry<V>(V value, long bytes) {}

    private static final int ENTRY_BYTES = 80;

    private final LinkedHashMap<K, Entry<V>> entries = new LinkedHashMap<>(64, 0.75f, true);
    private final long capacity;
    private long bytes;

    Cache(long capacityInBytes) {
        capacity = capacityInBytes;
    }

    @Nullable
    V get(K key) {
        Entry<V> entry = entries.get(key);
        return entry == null ? null : entry.value;
    }

    /** The newest entry stays, however heavy it is. */
    void put(K key, V value, long weight) {
        Entry<V> old = entries.put(key, new Entry<>(value, weight + ENTRY_BYTES));
        bytes += weight + ENTRY_BYTES - (old == null ? 0 : old.bytes);
        while (bytes > capacity && entries.size() > 1) {
            Iterator<Entry<V>> eldest = entries.values().iterator();
            bytes -= eldest.next().bytes;
            eldest.remove();
        }
    }
}
