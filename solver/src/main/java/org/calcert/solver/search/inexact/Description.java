package org.calcert.solver.search.inexact;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.algebra.enclosure.Arithmetic;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.proof.Claim;
import org.calcert.solver.work.Work;

/**
 * A point as a certificate describes it. Only an {@link InexactModel} says whether it exists, and what holds there.
 *
 * @param values the exact ones, and the Bool constants
 * @param solved constants with the polynomials that they equal, each after those that it depends on
 * @param claims for atoms that enclosures cannot decide
 */
public record Description(
        Assignment values, ZeroBox box, Map<Integer, RationalPolynomial> solved, int precision, List<Claim> claims) {
    /** A point whose constants are all exact. */
    public static Description of(Assignment values) {
        return new Description(values, ZeroBox.NONE, Map.of(), Arithmetic.DOUBLE, List.of());
    }

    /** Takes the values over, and adds to them each solved constant that depends on exact values alone. */
    public static Description of(
            Context context, Assignment values, ZeroBox box, Map<Integer, RationalPolynomial> solved, int precision) {
        Set<Integer> inexact = new HashSet<>();
        box.coordinates().forEach(coordinate -> inexact.add(coordinate.variable()));
        Inexactness inexactness = new Inexactness(context.formulas(), inexact);
        Interpretation exact = new Interpretation(context.formulas(), context.algebra(), values);
        Map<Integer, RationalPolynomial> rest = new LinkedHashMap<>();
        solved.forEach((variable, p) -> {
            if (context.formulas().variable(variable).isAuxiliary()) {
                return;
            } else if (inexactness.of(p.numerator())) {
                inexact.add(variable);
                rest.put(variable, p);
            } else {
                Real value = exact.value(p);
                values.add(new Assignment.Value(
                        variable, value, value.isRational() ? null : Formulas.difference(variable, p), 1));
            }
        });
        return new Description(values, box, rest, precision, List.of());
    }

    /** The point that is all of these, which have no variable in common. */
    public static Description union(List<Description> parts) {
        Assignment values = new Assignment();
        Map<Integer, RationalPolynomial> solved = new LinkedHashMap<>();
        List<Claim> claims = new ArrayList<>();
        ZeroBox box = ZeroBox.NONE;
        int precision = Arithmetic.DOUBLE;
        for (Description part : parts) {
            Work.spend(10L + 10L * part.values.values().size());
            part.values.values().forEach(values::add);
            part.values.trueBools().forEach(bool -> values.add(bool.literal()));
            solved.putAll(part.solved);
            claims.addAll(part.claims);
            box = part.box.coordinates().isEmpty() ? box : box.and(part.box);
            precision = Math.max(precision, part.precision);
        }
        return new Description(values, box, solved, precision, claims);
    }

    Description with(ZeroBox other, int bits, List<Claim> proved) {
        return new Description(values, other, solved, bits, proved);
    }
}
