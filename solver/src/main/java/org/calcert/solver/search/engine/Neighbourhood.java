package org.calcert.solver.search.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.search.engine.Dependencies.Node;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Tries to refute a query's own facts with only those near them, and takes in more whenever these have a solution. A
 * loop that unrolls a system often asks what its last steps decide, while each further step multiplies the degrees.
 */
final class Neighbourhood implements Strategy {
    private final Part part;
    private final Function<List<Fact>, Strategy> search;

    /** All that is under the facts which have been reached. */
    private final Set<Node> inside = new HashSet<>();

    /** The nodes whose users have been reached. */
    private final Set<Node> climbed = new HashSet<>();

    private List<Node> frontier = new ArrayList<>();
    private int leaves;
    private @Nullable Strategy current;
    private boolean exhausted;

    /**
     * Starts from the facts of the innermost scope.
     *
     * @param lasting the number of facts before these
     * @param search makes a complete strategy for some of the facts
     */
    Neighbourhood(Part part, int lasting, Function<List<Fact>, Strategy> search) {
        this.part = part;
        this.search = search;
        for (Fact fact : part.facts()) {
            if (fact.position >= lasting && fact.standing != Fact.Standing.VALID) {
                descend(fact.node());
            }
        }
    }

    private void descend(Node node) {
        Work.spend(5);
        if (inside.add(node)) {
            if (node.isLeaf()) {
                frontier.add(node);
                leaves++;
            }
            for (Node under : node.parts) {
                descend(under);
            }
        }
    }

    private void climb(Node node) {
        Work.spend(5);
        if (climbed.add(node)) {
            if (node.isClause()) {
                descend(node);
            }
            node.users.forEach(this::climb);
        }
    }

    @Override
    public @Nullable Finding run(long budget) {
        long end = Work.spent() + budget;
        while (!exhausted && Work.spent() < end) {
            Strategy strategy = current != null ? current : widen();
            current = strategy;
            Finding finding = strategy == null ? null : strategy.run(end - Work.spent());
            if (finding instanceof Finding.Refutation) {
                return finding;
            }
            exhausted = strategy == null || finding == null && strategy.isExhausted();
            current = finding == null ? strategy : null;
        }
        return null;
    }

    /** Null once the neighbourhood is most of the part, which other strategies search anyway. */
    private @Nullable Strategy widen() {
        for (int before = leaves; !frontier.isEmpty() && 3 * leaves <= 4 * before; ) {
            List<Node> ring = frontier;
            frontier = new ArrayList<>();
            ring.forEach(this::climb);
        }
        if (frontier.isEmpty() || 4 * leaves > 3 * part.leaves().size()) {
            return null;
        }
        Map<Node, Boolean> enclosed = new HashMap<>();
        return search.apply(part.facts().stream()
                .filter(fact -> isEnclosed(fact.node(), enclosed))
                .toList());
    }

    /** Whether all the leaves under a node are inside. */
    private boolean isEnclosed(Node node, Map<Node, Boolean> known) {
        Work.spend(5);
        Boolean enclosed = node.isLeaf() ? Boolean.valueOf(inside.contains(node)) : known.get(node);
        if (enclosed == null) {
            enclosed = true;
            for (int i = 0; i < node.parts.length && enclosed; i++) {
                enclosed = isEnclosed(node.parts[i], known);
            }
            known.put(node, enclosed);
        }
        return enclosed;
    }

    @Override
    public boolean isExhausted() {
        return exhausted;
    }
}
