package org.calcert.examples;

import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.api.BoolTerm;
import org.calcert.solver.api.IntTerm;
import org.calcert.solver.api.RealTerm;
import org.calcert.solver.api.Result;
import org.calcert.solver.api.Solver;

/**
 * Checks a program with a counter and a real state, by induction. A heater runs in the first ticks of every period:
 *
 * <pre>
 * t = 0; tick = 0;
 * while (true) { t = 0.9 * t + (tick % period &lt; on ? 1 : 0); tick++; }
 * </pre>
 *
 * Heated all the time, t would approach 10. That it stays lower rests on the counter: the invariant has one bound for each phase.
 */
public final class CountedHeater {
    private static final RealTerm KEPT = RealTerm.of(9, 10);

    private CountedHeater() {}

    public static void main(String[] args) {
        for (int limit = 3; limit <= 5; limit++) {
            System.out.println(
                    "on for 2 ticks of 6, t <= " + limit + ": " + (staysBelow(limit, 2, 6) ? "proved" : "false"));
        }
    }

    /** Whether t never passes the limit. The checker confirms each answer. */
    public static boolean staysBelow(int limit, int on, int period) {
        Solver solver = new Solver();
        IntTerm tick = solver.integer("tick");
        RealTerm t = solver.real("t");
        // The bounds are the values on the steady cycle.
        List<RealTerm> cycle = new ArrayList<>();
        for (int phase = 0; phase < period; phase++) {
            cycle.add(solver.real("cycle" + phase));
        }
        for (int phase = 0; phase < period; phase++) {
            solver.add(cycle.get((phase + 1) % period).eq(step(cycle.get(phase), IntTerm.of(phase), on, period)));
        }
        BoolTerm before = invariant(t, tick, cycle);
        BoolTerm starts = invariant(RealTerm.of(0), IntTerm.of(0), cycle);
        BoolTerm isKept = before.implies(invariant(step(t, tick, on, period), tick.plus(1), cycle));
        BoolTerm suffices = before.implies(t.le(limit));
        return solver.check(starts.and(isKept).and(suffices).not()).verified() instanceof Result.Unsat;
    }

    private static RealTerm step(RealTerm t, IntTerm tick, int on, int period) {
        return KEPT.times(t).plus(tick.mod(period).lt(on).ite(IntTerm.of(1), IntTerm.of(0)));
    }

    private static BoolTerm invariant(RealTerm t, IntTerm tick, List<RealTerm> cycle) {
        List<BoolTerm> phases = new ArrayList<>();
        for (int phase = 0; phase < cycle.size(); phase++) {
            phases.add(tick.mod(cycle.size()).eq(phase).implies(t.le(cycle.get(phase))));
        }
        return BoolTerm.all(phases);
    }
}
