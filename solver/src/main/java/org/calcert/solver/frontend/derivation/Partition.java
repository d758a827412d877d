package org.calcert.solver.frontend.derivation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What is interpolated: two or more conjunctions, as the nodes of a tree in postorder. In a sequence each is the only
 * child of the next.
 *
 * @param parents for each part the index of its parent, and −1 for the last
 * @param background what holds in every part
 */
public record Partition(List<List<Given>> parts, List<Integer> parents, List<Given> background) {
    public static Partition sequence(List<List<Given>> parts) {
        List<Integer> parents = IntStream.rangeClosed(1, parts.size())
                .map(next -> next < parts.size() ? next : -1)
                .boxed()
                .toList();
        return new Partition(parts, parents, List.of());
    }

    /** Given the first node of each node's subtree. Throws {@link IllegalArgumentException} if that is no tree. */
    public static Partition tree(List<List<Given>> parts, List<Integer> subtreeStarts) {
        if (subtreeStarts.size() != parts.size() || subtreeStarts.get(parts.size() - 1) != 0) {
            throw new IllegalArgumentException("each formula needs the start of its subtree, and the last one's is 0");
        }
        List<Integer> parents = new ArrayList<>(Collections.nCopies(parts.size(), -1));
        for (int node = 0; node < parts.size(); node++) {
            int start = node;
            while (start > subtreeStarts.get(node) && start > 0) {
                parents.set(start - 1, node);
                start = subtreeStarts.get(start - 1);
            }
            if (start != subtreeStarts.get(node)) {
                throw new IllegalArgumentException(
                        "the subtree of node " + node + " cannot start at " + subtreeStarts.get(node));
            }
        }
        return new Partition(parts, parents, List.of());
    }

    /** For each part its children, from the first on. */
    List<List<Integer>> children() {
        List<List<Integer>> children = new ArrayList<>();
        parts.forEach(part -> children.add(new ArrayList<>()));
        for (int child = 0; child < parts.size() - 1; child++) {
            children.get(parents.get(child)).add(child);
        }
        return children;
    }

    boolean isSequence() {
        return parents.equals(sequence(parts).parents);
    }

    /** The arguments of {@code get-interpolants}, as strings and givens. */
    List<Object> words() {
        int[] first = new int[parts.size()];
        boolean[] opens = new boolean[parts.size()];
        boolean[] closes = new boolean[parts.size()];
        List<List<Integer>> children = children();
        for (int part = 0; part < first.length; part++) {
            List<Integer> below = children.get(part);
            first[part] = below.isEmpty() ? part : first[below.get(0)];
            for (int i = 1; i < below.size(); i++) {
                opens[first[below.get(i)]] = true;
                closes[below.get(i)] = true;
            }
        }
        List<Object> words = new ArrayList<>();
        for (int part = 0; part < first.length; part++) {
            boolean single = parts.get(part).size() == 1;
            words.add((opens[part] ? " (" : " ") + (single ? "" : "(and"));
            parts.get(part).forEach(given -> words.addAll(List.of(single ? "" : " ", given)));
            words.add((single ? "" : ")") + (closes[part] ? ")" : ""));
        }
        return words;
    }
}
