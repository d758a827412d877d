package org.calcert.solver.search.difference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.calcert.solver.core.formula.IntStack;
import org.calcert.solver.work.Work;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/** The shortest paths between all pairs of nodes of a graph without negative cycles, as edges come and go. */
final class Distances {
    /** Twice this still fits a word. */
    static final long FAR = Long.MAX_VALUE / 4;

    /** A deep search can shorten each path many times, and each time must be remembered. */
    private static final int MOST_CHANGES = 16_000_000;

    /** to − from ≤ weight, because of the literal with the code. */
    record Edge(int from, int to, long weight, int code) {}

    private final int size;
    private final long[] lengths;
    /** By pair, the place of the newest edge on its path. Both halves of the path have only older ones. */
    private final int[] through;

    private final List<Edge> edges = new ArrayList<>();
    /** For each edge, the number of changes before it. */
    private final IntStack marks = new IntStack();

    /** Each change is a pair and its former edge, and its former length. */
    private final IntStack changes = new IntStack();

    private final LongArrayList formerLengths = new LongArrayList();
    private final int[] targets;

    Distances(int size) {
        this.size = size;
        Work.spend((long) size * size / 4);
        lengths = new long[size * size];
        through = new int[size * size];
        targets = new int[size];
        Arrays.fill(lengths, FAR);
        for (int node = 0; node < size; node++) {
            lengths[pair(node, node)] = 0;
        }
    }

    int pair(int from, int to) {
        return from * size + to;
    }

    long length(int from, int to) {
        return lengths[pair(from, to)];
    }

    boolean isFull() {
        return formerLengths.size() > MOST_CHANGES;
    }

    boolean wouldCloseCycle(Edge edge) {
        return length(edge.to, edge.from) + edge.weight < 0;
    }

    /** Adds an edge that closes no negative cycle, and lists the pairs that it brings closer. */
    void add(Edge edge, IntStack closer) {
        if (length(edge.from, edge.to) <= edge.weight) {
            return;
        }
        int count = 0;
        for (int j = 0; j < size; j++) {
            if (length(edge.to, j) < FAR && edge.weight + length(edge.to, j) < length(edge.from, j)) {
                targets[count++] = j;
            }
        }
        marks.add(changes.size());
        long work = 2L * size;
        for (int i = 0; i < size; i++) {
            long lead = length(i, edge.from) + edge.weight;
            if (length(i, edge.from) < FAR && lead < length(i, edge.to)) {
                work += count;
                for (int k = 0; k < count; k++) {
                    int pair = pair(i, targets[k]);
                    long length = lead + length(edge.to, targets[k]);
                    if (length < lengths[pair]) {
                        changes.add(pair);
                        changes.add(through[pair]);
                        formerLengths.add(lengths[pair]);
                        lengths[pair] = length;
                        through[pair] = edges.size();
                        closer.add(pair);
                    }
                }
            }
        }
        edges.add(edge);
        Work.spend(work / 4 + 2L * closer.size());
    }

    void removeNewest() {
        edges.remove(edges.size() - 1);
        for (int mark = marks.pop(); changes.size() > mark; ) {
            int edge = changes.pop();
            int pair = changes.pop();
            through[pair] = edge;
            lengths[pair] = formerLengths.removeAtIndex(formerLengths.size() - 1);
        }
    }

    void addPath(int from, int to, List<Edge> path) {
        for (int at = from; at != to; ) {
            Edge edge = edges.get(through[pair(at, to)]);
            addPath(at, edge.from, path);
            path.add(edge);
            at = edge.to;
        }
    }

    /** Values that satisfy all edges. */
    long potential(int node) {
        Work.spend(size);
        return IntStream.range(0, size)
                .mapToLong(from -> length(from, node))
                .min()
                .orElseThrow();
    }
}
