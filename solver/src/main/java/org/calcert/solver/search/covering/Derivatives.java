package org.calcert.solver.search.covering;

import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.proof.Covering.Origin;

/** The derivatives rule: a nullified polynomial keeps its order where enough of its derivatives keep their sign. */
final class Derivatives {
    private record Derivative(Polynomial polynomial, List<Integer> by) {}

    private Derivatives() {}

    /** The duties with those that the rule adds; the same object if it does not apply. */
    static Duties complete(Line line, Duties duties, Real sample) {
        Duties owed = duties;
        for (Polynomial p : duties.polynomials()) {
            if (duties.kind(p) == Duties.Kind.ORDER && p.contains(line.variable()) && line.nullifies(p)) {
                if (owed == duties) {
                    owed = new Duties();
                    owed.addAll(duties);
                }
                add(line, p, sample, owed);
            }
        }
        return owed;
    }

    private static void add(Line line, Polynomial p, Real sample, Duties owed) {
        List<Derivative> layer = List.of(new Derivative(p, List.of()));
        while (true) {
            layer = next(line.order(), p, layer);
            for (Derivative derivative : layer) {
                if (!line.vanishes(derivative.polynomial(), sample)) {
                    owe(line, p, derivative, owed);
                    return;
                }
            }
            for (Derivative derivative : layer) {
                owe(line, p, derivative, owed);
            }
        }
    }

    /** The derivatives of the next order that are not the zero polynomial, lexicographic by their levels. */
    private static List<Derivative> next(VariableOrder order, Polynomial p, List<Derivative> layer) {
        List<Integer> variables = new ArrayList<>();
        for (int variable : p.variables()) {
            variables.add(variable);
        }
        variables.sort((a, b) -> Integer.compare(order.level(a), order.level(b)));
        List<Derivative> next = new ArrayList<>();
        for (Derivative derivative : layer) {
            List<Integer> by = derivative.by();
            int from = by.isEmpty() ? 0 : variables.indexOf(by.get(by.size() - 1));
            for (int variable : variables.subList(from, variables.size())) {
                if (derivative.polynomial().contains(variable)) {
                    List<Integer> longer = new ArrayList<>(by);
                    longer.add(variable);
                    next.add(new Derivative(derivative.polynomial().derivative(variable), longer));
                }
            }
        }
        return next;
    }

    private static void owe(Line line, Polynomial p, Derivative derivative, Duties owed) {
        owed.add(
                line.algebra(),
                derivative.polynomial(),
                Duties.Kind.SIGN,
                Origin.DERIVATIVE,
                List.of(p),
                derivative.by());
    }
}
