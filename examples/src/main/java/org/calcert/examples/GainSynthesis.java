package org.calcert.examples;

import java.util.List;
import java.util.Optional;
import org.calcert.solver.api.BoolTerm;
import org.calcert.solver.api.RealTerm;
import org.calcert.solver.api.Result;
import org.calcert.solver.api.Solver;
import org.calcert.solver.api.Value;

/**
 * Synthesizes the gain k of the controller u = −k·x for the plant x' = a·x + x²/4 + u, of which we only know that a is
 * between 1 and 3/2. The question is of the form ∃∀: is there a k that shrinks every state in [−1, 1], for every a?
 */
public final class GainSynthesis {
    private GainSynthesis() {}

    public static void main(String[] args) {
        for (int tenths = 7; tenths >= 4; tenths--) {
            Optional<Value> gain = gain(RealTerm.of(tenths, 10));
            System.out.println(
                    "rate 0." + tenths + ": " + gain.map(k -> "k = " + k).orElse("no gain"));
        }
    }

    /** A gain with which each step shrinks the state by this factor at least. The checker confirms either answer. */
    public static Optional<Value> gain(RealTerm rate) {
        Solver solver = new Solver();
        RealTerm k = solver.real("k");
        RealTerm a = RealTerm.variable("a");
        RealTerm x = RealTerm.variable("x");
        RealTerm next = a.minus(k).times(x).plus(x.pow(2).dividedBy(4));
        BoolTerm possible = a.ge(1).and(a.le(RealTerm.of(3, 2))).and(x.abs().le(1));
        solver.add(BoolTerm.forall(List.of(a, x), possible.implies(next.abs().le(rate.times(x.abs())))));
        Result result = solver.check();
        if (result instanceof Result.Unknown unknown) {
            throw new IllegalStateException("no answer: " + unknown.reason());
        }
        return result.verified() instanceof Result.Sat sat
                ? Optional.of(sat.model().value(k))
                : Optional.empty();
    }
}
