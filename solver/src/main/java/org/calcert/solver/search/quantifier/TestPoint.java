package org.calcert.solver.search.quantifier;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.IndexedRoot;
import org.calcert.solver.core.formula.Instantiation;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Turns a witness of an existential formula into terms for its variables that stay a witness when the parameters
 * move. A variable that is linear gets the test point of virtual substitution that the model selects, and any other
 * its value. For linear formulas there are finitely many results.
 */
final class TestPoint {
    private final Occurrences occurrences;
    private final Interpretation model;
    private final Map<Integer, RationalPolynomial> terms = new HashMap<>();

    /** True in the model, and enough to make the body true. The terms so far are put in. */
    private List<Literal> constraints = new ArrayList<>();

    /** Variables that the constraints do not tell all about. */
    private int[] opaque = {};

    private TestPoint(Occurrences occurrences, Interpretation model) {
        this.occurrences = occurrences;
        this.model = model;
    }

    /** The model must make the body true. */
    static Map<Integer, RationalPolynomial> of(Occurrences occurrences, Formula exists, Interpretation model) {
        TestPoint point = new TestPoint(occurrences, model);
        if (occurrences.binders(exists.body()).length > 0) {
            point.opaque = Occurrences.sorted(exists.boundVariables());
        } else {
            point.collect(exists.body().formula(), new HashSet<>());
        }
        List<Integer> open =
                new ArrayList<>(Arrays.stream(exists.boundVariables()).boxed().toList());
        while (!open.isEmpty()) {
            Integer next = open.stream().filter(point::isSolved).findFirst().orElse(open.get(0));
            open.remove(next);
            point.put(next, point.term(next));
        }
        return point.terms;
    }

    private void collect(Formula formula, Set<Formula> seen) {
        Work.spend(10);
        if (!seen.add(formula)) {
            return;
        } else if (formula.isAtom()) {
            constraints.add(sharpened(formula));
            for (int variable : formula.polynomial().variables()) {
                if (occurrences.formulas().variable(variable).isAuxiliary()) {
                    opaque = Occurrences.union(List.of(opaque, occurrences.free(variable)));
                }
            }
        }
        for (Literal arg : formula.args()) {
            if (formula.kind() == Formula.Kind.AND && !model.holds(arg)) {
                collect(arg.formula(), seen);
                return;
            }
        }
        Arrays.stream(formula.args()).forEach(arg -> collect(arg.formula(), seen));
    }

    /** The atom's true literal, with a side in the place of a disequation. */
    private Literal sharpened(Formula atom) {
        Literal literal =
                model.holds(atom.literal()) ? atom.literal() : atom.literal().not();
        if (!literal.isDisequation()) {
            return literal;
        }
        Literal positive = occurrences.formulas().positive(atom.polynomial());
        return model.holds(positive) ? positive : occurrences.formulas().negative(atom.polynomial());
    }

    private boolean isSolved(int variable) {
        Work.spend(3L * constraints.size());
        return constraints.stream()
                .anyMatch(literal -> literal.isEquation() && LinearBound.of(literal, variable) != null);
    }

    private RationalPolynomial term(int variable) {
        if (Occurrences.contains(opaque, variable)) {
            return value(variable);
        }
        LinearBound lower = null;
        LinearBound upper = null;
        for (Literal constraint : constraints) {
            LinearBound bound = LinearBound.of(constraint, variable);
            if (bound != null && bound.side() == 0) {
                return bound.term();
            } else if (bound != null && bound.side() > 0) {
                lower = tighter(lower, bound);
            } else if (bound != null) {
                upper = tighter(upper, bound);
            }
        }
        for (LinearBound bound : Arrays.asList(lower, upper)) {
            if (bound != null && !bound.isStrict() && fits(variable, bound.term())) {
                return bound.term();
            }
        }
        RationalPolynomial inside = LinearBound.between(lower, upper);
        return fits(variable, inside) ? inside : value(variable);
    }

    private LinearBound tighter(@Nullable LinearBound old, LinearBound bound) {
        if (old == null) {
            return bound;
        }
        Literal beyond =
                occurrences.formulas().hasSign(bound.term().subtract(old.term()).numerator(), bound.side());
        Literal equal =
                occurrences.formulas().zero(bound.term().subtract(old.term()).numerator());
        return model.holds(beyond) || bound.isStrict() && model.holds(equal) ? bound : old;
    }

    private boolean fits(int variable, RationalPolynomial term) {
        Instantiation instantiation = new Instantiation(occurrences, Map.of(variable, term));
        return constraints.stream().allMatch(constraint -> model.holds(instantiation.apply(constraint)));
    }

    private RationalPolynomial value(int variable) {
        Real value = model.value(variable);
        if (value.isRational()) {
            return RationalPolynomial.of(value.rational());
        }
        BigInteger[] minimal = value.minimalPolynomial();
        if (minimal.length == 2) {
            return RationalPolynomial.of(Rational.of(minimal[0].negate()).divide(Rational.of(minimal[1])));
        }
        IndexedRoot root = Objects.requireNonNull(IndexedRoot.of(Polynomial.univariate(0, minimal), value.rootIndex()));
        return RationalPolynomial.of(Polynomial.variable(occurrences.formulas().algebraic(root)));
    }

    private void put(int variable, RationalPolynomial term) {
        Instantiation instantiation = new Instantiation(occurrences, Map.of(variable, term));
        terms.replaceAll((key, earlier) -> instantiation.apply(earlier));
        terms.put(variable, term);
        constraints = constraints.stream()
                .map(instantiation::apply)
                .filter(Literal::isConstraint)
                .toList();
    }
}
