package org.calcert.solver.search.block;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.calcert.solver.core.problem.ClauseGraph;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The root clauses of a problem in parts, at first one for each assertion, unless one holds most of them. A block is made of the clauses that are
 * connected by variables which only a few parts mention; what replaces it is a part of its own.
 */
final class Blocks {
    /** A variable that is in more parts than this is not local. */
    private static final int MAX_PARTS = 4;

    private record Membership(Object part, int[] variables) {}

    private final ClauseGraph graph;
    private final Map<Step, Membership> roots = new LinkedHashMap<>();
    private final NavigableMap<Integer, Set<Step>> users = new TreeMap<>();
    private final Set<Integer> tried = new HashSet<>();
    private int partLimit = 1;
    private int cursor = -1;

    Blocks(ClauseGraph graph) {
        this.graph = graph;
        Map<Object, List<Step>> byAssertion = new LinkedHashMap<>();
        for (Step root : graph.roots()) {
            add(root, root.inputs());
            byAssertion.computeIfAbsent(root.inputs(), key -> new ArrayList<>()).add(root);
        }
        for (List<Step> clauses : byAssertion.values()) {
            if (2 * clauses.size() > roots.size()) {
                divide(clauses);
            }
        }
    }

    /**
     * Makes a part of each set of these clauses that multipliers connect. A multiplier has a clause of its own, which says that it is
     * not negative or lists its values. A strict bound is rather that of a template's step, which all blocks share.
     */
    private void divide(List<Step> clauses) {
        Set<Step> left = new HashSet<>(clauses);
        Set<Integer> unseen = new HashSet<>();
        for (Step clause : clauses) {
            if (root(clause).variables().length == 1
                    && Arrays.stream(clause.clause())
                            .noneMatch(literal -> literal.isConstraint() && literal.isStrict())) {
                unseen.add(root(clause).variables()[0]);
            }
        }
        for (Step first : clauses) {
            Deque<Step> open = new ArrayDeque<>(List.of(first));
            while (!open.isEmpty()) {
                Step clause = open.poll();
                Work.spend(10);
                if (left.remove(clause)) {
                    int[] variables = root(clause).variables();
                    roots.put(clause, new Membership(first, variables));
                    Arrays.stream(variables).filter(unseen::remove).forEach(variable -> open.addAll(users(variable)));
                }
            }
        }
    }

    private void add(Step root, Object part) {
        int[] variables = new Problem(graph.under(List.of(root))).variables();
        Work.spend(20 + 10L * variables.length);
        roots.put(root, new Membership(part, variables));
        for (int variable : variables) {
            users.computeIfAbsent(variable, key -> new LinkedHashSet<>()).add(root);
        }
    }

    private Membership root(Step step) {
        return Objects.requireNonNull(roots.get(step));
    }

    private Set<Step> users(int variable) {
        return Objects.requireNonNull(users.get(variable));
    }

    /** Whether the latest block was made of several parts. */
    boolean isMerging() {
        return partLimit > 1;
    }

    /** A block that has not been offered yet, those of fewer parts first; null if there is none. */
    @Nullable
    LocalBlock next() {
        while (partLimit <= MAX_PARTS) {
            Integer variable = users.higherKey(cursor);
            if (variable == null) {
                partLimit++;
                cursor = -1;
                continue;
            }
            cursor = variable;
            Set<Object> parts = tried.contains(variable) ? null : parts(variable);
            if (parts != null && !parts.isEmpty()) {
                return around(variable, parts);
            }
        }
        return null;
    }

    /** Null if they are too many. */
    private @Nullable Set<Object> parts(int variable) {
        Set<Object> parts = new HashSet<>();
        for (Step user : users(variable)) {
            Work.spend(5);
            if (parts.add(root(user).part()) && parts.size() > partLimit) {
                return null;
            }
        }
        return parts;
    }

    private LocalBlock around(int start, Set<Object> parts) {
        Set<Integer> locals = new HashSet<>(List.of(start));
        Set<Integer> seen = new HashSet<>(locals);
        Set<Step> members = new LinkedHashSet<>();
        Deque<Integer> open = new ArrayDeque<>(locals);
        while (!open.isEmpty()) {
            for (Step user : users(open.poll())) {
                for (int variable : members.add(user) ? root(user).variables() : new int[0]) {
                    Work.spend(5);
                    Set<Object> own = seen.add(variable) ? parts(variable) : null;
                    if (own != null && parts.containsAll(own)) {
                        locals.add(variable);
                        open.add(variable);
                    }
                }
            }
        }
        tried.addAll(locals);
        return new LocalBlock(graph, new ArrayList<>(members), locals);
    }

    void replace(LocalBlock block, List<Step> replacement) {
        for (Step old : block.roots) {
            for (int variable : root(old).variables()) {
                users(variable).remove(old);
            }
            roots.remove(old);
        }
        for (Step root : replacement) {
            add(root, block);
        }
    }

    Problem problem() {
        return new Problem(graph.under(roots.keySet()));
    }
}
