package org.calcert.solver.search.quantifier;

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
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Auxiliary;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Finds constraints, Bool literals and quantified literals that hold in a model and imply a formula. They include the
 * definitions of chosen auxiliary variables, and rest on none of those that is open in the model.
 */
public final class Grounds {
    private static final long IMPOSSIBLE = Long.MAX_VALUE / 4;

    private final Formulas formulas;
    private final Interpretation model;
    private final IntPredicate defined;
    /** For a true literal, a bound on the size of its grounds. */
    private final Map<Literal, Long> costs = new HashMap<>();

    private final Map<Literal, List<Literal>> reasons = new HashMap<>();

    private Grounds(Interpretation model, IntPredicate defined) {
        this.formulas = model.formulas();
        this.defined = defined;
        this.model = model;
    }

    /**
     * For a literal that is true in the model; null if its truth rests on something open.
     *
     * @param defined the auxiliary variables whose definitions are wanted
     */
    public static @Nullable List<Literal> of(Interpretation model, Literal literal, IntPredicate defined) {
        Grounds grounds = new Grounds(model, defined);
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
                if (!next.formula().isConnective() && !next.isTrue()) {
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
        } else if (!isDisjunction(literal)) {
            return allReasons(literal, model::holds);
        }
        Literal cheapest = null;
        for (Literal arg : args) {
            if (!model.holds(arg) && (cheapest == null || cost(arg.not()) < cost(cheapest))) {
                cheapest = arg.not();
            }
        }
        return List.of(Objects.requireNonNull(cheapest));
    }

    static boolean isDisjunction(Literal literal) {
        return literal.formula().kind() == Formula.Kind.AND && literal.isNegated();
    }

    /** The true literals of the arguments that make a literal true which is no disjunction, and so leaves no choice. */
    static List<Literal> allReasons(Literal literal, Predicate<Literal> holds) {
        Literal[] args = literal.formula().args();
        Stream<Literal> needed = literal.formula().kind() == Formula.Kind.ITE
                ? Stream.of(args[0], args[holds.test(args[0]) ? 1 : 2])
                : Arrays.stream(args);
        return needed.map(arg -> holds.test(arg) ? arg : arg.not()).toList();
    }

    private @Nullable List<Literal> definitions(Polynomial p) {
        List<Literal> needed = new ArrayList<>();
        for (int variable : p.variables()) {
            if (formulas.variable(variable) instanceof Auxiliary meaning && defined.test(variable)) {
                if (meaning.isOpen(model)) {
                    return null;
                }
                formulas.definingClauses(variable).forEach(clause -> addCase(clause, needed));
            }
        }
        return needed;
    }

    /** The first true literal of a defining clause, and the denials of those before it, which say what case it is. */
    private void addCase(Literal[] clause, List<Literal> needed) {
        for (Literal literal : clause) {
            needed.add(truth(literal));
            if (model.holds(literal)) {
                return;
            }
        }
    }

    private Literal truth(Literal literal) {
        return model.holds(literal) ? literal : literal.not();
    }
}
