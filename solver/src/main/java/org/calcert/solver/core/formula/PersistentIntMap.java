package org.calcert.solver.core.formula;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map from nonnegative integers: a trie whose versions share all that they have in common. So a change
 * costs the logarithm of the largest key, and two versions are compared in time proportional to their difference.
 */
public final class PersistentIntMap<T> {
    private static final int BITS = 4;
    private static final int WIDTH = 1 << BITS;

    private final @Nullable Object @Nullable [] root;
    /** How far a key is shifted to give its place in the root. */
    private final int shift;

    public PersistentIntMap() {
        this(null, 0);
    }

    private PersistentIntMap(@Nullable Object @Nullable [] root, int shift) {
        this.root = root;
        this.shift = shift;
    }

    @SuppressWarnings("unchecked")
    public @Nullable T get(int key) {
        Object node = key >>> shift < WIDTH ? root : null;
        for (int at = shift; at >= 0 && node != null; at -= BITS) {
            node = child(node, (key >>> at) & (WIDTH - 1));
        }
        return (T) node;
    }

    /** With a null value, the map without the key. */
    public PersistentIntMap<T> with(int key, @Nullable T value) {
        PersistentIntMap<T> map = this;
        while (key >>> map.shift >= WIDTH) {
            map = map.deeper();
        }
        return new PersistentIntMap<>(with(map.root, map.shift, key, value), map.shift);
    }

    private PersistentIntMap<T> deeper() {
        @Nullable Object[] above = new Object[WIDTH];
        above[0] = root;
        return new PersistentIntMap<>(above, shift + BITS);
    }

    private static @Nullable Object @Nullable [] with(
            @Nullable Object node, int shift, int key, @Nullable Object value) {
        @Nullable Object[] copy = node == null ? new Object[WIDTH] : ((Object[]) node).clone();
        int place = (key >>> shift) & (WIDTH - 1);
        copy[place] = shift == 0 ? value : with(copy[place], shift - BITS, key, value);
        for (Object child : copy) {
            if (child != null) {
                return copy;
            }
        }
        return null;
    }

    private static @Nullable Object child(@Nullable Object node, int place) {
        return node == null ? null : ((Object[]) node)[place];
    }

    /** By ascending key. */
    public List<T> values() {
        return valuesNotIn(new PersistentIntMap<>());
    }

    /** By ascending key, the values that are not the very objects that the other map has under their keys. */
    public List<T> valuesNotIn(PersistentIntMap<T> other) {
        if (shift != other.shift) {
            return shift < other.shift ? deeper().valuesNotIn(other) : valuesNotIn(other.deeper());
        }
        List<T> found = new ArrayList<>();
        collect(root, other.root, shift, found);
        return found;
    }

    @SuppressWarnings("unchecked")
    private void collect(@Nullable Object mine, @Nullable Object theirs, int at, List<T> found) {
        if (mine == null || mine == theirs) {
            return;
        }
        if (at < 0) {
            found.add((T) mine);
            return;
        }
        for (int place = 0; place < WIDTH; place++) {
            collect(child(mine, place), child(theirs, place), at - BITS, found);
        }
    }
}
