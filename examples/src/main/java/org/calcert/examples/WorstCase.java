package org.calcert.examples;

import org.calcert.solver.api.BoolTerm;
import org.calcert.solver.api.Evidence;
import org.calcert.solver.api.Model;
import org.calcert.solver.api.RealTerm;
import org.calcert.solver.api.Result;
import org.calcert.solver.api.Solver;
import org.calcert.solver.api.Value;

/**
 * Finds the worst case of a machine mount: a unit mass on a spring k and a damper c, shaken by a unit force at the frequency
 * w. It swings with the amplitude 1/√((k − w²)² + (c·w)²). The spring and the damper are each within a tenth of their nominal
 * values, and the machine may run at any frequency from 0 to 2. Sampling can miss a narrow resonance; this cannot.
 */
public final class WorstCase {
    /** The greatest amplitude, where it occurs, and the evidence that none is greater. */
    public record Peak(Value amplitude, Value frequency, Value stiffness, Value damping, Evidence evidence) {}

    private WorstCase() {}

    public static void main(String[] args) {
        Peak peak = peak(RealTerm.of(1), RealTerm.of(1, 5));
        System.out.println("amplitude " + peak.amplitude().toDouble() + " = " + peak.amplitude());
        System.out.println("at w = " + peak.frequency().toDouble() + ", k = "
                + peak.stiffness().toDouble() + ", c = " + peak.damping().toDouble());
    }

    /** For the nominal values of spring and damper. The checker confirms the result. */
    public static Peak peak(RealTerm stiffness, RealTerm damping) {
        Solver solver = new Solver();
        RealTerm k = solver.real("k");
        RealTerm c = solver.real("c");
        RealTerm w = solver.real("w");
        RealTerm amplitude = solver.real("amplitude");
        solver.add(withinATenth(k, stiffness).and(withinATenth(c, damping)));
        solver.add(w.ge(0).and(w.le(2)));
        solver.add(amplitude
                .pow(2)
                .times(k.minus(w.pow(2)).pow(2).plus(c.times(w).pow(2)))
                .eq(1));
        solver.maximize(amplitude);
        if (!(solver.check().verified() instanceof Result.Sat sat)) {
            throw new IllegalStateException("no worst case was found");
        }
        Model model = sat.model();
        return new Peak(
                sat.optima().get(0).value().orElseThrow(),
                model.value(w),
                model.value(k),
                model.value(c),
                sat.evidence());
    }

    private static BoolTerm withinATenth(RealTerm actual, RealTerm nominal) {
        return actual.ge(nominal.times(RealTerm.of(9, 10))).and(actual.le(nominal.times(RealTerm.of(11, 10))));
    }
}
