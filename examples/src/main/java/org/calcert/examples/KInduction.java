package org.calcert.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.calcert.solver.api.BoolTerm;
import org.calcert.solver.api.RealTerm;
import org.calcert.solver.api.Result;
import org.calcert.solver.api.Solver;
import org.calcert.solver.api.Value;

/**
 * Bounded model checking with k-induction. The system is the delayed logistic map, a population whose next size is
 * rate · now · (1 − before). Started between 1/10 and 1/5, does it stay between 0 and 1? The checker
 * confirms each answer on the way.
 */
public final class KInduction {
    /** What became of the property. */
    public sealed interface Verdict {}

    /** It holds in the first k states, and in any state after k in which it holds. */
    public record Proved(int k) implements Verdict {}

    /** It fails in the last state of this run. */
    public record Refuted(List<Value> run) implements Verdict {}

    /** Neither, within the bound. */
    public record Open() implements Verdict {}

    private KInduction() {}

    public static void main(String[] args) {
        System.out.println("rate 1: " + verify(RealTerm.of(1), 8));
        if (verify(RealTerm.of(5, 2), 8) instanceof Refuted refuted) {
            System.out.println("rate 5/2: leaves the range by the run "
                    + refuted.run().stream().map(Value::toDouble).toList());
        }
    }

    public static Verdict verify(RealTerm rate, int bound) {
        RealTerm before = RealTerm.variable("before");
        RealTerm now = RealTerm.variable("now");
        RealTerm next = RealTerm.variable("next");
        BoolTerm transition = next.eq(rate.times(now).times(RealTerm.of(1).minus(before)));
        BoolTerm property = now.ge(0).and(now.le(1));

        // One solver serves both cases: the transitions only grow, and the start is an assumption.
        Solver solver = new Solver();
        List<RealTerm> sizes = new ArrayList<>(List.of(solver.real("x0"), solver.real("x1")));
        BoolTerm start = isSmall(sizes.get(0)).and(isSmall(sizes.get(1)));
        for (int k = 0; k <= bound; k++) {
            if (k >= 2) {
                sizes.add(solver.real("x" + k));
                solver.add(transition.substitute(
                        Map.of(before, sizes.get(k - 2), now, sizes.get(k - 1), next, sizes.get(k))));
            }
            BoolTerm safe = property.substitute(Map.of(now, sizes.get(k)));
            Result base = solver.check(start, safe.not()).verified();
            if (base instanceof Result.Sat sat) {
                return new Refuted(sizes.stream().map(sat.model()::value).toList());
            } else if (base instanceof Result.Unknown) {
                break;
            } else if (solver.check(safe.not()).verified() instanceof Result.Unsat) {
                return new Proved(k);
            }
            solver.add(safe);
        }
        return new Open();
    }

    private static BoolTerm isSmall(RealTerm size) {
        return size.ge(RealTerm.of(1, 10)).and(size.le(RealTerm.of(1, 5)));
    }
}
