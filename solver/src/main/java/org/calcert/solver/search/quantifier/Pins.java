package org.calcert.solver.search.quantifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Auxiliary;
import org.calcert.solver.core.formula.Choice;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.work.Work;

/** Literals that are true in a model and leave a formula's parameters and Bool constants no other values. */
final class Pins {
    private final Context context;
    private final Occurrences occurrences;
    private final Interpretation model;
    private final List<Literal> literals = new ArrayList<>();
    private final Set<Integer> order = new LinkedHashSet<>();
    private final Point point = new Point();

    Pins(Context context, Occurrences occurrences, Interpretation model, Literal formula) {
        this.context = context;
        this.occurrences = occurrences;
        this.model = model;
        for (int variable : occurrences.withParts(occurrences.parameters(formula))) {
            pin(variable);
        }
        for (Formula leaf : occurrences.leaves(List.of(formula))) {
            if (leaf.kind() == Formula.Kind.BOOL) {
                literals.add(
                        model.holds(leaf.literal())
                                ? leaf.literal()
                                : leaf.literal().not());
            }
        }
    }

    /**
     * Pins the model's open values of these variables' functions too, such as that of 0/0. By congruence they then hold
     * wherever a bound variable leads to the same arguments.
     */
    void addOpenValues(int[] applications) {
        Formulas formulas = context.formulas();
        Set<Object> functions = new HashSet<>();
        Arrays.stream(applications)
                .forEach(variable -> functions.add(((Auxiliary) formulas.variable(variable)).function()));
        for (int variable : List.copyOf(model.undefined())) {
            int[] parts = occurrences.withParts(new int[] {variable});
            // A choice may have a quantified condition, about which the final model makes no claim.
            if (functions.contains(((Auxiliary) formulas.variable(variable)).function())
                    && Arrays.stream(parts).noneMatch(part -> formulas.variable(part) instanceof Choice)) {
                Arrays.stream(parts).forEach(this::pin);
            }
        }
    }

    private void pin(int variable) {
        if (order.contains(variable)) {
            return;
        }
        Work.spend(30);
        Formulas formulas = context.formulas();
        Real value = model.value(variable);
        if (value.isRational()) {
            literals.add(formulas.equal(variable, RationalPolynomial.of(value.rational())));
        } else {
            Polynomial p =
                    Objects.requireNonNull(model.assignment().get(variable)).polynomial();
            p = p != null ? p : Polynomial.univariate(variable, value.minimalPolynomial());
            Arrays.stream(p.variables()).filter(other -> other != variable).forEach(this::pin);
            literals.add(formulas.zero(p));
            isolate(variable, value, Objects.requireNonNull(context.algebra().roots(p, variable, point)));
        }
        point.set(variable, value);
        order.add(variable);
    }

    /** Adds rational bounds between the value and the roots next to it. */
    private void isolate(int variable, Real value, List<Real> roots) {
        int index = 0;
        while (roots.get(index).compareTo(value) < 0) {
            index++;
        }
        if (index > 0) {
            bound(variable, Real.simplestBetween(roots.get(index - 1), value), 1);
        }
        if (index < roots.size() - 1) {
            bound(variable, Real.simplestBetween(value, roots.get(index + 1)), -1);
        }
    }

    private void bound(int variable, Rational limit, int side) {
        literals.add(context.formulas().hasSign(Formulas.difference(variable, RationalPolynomial.of(limit)), side));
    }

    List<Literal> literals() {
        return literals;
    }

    /** The pins and one more literal. */
    List<Literal> and(Literal literal) {
        return Stream.concat(literals.stream(), Stream.of(literal)).toList();
    }

    /** The pinned variables, each after those that its value is defined by. */
    int[] order() {
        return order.stream().mapToInt(Integer::intValue).toArray();
    }
}
