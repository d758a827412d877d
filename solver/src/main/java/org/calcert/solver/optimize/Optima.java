package org.calcert.solver.optimize;

import java.util.List;
import org.calcert.solver.search.engine.Outcome;

/**
 * How far an optimization got after it had a solution.
 *
 * @param model the best solution: under the box priority, that for the first objective
 * @param extrema by objective. It lacks the last ones if they are undefined or were not reached.
 */
public record Optima(Outcome.Sat model, List<Extremum> extrema) {
    /** With what is known of the first objective alone, which holds under either priority. */
    public Optima first() {
        return new Optima(model, extrema.subList(0, Math.min(1, extrema.size())));
    }
}
