package org.calcert.checker.part.covering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.calcert.checker.algebra.Polynomial;

/**
 * The order of a nullified polynomial, spelled out: all partial derivatives below that order keep their sign, which is
 * zero, and so does one of that order that is not zero.
 */
final class DerivativesRule {
    /** A derivative, by variables of ascending level, of which the last has the given position. */
    private record Derivative(Polynomial polynomial, List<Integer> by, int last) {}

    private DerivativesRule() {}

    /** Adds the duties to the trail. That of sign on p itself is there already, as part of the duty of order. */
    static void apply(Primitive p, Projection projection, Trail trail) {
        List<Integer> variables = new ArrayList<>(p.variables);
        variables.sort(Comparator.comparing(trail::level));
        List<Derivative> order = List.of(new Derivative(p.polynomial, List.of(), 0));
        Derivative nonzero = null;
        while (nonzero == null) {
            order = next(order, variables);
            for (int i = 0; i < order.size() && nonzero == null; i++) {
                nonzero = trail.sign(order.get(i).polynomial) != 0 ? order.get(i) : null;
            }
            for (Derivative derivative : nonzero == null ? order : List.of(nonzero)) {
                projection.owe(Source.derivative(projection.x, p, derivative.by), Duty.SIGN, "derivatives");
            }
        }
    }

    /** The derivatives of the next order, in lexicographic order, less those that are the zero polynomial. */
    private static List<Derivative> next(List<Derivative> order, List<Integer> variables) {
        List<Derivative> next = new ArrayList<>();
        for (Derivative derivative : order) {
            for (int i = derivative.last; i < variables.size(); i++) {
                Polynomial polynomial = derivative.polynomial.derivative(variables.get(i));
                if (!polynomial.isZero()) {
                    List<Integer> by = new ArrayList<>(derivative.by);
                    by.add(variables.get(i));
                    next.add(new Derivative(polynomial, by, i));
                }
            }
        }
        return next;
    }
}
