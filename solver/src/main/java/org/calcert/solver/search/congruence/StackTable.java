package org.calcert.solver.search.congruence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.calcert.solver.core.formula.IntStack;

/**
 * Items by hash code, of which only the latest can be removed. When a merge changes an item's key it is added again, and
 * its old entry stays for when the merge is undone. So whoever looks an item up compares its present key.
 */
final class StackTable<T> {
    private final List<T> items = new ArrayList<>();
    private final IntStack hashes = new IntStack();
    /** By entry, the one before it in its bucket. */
    private final IntStack earlier = new IntStack();

    private int[] latest = {-1};

    int size() {
        return items.size();
    }

    T item(int entry) {
        return items.get(entry);
    }

    /** The latest entry with this hash code, or −1. */
    int first(int hash) {
        return from(latest[bucket(hash)], hash);
    }

    /** The entry before this one with its hash code, or −1. */
    int next(int entry) {
        return from(earlier.get(entry), hashes.get(entry));
    }

    private int from(int start, int hash) {
        int entry = start;
        while (entry >= 0 && hashes.get(entry) != hash) {
            entry = earlier.get(entry);
        }
        return entry;
    }

    private int bucket(int hash) {
        return (hash ^ hash >>> 15) & latest.length - 1;
    }

    void add(int hash, T item) {
        items.add(item);
        hashes.add(hash);
        if (2 * items.size() > latest.length) {
            latest = new int[4 * latest.length];
            Arrays.fill(latest, -1);
            earlier.truncate(0);
        }
        for (int entry = earlier.size(); entry < items.size(); entry++) {
            int bucket = bucket(hashes.get(entry));
            earlier.add(latest[bucket]);
            latest[bucket] = entry;
        }
    }

    /** Keeps only so many of the oldest entries. */
    void truncate(int kept) {
        while (items.size() > kept) {
            items.remove(items.size() - 1);
            latest[bucket(hashes.pop())] = earlier.pop();
        }
    }

    static int mix(int hash, int next) {
        return (Integer.rotateLeft(hash, 13) + next + 1) * 0x9E3779B1;
    }
}
