package org.calcert.solver.search.covering;

import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.proof.Covering.Root;
import org.calcert.solver.work.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * A value for one variable.
 *
 * @param root set if the value is all that is left of its gap; only such a value can be irrational
 * @param forced whether that root bounds the cells on both sides, as an equation makes it do
 */
record Sample(Real value, @Nullable Root root, boolean forced) {
    static Sample of(Rational value) {
        return new Sample(Real.of(value), null, false);
    }

    Assignment.Value valueOf(int variable) {
        return root == null || value.isRational()
                ? new Assignment.Value(variable, value, null, 0)
                : new Assignment.Value(variable, value, root.polynomial(), root.index());
    }

    /** Whether it is plainly so: a root that is not known to be rational does not count. */
    boolean isWhole() {
        return value.isRational() && value.rational().isInteger();
    }

    void count(Statistics statistics) {
        statistics.add(Statistics.Counter.SAMPLES, 1);
        statistics.add(Statistics.Counter.IRRATIONAL_SAMPLES, value.isRational() ? 0 : 1);
    }
}
