package org.calcert.solver.derive.projection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Choice;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.derive.condition.Connectives;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Finds constraints and Bool literals that hold in a model and imply a formula without quantifiers. They include the
 * definitions of the auxiliary variables in them, and rest on none that is undefined in the model.
 */
public final class Grounds {
    private static final long IMPOSSIBLE = Long.MAX_VALUE / 4;

    private final Formulas formulas;
    private final Interpretation model;
    /** For a true literal, a bound on the size of its grounds. */
    private final Map<Literal, Long> costs = new HashMap<>();

    private final Map<Literal, List<Literal>> reasons = new HashMap<>();

    private Grounds(Formulas formulas, Interpretation model) {
        this.formulas = formulas;
        this.model = model;
    }

    /** For a literal that is true in the model; null if its truth rests on something undefined. */
    public static @Nullable List<Literal> of(Formulas formulas, Interpretation model, Literal literal) {
        Grounds grounds = new Grounds(formulas, model);
        if (grounds.cost(literal) >= IMPOSSIBLE) {
            return null;
        }
        Set<Literal> seen = new HashSet<>();
        List<Literal> leaves = new ArrayList<>();
        Deque<Literal> open = new ArrayDeque<>(List.of(literal));
        while (!open.isEmpty()) {
            Literal next = open.poll();
            if (seen.add(next)) {
                open.addAll(grounds.reasons.getOrDefault(next, List.of()));
                if (next.isConstraint() || next.formula().kind() == Formula.Kind.BOOL) {
                    leaves.add(next);
                }
            }
        }
        return leaves;
    }

    private long cost(Literal literal) {
        Long known = costs.get(literal);
        if (known != null) {
            return known;
        }
        Work.spend(20 + 3L * literal.formula().args().length);
        // A definition speaks of the variable that it defines, and so comes back to itself.
        costs.put(literal, 0L);
        List<Literal> needed = reasons(literal);
        long cost = needed == null
                ? IMPOSSIBLE
                : literal.isConstraint() ? literal.polynomial().totalDegree() : 0;
        for (Literal reason : needed == null ? List.<Literal>of() : needed) {
            long more = cost(reason);
            cost = cost >= IMPOSSIBLE || more >= IMPOSSIBLE ? IMPOSSIBLE : Math.min(cost + more, IMPOSSIBLE - 1);
        }
        costs.put(literal, cost);
        reasons.put(literal, needed == null ? List.of() : needed);
        return cost;
    }

    private @Nullable List<Literal> reasons(Literal literal) {
        Literal[] args = literal.formula().args();
        if (literal.isConstraint()) {
            return definitions(literal.polynomial());
        } else if (literal.formula().kind() == Formula.Kind.ITE) {
            return List.of(truth(args[0]), truth(model.holds(args[0]) ? args[1] : args[2]));
        } else if (!Connectives.isConjunction(literal.not())) {
            return Arrays.stream(args).map(this::truth).toList();
        }
        Literal cheapest = null;
        for (Literal arg : args) {
            if (!model.holds(arg) && (cheapest == null || cost(arg.not()) < cost(cheapest))) {
                cheapest = arg.not();
            }
        }
        return List.of(Objects.requireNonNull(cheapest));
    }

    private @Nullable List<Literal> definitions(Polynomial p) {
        List<Literal> needed = new ArrayList<>();
        for (int variable : p.variables()) {
            boolean total = formulas.variable(variable) instanceof Choice;
            for (Literal[] clause : formulas.definingClauses(variable)) {
                if (clause.length == 1) {
                    needed.add(clause[0]);
                } else if (!model.holds(clause[0])) {
                    needed.add(clause[0].not());
                    needed.add(clause[1]);
                } else if (!total) {
                    return null;
                }
            }
        }
        return needed;
    }

    private Literal truth(Literal literal) {
        return model.holds(literal) ? literal : literal.not();
    }
}
