package org.calcert.solver.optimize;

import java.util.List;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Snapshot;
import org.calcert.solver.core.proof.Step;

/** Why solutions get as good as one likes, short of an optimum that none attains. */
public sealed interface Approach {
    /** For each large whole t, the base's values with the moves added are a solution. The base itself need not be one. */
    record Path(Snapshot base, List<Move> moves) implements Approach {}

    /** Adds coefficient·t^power to a variable's value. */
    record Move(int variable, Rational coefficient, int power) {}

    /** Refutes that solutions stay away from the optimum as these constants vary, the Bool ones coming last. */
    record Limit(List<Integer> constants, List<Formula> bools, Step refutation) implements Approach {}
}
