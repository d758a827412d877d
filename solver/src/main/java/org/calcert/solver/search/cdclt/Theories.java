package org.calcert.solver.search.cdclt;

import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.search.congruence.FunctionTheory;
import org.calcert.solver.search.integer.IntegerTheory;
import org.calcert.solver.search.linear.LinearTheory;
import org.calcert.solver.search.sat.Theory;
import org.calcert.solver.search.sat.Trail;

/** The list of theories. Every {@link Driver} makes all of them, so a constructor must cost next to nothing. */
final class Theories {
    private Theories() {}

    /** The theories that come after the simplex, in the order in which they propagate and make their final checks. */
    static List<Theory> of(Context context, Trail trail, LinearTheory linear, boolean goalDirected) {
        List<Theory> theories = new ArrayList<>();
        theories.add(new IntegerTheory(context.formulas(), linear));
        theories.add(new FunctionTheory(context.formulas(), trail, goalDirected));
        return theories;
    }
}
