package org.calcert.examples;

import java.util.List;
import org.calcert.solver.api.BoolTerm;
import org.calcert.solver.api.RealTerm;
import org.calcert.solver.api.Result;
import org.calcert.solver.api.Solver;

/**
 * Proves that a damped pendulum, θ″ = −sin θ − θ′/4, never swings past an angle. The barrier is its energy, which starts below
 * a level, never rises, and is above that level at the angle.
 */
public final class Pendulum {
    private static final RealTerm ANGLE = RealTerm.variable("angle");
    private static final RealTerm SPEED = RealTerm.variable("speed");
    private static final RealTerm ENERGY = SPEED.pow(2).dividedBy(2).plus(1).minus(ANGLE.cos());
    private static final RealTerm LEVEL = RealTerm.of(585, 1000);

    private Pendulum() {}

    /** Tries an angle that is safe, and one for which this barrier is too low. */
    public static void main(String[] args) {
        for (RealTerm limit : List.of(RealTerm.of(115, 100), RealTerm.of(114, 100))) {
            Result result = flaw(limit);
            System.out.println(
                    limit + (result instanceof Result.Sat sat ? ": no barrier, at " + sat.model() : ": " + result));
        }
    }

    /** Looks for a state at which a condition of the barrier fails; unsat proves that the angle stays below the limit. */
    public static Result flaw(RealTerm limit) {
        RealTerm acceleration = ANGLE.sin().negate().minus(SPEED.dividedBy(4));
        RealTerm power = SPEED.times(acceleration).plus(ANGLE.sin().times(SPEED));
        BoolTerm initial = ANGLE.abs().le(1).and(SPEED.abs().le(RealTerm.of(1, 2)));
        BoolTerm startsAbove = initial.and(ENERGY.gt(LEVEL));
        BoolTerm reachesLimit = ANGLE.abs().eq(limit).and(ENERGY.le(LEVEL));
        return new Solver().check(startsAbove.or(power.gt(0)).or(reachesLimit)).verified();
    }
}
