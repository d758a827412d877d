package org.calcert.solver.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.junit.jupiter.api.Test;

class CacheTest {
    @Test
    void forgetsWhatWasUsedLongestAgo() {
        Cache<String, Integer> cache = new Cache<>(2500);
        cache.put("first", 1, 1000);
        cache.put("second", 0, 1000);
        cache.put("second", 2, 1000);
        assertEquals(1, cache.get("first"));
        cache.put("third", 3, 1000);
        assertNull(cache.get("second"));
        assertEquals(1, cache.get("first"));
        cache.put("heavy", 4, 10_000);
        assertNull(cache.get("first"));
        assertEquals(4, cache.get("heavy"));
    }
}
