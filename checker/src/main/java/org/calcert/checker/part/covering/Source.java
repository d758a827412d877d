package org.calcert.checker.part.covering;

import java.util.List;
import java.util.Set;
import org.calcert.certificate.Covering.Origin;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.algebra.Resultants;
import org.calcert.checker.formula.Violation;

/**
 * Where a projection polynomial comes from, in the covering's variable x. Only a resultant has a q other than p, and
 * {@code detail} is a coefficient's degree or the ascending variables of a derivative.
 */
record Source(Origin origin, int x, Primitive p, Primitive q, List<Integer> detail) {
    static Source of(Origin origin, int x, Primitive p) {
        return new Source(origin, x, p, p, List.of());
    }

    static Source coefficient(int x, Primitive p, int degree) {
        return new Source(Origin.COEFFICIENT, x, p, p, List.of(degree));
    }

    static Source resultant(int x, Primitive p, Primitive q) {
        return new Source(Origin.RESULTANT, x, p, q, List.of());
    }

    static Source derivative(int x, Primitive p, List<Integer> variables) {
        List<Integer> sorted = variables.stream().sorted().toList();
        return new Source(Origin.DERIVATIVE, x, p, p, sorted);
    }

    Polynomial compute() {
        if (origin == Origin.DISCRIMINANT || origin == Origin.RESULTANT) {
            Violation.unless(p.degree(x) > 0 && q.degree(x) > 0, "projection", "a polynomial lacks the variable");
        }
        return switch (origin) {
            case CONSTRAINT -> p.polynomial;
            case COEFFICIENT -> p.coefficient(x, detail.get(0));
            case DISCRIMINANT -> Resultants.discriminant(p.in(x));
            case RESULTANT -> Resultants.resultant(p.in(x), q.in(x));
            case DERIVATIVE -> {
                Polynomial derivative = p.polynomial;
                for (int variable : detail) {
                    derivative = derivative.derivative(variable);
                }
                yield derivative;
            }
        };
    }

    /** What identifies a source. The two polynomials of a resultant may come in either order. */
    List<Object> key() {
        return List.of(origin, x, p == q ? p : Set.of(p, q), detail);
    }

    @Override
    public String toString() {
        return (origin == Origin.COEFFICIENT ? "coefficient " + detail.get(0) : "the " + origin.key()) + " of " + p
                + (origin == Origin.RESULTANT ? " and " + q : "");
    }
}
