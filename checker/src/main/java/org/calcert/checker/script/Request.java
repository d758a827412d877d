package org.calcert.checker.script;

import java.util.List;

/** What a deriving command asks for. */
public sealed interface Request {
    /**
     * A term that is equal to the given one whatever its symbols mean.
     *
     * @param eliminating whether it must have no quantifier, and only symbols of the given term
     */
    record Equivalent(Value given, boolean eliminating) implements Request {}

    /**
     * An interpolant for each part but the last. The parts are lists of literals, and the nodes of a tree in postorder.
     *
     * @param starts for each part, the index of the first part in its subtree
     * @param background literals that hold in every part
     */
    record Interpolants(List<List<Integer>> parts, List<Integer> starts, List<Integer> background) implements Request {
        static Interpolants between(List<Integer> first, List<Integer> second) {
            return new Interpolants(List.of(first, second), List.of(0, 0), List.of());
        }
    }
}
