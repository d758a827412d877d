package org.calcert.solver.derive.interpolate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.work.Work;

/**
 * The parts of an interpolation as the nodes of a tree, numbered in postorder; in a sequence each is the only child of
 * the next. <i>Cut</i> v lies above node v, and parts its subtree from all else.
 */
final class PartTree {
    private final List<Integer> parents;
    private final List<List<Integer>> children = new ArrayList<>();
    /** The least node of each subtree. */
    private final int[] first;
    /** The last node of the run from each node on in which every next node is the parent. */
    private final int[] runEnd;

    /** The root's parent is −1. */
    PartTree(List<Integer> parents) {
        this.parents = parents;
        this.first = new int[parents.size()];
        this.runEnd = new int[parents.size()];
        parents.forEach(parent -> children.add(new ArrayList<>()));
        for (int node = 0; node <= root(); node++) {
            first[node] = children.get(node).isEmpty()
                    ? node
                    : first[children.get(node).get(0)];
            if (node < root()) {
                children.get(parent(node)).add(node);
            }
        }
        for (int node = root(); node >= 0; node--) {
            runEnd[node] = parent(node) == node + 1 ? runEnd[node + 1] : node;
        }
    }

    /** Also the number of cuts. */
    int root() {
        return parents.size() - 1;
    }

    int parent(int node) {
        return parents.get(node);
    }

    List<Integer> children(int node) {
        return children.get(node);
    }

    int first(int node) {
        return first[node];
    }

    boolean isSequence() {
        return runEnd[0] == root();
    }

    /** The lowest node whose subtree has both, of which the first is the lesser. */
    int commonAncestor(int lesser, int greater) {
        int node = greater;
        while (first[node] > lesser) {
            Work.spend(1);
            node = parent(node);
        }
        return node;
    }

    /**
     * Gives each cut the sum of what lies in its subtree, in time for the seeds and not for the cuts.
     *
     * @param seeds by node; used up
     * @param empty the value of the cuts that have no seed below them
     * @return the value from each listed cut on, up to the next
     */
    <T> NavigableMap<Integer, Literal> sums(
            NavigableMap<Integer, T> seeds, BinaryOperator<T> add, Function<T, Literal> value, Literal empty) {
        NavigableMap<Integer, Literal> values = new TreeMap<>(Map.of(0, empty));
        while (!seeds.isEmpty() && seeds.firstKey() < root()) {
            Work.spend(30);
            Map.Entry<Integer, T> lowest = seeds.pollFirstEntry();
            int last = Math.min(runEnd[lowest.getKey()], seeds.isEmpty() ? root() : seeds.firstKey() - 1);
            values.put(lowest.getKey(), value.apply(lowest.getValue()));
            if (last < root()) {
                values.put(last + 1, empty);
                seeds.merge(parent(last), lowest.getValue(), add);
            }
        }
        return values;
    }
}
