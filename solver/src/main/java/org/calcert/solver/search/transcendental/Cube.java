package org.calcert.solver.search.transcendental;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Choice;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Variable;
import org.calcert.solver.search.box.Enclosures;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** A conjunction of constraints and Bool literals that implies some formulas. */
final class Cube {
    /** The constraints and Bool literals of the formulas themselves, and of the conditions of their choices. */
    final Set<Literal> wanted = new LinkedHashSet<>();

    /** Constraints that say what the other auxiliary variables are, but for the functions. */
    final Set<Literal> definitions = new LinkedHashSet<>();

    /** For each choice, the branch that it takes. */
    final Map<Integer, RationalPolynomial> branches = new LinkedHashMap<>();

    private final Formulas formulas;
    private final Predicate<Literal> leaves;
    private final Map<Formula, Boolean> truths = new HashMap<>();
    private final Set<Object> seen = new HashSet<>();
    private final Deque<Literal> open = new ArrayDeque<>();
    private final Deque<Polynomial> polynomials = new ArrayDeque<>();

    /**
     * The cube that follows some truth values wherever these make the formulas true.
     *
     * @param leaves tells whether an atom, a Bool constant or an existential formula is true
     */
    Cube(Formulas formulas, List<Literal> roots, Predicate<Literal> leaves) {
        this.formulas = formulas;
        this.leaves = leaves;
        open.addAll(roots);
        while (!open.isEmpty() || !polynomials.isEmpty()) {
            Work.spend(15);
            if (open.isEmpty()) {
                Arrays.stream(polynomials.poll().variables()).filter(seen::add).forEach(this::define);
            } else if (seen.add(open.peek())) {
                require(open.poll());
            } else {
                open.poll();
            }
        }
    }

    /** All its literals. */
    List<Literal> literals() {
        Set<Literal> all = new LinkedHashSet<>(wanted);
        all.addAll(definitions);
        return new ArrayList<>(all);
    }

    /** Recurses with the depth of the formula. */
    private boolean holds(Literal literal) {
        Formula formula = literal.formula();
        Literal[] args = formula.args();
        Boolean truth = truths.get(formula);
        if (truth == null) {
            Work.spend(10L + args.length);
            truth = switch (formula.kind()) {
                case TRUE, AND -> firstFalse(args) == null;
                case XOR -> holds(args[0]) != holds(args[1]);
                case ITE -> holds(args[holds(args[0]) ? 1 : 2]);
                default -> leaves.test(formula.literal());
            };
            truths.put(formula, truth);
        }
        return truth != literal.isNegated();
    }

    private @Nullable Literal firstFalse(Literal[] literals) {
        for (Literal literal : literals) {
            if (!holds(literal)) {
                return literal;
            }
        }
        return null;
    }

    private Literal asItIs(Literal literal) {
        return holds(literal) ? literal : literal.not();
    }

    private void require(Literal literal) {
        Literal[] args = literal.formula().args();
        Formula.Kind kind = literal.formula().kind();
        if (kind == Formula.Kind.AND && !literal.isNegated()) {
            Collections.addAll(open, args);
        } else if (kind == Formula.Kind.AND) {
            Literal reason = firstFalse(args);
            open.add(
                    reason != null
                            ? reason.not()
                            : args.length > 0
                                    ? args[args.length - 1].not()
                                    : formulas.truth().not());
        } else if (args.length > 0) {
            Literal otherwise = kind == Formula.Kind.XOR ? args[1] : args[2];
            Literal rest = !holds(args[0]) ? otherwise : kind == Formula.Kind.XOR ? args[1].not() : args[1];
            open.add(asItIs(args[0]));
            open.add(literal.isNegated() ? rest.not() : rest);
        } else if (!literal.isTrue()) {
            take(literal, wanted);
        }
    }

    private void take(Literal leaf, Set<Literal> target) {
        target.add(leaf);
        if (leaf.isConstraint()) {
            polynomials.add(leaf.polynomial());
        }
    }

    private void define(int variable) {
        Variable meaning = formulas.variable(variable);
        if (meaning instanceof Choice choice) {
            RationalPolynomial branch = holds(choice.condition()) ? choice.then() : choice.otherwise();
            open.add(asItIs(choice.condition()));
            branches.put(variable, branch);
            take(formulas.equal(variable, branch), definitions);
            return;
        }
        meaning.parts().forEach(part -> polynomials.add(part.numerator()));
        for (Literal[] clause :
                Enclosures.isFunction(meaning) ? List.<Literal[]>of() : formulas.definingClauses(variable)) {
            Literal reason =
                    Arrays.stream(clause).filter(this::holds).findFirst().orElse(clause[clause.length - 1]);
            if (reason.isConstraint()) {
                take(reason, definitions);
            }
        }
    }
}
