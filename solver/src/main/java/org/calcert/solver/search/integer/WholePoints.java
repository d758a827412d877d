package org.calcert.solver.search.integer;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.search.integer.Lattice.Inequality;
import org.calcert.solver.search.linear.LinearProgram;
import org.calcert.solver.search.linear.Tableau;
import org.jspecify.annotations.Nullable;

/** Looks for a point of a lattice that satisfies its inequalities, near the simplex's values. */
final class WholePoints {
    private final Lattice lattice;
    private final Tableau tableau;
    private final Map<Integer, Rational> present = new HashMap<>();

    WholePoints(Lattice lattice, Tableau tableau) {
        this.lattice = lattice;
        this.tableau = tableau;
    }

    /** A parameter's value in the simplex. */
    Rational present(int parameter) {
        return present.computeIfAbsent(parameter, key -> tableau.value(lattice.meaning(Polynomial.variable(key))));
    }

    /**
     * The unit cube test of Bromberger and Weidenbach: a point that keeps a margin to every inequality stays inside them all
     * when it is rounded. An integral inequality may lose anything less than 1 by the rounding, so a unit bound needs none.
     */
    @Nullable
    Map<Monomial, Rational> byCube() {
        LinearProgram program = new LinearProgram(this::present, parameter -> false);
        for (Inequality inequality : lattice.inequalities()) {
            Polynomial p = inequality.p();
            BigInteger norm = BigInteger.ZERO;
            for (int term = 0; term < p.termCount() && p.monomial(term).size() > 0; term++) {
                norm = lattice.isWhole(p.monomial(term).variable(0))
                        ? norm.add(p.coefficient(term).abs())
                        : norm;
            }
            boolean isIntegral = lattice.isIntegral(p) && !inequality.strict();
            BigInteger twiceMargin = isIntegral ? norm.clearBit(0) : norm;
            program.require(p.scale(BigInteger.TWO).subtract(Polynomial.constant(twiceMargin)), 1, inequality.strict());
        }
        Map<Integer, Rational> centre = program.feasiblePoint();
        return centre == null ? null : lattice.point(parameter -> rounded(centre, parameter));
    }

    private Rational rounded(Map<Integer, Rational> values, int parameter) {
        Rational value = values.containsKey(parameter) ? values.get(parameter) : present(parameter);
        return lattice.isWhole(parameter) ? Lattice.nearest(value) : value;
    }

    /** The point with these values of the whole parameters, and the nearest for others, if the real ones can be made to fit. */
    @Nullable
    Map<Monomial, Rational> completing(Map<Integer, Rational> proposal) {
        LinearProgram program = new LinearProgram(this::present, parameter -> false);
        for (Inequality inequality : lattice.inequalities()) {
            Polynomial p = inequality.p();
            if (lattice.isIntegral(p)) {
                if (p.evaluate(parameter -> rounded(proposal, parameter)).signum() < (inequality.strict() ? 1 : 0)) {
                    return null;
                }
                continue;
            }
            for (int parameter : inequality.p().variables()) {
                p = lattice.isWhole(parameter) ? p.substitute(parameter, rounded(proposal, parameter)) : p;
            }
            program.require(p, 1, inequality.strict());
        }
        Map<Integer, Rational> reals = program.feasiblePoint();
        return reals == null
                ? null
                : lattice.point(parameter -> rounded(lattice.isWhole(parameter) ? proposal : reals, parameter));
    }
}
