package org.calcert.solver.search.portfolio;

import java.util.EnumSet;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.work.Work;

/**
 * What decides which techniques suit a problem.
 *
 * @param features what its variables need beyond real arithmetic, before any equation is solved
 */
public record Profile(Shape shape, Set<Feature> features) {
    /** With more variables than this, coverings seldom finish before linearization does. */
    public static final int FEW_VARIABLES = 14;

    /** With more terms than this, coverings are slow however few the variables. */
    private static final int MANY_TERMS = 1000;

    /** The shape of a problem's polynomials, whatever their variables stand for. */
    public enum Shape {
        LINEAR,
        SMALL,
        /** Few variables and many terms. Evaluating costs far less than projecting here. */
        LONG,
        /** Many variables. */
        WIDE,
        /** Many variables, and most terms have three factors or more, as in products of unknown matrices. */
        DENSE,
        /** A conjunction that linearization has chosen and cannot refute. Its variables count as plain reals. */
        CONJUNCTION;

        static Shape of(Problem problem) {
            if (problem.isLinear()) {
                return LINEAR;
            } else if (problem.variables().length <= FEW_VARIABLES) {
                return problem.size() > MANY_TERMS ? LONG : SMALL;
            }
            long majority = 0;
            for (Polynomial p : problem.polynomials()) {
                Work.spend(p.termCount());
                for (int term = 0; term < p.termCount(); term++) {
                    majority += p.monomial(term).degree() > 2 ? 1 : -1;
                }
            }
            return majority > 0 ? DENSE : WIDE;
        }
    }

    boolean has(Feature feature) {
        return features.contains(feature);
    }

    static Set<Feature> features(Formulas formulas, int[] variables) {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        for (int variable : variables) {
            Feature feature = formulas.variable(variable).feature();
            // A choice between whole numbers is an Int in a real problem too, where no technique need know it.
            if (feature != null && formulas.has(feature)) {
                features.add(feature);
            }
        }
        return features;
    }
}
