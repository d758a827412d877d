package org.calcert.examples;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.calcert.solver.api.BoolTerm;
import org.calcert.solver.api.Evidence;
import org.calcert.solver.api.Model;
import org.calcert.solver.api.RealTerm;
import org.calcert.solver.api.Result;
import org.calcert.solver.api.Solver;
import org.calcert.solver.api.Value;

/**
 * A counterexample-guided search for a barrier certificate. The flow x' = 2y − x − x³, y' = −x − y starts within 1/2 of
 * (1, 0). It never reaches y ≥ 2 if some B is at most 0 at the start, positive there, and never grows along the flow.
 * A learner proposes B = a·x² + b·y² − 1 from sample points, and a verifier finds a point where it fails.
 */
public final class BarrierSearch {
    /** The coefficients of B. */
    public record Barrier(RealTerm a, RealTerm b) {
        /** The three conditions at a point, each with this much to spare. */
        BoolTerm holdsAt(RealTerm x, RealTerm y, RealTerm margin) {
            RealTerm value = a.times(x.pow(2)).plus(b.times(y.pow(2))).minus(1);
            RealTerm byX = a.times(x).times(2);
            RealTerm byY = b.times(y).times(2);
            RealTerm growth = byX.times(y.times(2).minus(x).minus(x.pow(3))).minus(byY.times(x.plus(y)));
            BoolTerm initial = x.minus(1).pow(2).plus(y.pow(2)).le(RealTerm.of(1, 4));
            return BoolTerm.all(List.of(
                    initial.implies(value.le(margin.negate())),
                    y.ge(2).implies(value.gt(margin)),
                    growth.le(margin.negate().times(x.pow(2).plus(y.pow(2))))));
        }
    }

    /** A barrier, the number of counterexamples that led to it, and the proof that it has no other. */
    public record Found(Barrier barrier, int counterexamples, Evidence evidence) {}

    private BarrierSearch() {}

    public static void main(String[] args) {
        System.out.println(search(100)
                .map(found -> found.barrier() + " after " + found.counterexamples() + " counterexamples")
                .orElse("no barrier found"));
    }

    public static Optional<Found> search(int rounds) {
        Solver learner = new Solver();
        Barrier unknown = new Barrier(learner.real("a"), learner.real("b"));
        Solver verifier = new Solver();
        RealTerm x = verifier.real("x");
        RealTerm y = verifier.real("y");
        BoolTerm conditions = unknown.holdsAt(x, y, RealTerm.of(0));
        // The margin makes each point rule out a whole neighbourhood of the candidate.
        BoolTerm withMargin = unknown.holdsAt(x, y, RealTerm.of(1, 20));
        for (int round = 0; round < rounds && learner.check() instanceof Result.Sat guess; round++) {
            Model model = guess.model();
            Barrier candidate = new Barrier(near(model, unknown.a), near(model, unknown.b));
            Result result = verifier.check(conditions
                    .substitute(Map.of(unknown.a, candidate.a, unknown.b, candidate.b))
                    .not());
            if (result instanceof Result.Sat failure) {
                learner.add(withMargin.substitute(Map.of(x, near(failure.model(), x), y, near(failure.model(), y))));
            } else if (result instanceof Result.Unsat) {
                return Optional.of(new Found(candidate, round, result.verified().evidence()));
            } else {
                break;
            }
        }
        return Optional.empty();
    }

    /** The value if it is rational, and otherwise a decimal close to it. */
    private static RealTerm near(Model model, RealTerm term) {
        Value value = model.value(term);
        return value.toRational().map(RealTerm::of).orElseGet(() -> RealTerm.of(BigDecimal.valueOf(value.toDouble())));
    }
}
