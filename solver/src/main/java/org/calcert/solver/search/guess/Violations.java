package org.calcert.solver.search.guess;

import org.calcert.solver.search.guess.Circuit.Node;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** The truth of a circuit's nodes as the signs of its polynomials change, and the weight of the roots that fail. */
final class Violations {
    /** The roots that fail, in no order. */
    final IntArrayList failing = new IntArrayList();

    private final Node[] nodes;
    private final int[][] leavesOf;
    private final int[][] parents;
    private final int[] signs;

    /** A node holds if this is at most zero. For a gate it is the number of children that it lacks. */
    private final int[] lacking;

    /** Zero for a node that is no root. */
    private final int[] weights;

    private final int[] places;
    private long cost;
    private long visits;

    /** At first all signs are zero. */
    Violations(Circuit circuit) {
        nodes = circuit.nodes;
        signs = new int[circuit.polynomials.length];
        lacking = new int[nodes.length];
        weights = new int[nodes.length];
        places = new int[nodes.length];
        int[][] polynomials = new int[nodes.length][];
        int[][] children = new int[nodes.length][];
        for (int i = 0; i < nodes.length; i++) {
            Node node = nodes[i];
            polynomials[i] = node.isLeaf() ? new int[] {node.polynomial} : new int[0];
            children[i] = node.children;
            lacking[i] = node.isLeaf() && !node.allows(0) ? 1 : node.needed;
            for (int child : node.children) {
                lacking[i] -= holds(child) ? 1 : 0;
            }
        }
        leavesOf = inverse(polynomials, signs.length);
        parents = inverse(children, nodes.length);
        for (int root : circuit.roots) {
            if (weights[root] == 0 && !holds(root)) {
                list(root, false);
                cost++;
            }
            weights[root] = 1;
        }
    }

    private static int[][] inverse(int[][] relation, int size) {
        int[] counts = new int[size];
        for (int[] targets : relation) {
            for (int target : targets) {
                counts[target]++;
            }
        }
        int[][] inverse = new int[size][];
        for (int i = 0; i < size; i++) {
            inverse[i] = new int[counts[i]];
        }
        for (int source = 0; source < relation.length; source++) {
            for (int target : relation[source]) {
                inverse[target][--counts[target]] = source;
            }
        }
        return inverse;
    }

    boolean holds(int node) {
        return lacking[node] <= 0;
    }

    int sign(int polynomial) {
        return signs[polynomial];
    }

    long cost() {
        return cost;
    }

    /** How many nodes have been updated since the last call. */
    long takeVisits() {
        long taken = visits;
        visits = 0;
        return taken;
    }

    /** A tentative change must be taken back by another one, and leaves {@link #failing} alone. */
    void setSign(int polynomial, int sign, boolean tentative) {
        signs[polynomial] = sign;
        for (int leaf : leavesOf[polynomial]) {
            update(leaf, nodes[leaf].allows(sign) ? 0 : 1, tentative);
        }
    }

    private void update(int node, int lacks, boolean tentative) {
        visits++;
        boolean holds = lacks <= 0;
        boolean changed = holds != holds(node);
        lacking[node] = lacks;
        if (changed) {
            cost += holds ? -weights[node] : weights[node];
            if (!tentative && weights[node] > 0) {
                list(node, holds);
            }
            for (int parent : parents[node]) {
                update(parent, lacking[parent] + (holds ? -1 : 1), tentative);
            }
        }
    }

    private void list(int root, boolean holds) {
        if (holds) {
            int last = failing.getLast();
            failing.set(places[root], last);
            places[last] = places[root];
            failing.removeAtIndex(failing.size() - 1);
        } else {
            places[root] = failing.size();
            failing.add(root);
        }
    }

    /** Makes each root that fails heavier. */
    void raiseWeights() {
        for (int i = 0; i < failing.size(); i++) {
            weights[failing.get(i)]++;
        }
        cost += failing.size();
        visits += failing.size();
    }

    /** Rounds up, so that every root keeps some weight. */
    void halveWeights() {
        cost = 0;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = (weights[i] + 1) / 2;
            cost += holds(i) ? 0 : weights[i];
        }
        visits += weights.length;
    }
}
