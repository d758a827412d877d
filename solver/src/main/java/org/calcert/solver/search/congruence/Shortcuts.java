package org.calcert.solver.search.congruence;

import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.search.sat.Trail;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;

/**
 * The atoms by their sides, so that an explanation can say a = c for a = b = c. Where it often could and there is no such
 * atom, one is wanted: over the script's atoms alone, a chain of n diamonds needs 2ⁿ lemmas.
 */
final class Shortcuts {
    /** An atom is wanted once so many explanations have missed it. */
    private static final int MISSES = 20;

    private final Trail trail;
    /** By {@link ENode#key}: an atom's code, or else −1 − the number of misses. */
    private final LongIntHashMap atoms = new LongIntHashMap();
    /** Pairs of nodes. */
    final List<ENode> wanted = new ArrayList<>();

    Shortcuts(Trail trail) {
        this.trail = trail;
    }

    /** Notes an atom, and returns false if the two nodes have one already. */
    boolean add(ENode.Equality equality) {
        long key = ENode.key(equality.left(), equality.right());
        boolean isNew = atoms.getIfAbsent(key, -1) < 0;
        atoms.put(key, equality.code());
        return isNew;
    }

    /** The code of the atom that two nodes are equal, if that is true before the given place on the trail; else −1. */
    int between(ENode a, ENode b, int before) {
        long key = ENode.key(a, b);
        int code = atoms.getIfAbsent(key, -1);
        if (code >= 0) {
            return trail.value(code) > 0 && trail.position(code) < before ? code : -1;
        }
        if (code >= -MISSES) {
            atoms.put(key, code - 1);
        }
        if (code == -MISSES) {
            wanted.add(a);
            wanted.add(b);
        }
        return -1;
    }
}
