package org.calcert.solver.search.covering;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Instantiation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.proof.Step;
import org.jspecify.annotations.Nullable;

/**
 * Variables that are searched together, and what is asked of them: those of a quantifier, the auxiliary ones of an
 * atom, or the outermost. It keeps what one search leaves to the next.
 */
final class Tier {
    /** What the variables' values must make true. */
    final List<Literal> conjuncts;

    /** Valid clauses that they must satisfy too. */
    final List<Step> clauses;

    final CellStore store = new CellStore();

    /** By variable, the last sample. */
    final Map<Integer, Sample> samples = new HashMap<>();

    /** By the literal that they are to refute. A tier's place decides which variables are free in it. */
    final Map<Literal, Tier> inner = new HashMap<>();

    /** The formula whose variables and body these are, if they are a quantifier's. */
    final @Nullable Formula exists;

    /** Whether its conjuncts are those that the step's clause denies. */
    boolean isOutermost;

    private final int[] variables;
    private final @Nullable VariableOrders heuristics;
    private final Map<Integer, int[]> orders = new HashMap<>();

    /** Without heuristics, the variables are taken as they stand. */
    Tier(
            int[] variables,
            @Nullable VariableOrders heuristics,
            List<Literal> conjuncts,
            List<Step> clauses,
            @Nullable Formula exists) {
        this.variables = variables;
        this.heuristics = heuristics;
        this.conjuncts = conjuncts;
        this.clauses = clauses;
        this.exists = exists;
    }

    /** The tier of a quantifier, with new variables if its own are in use further out. */
    static Tier of(Occurrences occurrences, Formula exists, VariableOrder outer) {
        boolean clashes = Arrays.stream(exists.boundVariables()).anyMatch(outer::contains);
        Formula written = clashes ? Instantiation.withNewVariables(occurrences, exists) : exists;
        int[] free = occurrences.free(written.body());
        int[] variables = Arrays.stream(written.boundVariables())
                .filter(variable -> Occurrences.contains(free, variable))
                .sorted()
                .toArray();
        List<Literal> body = List.of(written.body());
        VariableOrders heuristics =
                variables.length > 1 ? new VariableOrders(variables, occurrences.leaves(body)) : null;
        return new Tier(variables, heuristics, body, List.of(), written);
    }

    /** The first variants are the heuristics, and the rest are random. */
    int[] order(int variant) {
        if (heuristics == null) {
            return variables;
        }
        int[] order = orders.get(variant);
        if (order == null) {
            VariableOrders.Heuristic[] all = VariableOrders.Heuristic.values();
            order = variant < all.length ? heuristics.by(all[variant]) : heuristics.shuffled(variant);
            orders.put(variant, order);
        }
        return order;
    }
}
