package org.calcert.solver.derive.simplify;

import java.util.List;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.derive.condition.Efforts;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.work.Work;

/** Makes a formula short with bounded work: first by rules, and then by queries. */
public final class Simplifier {
    private Simplifier() {}

    /** A formula that is equivalent wherever the assumptions hold, and no longer. None of them has a quantifier. The budget is that of the queries. */
    public static Literal of(Workspace space, Literal formula, List<Literal> assumptions, long budget) {
        Literal best = byRules(space, space.connectives().plain(formula), assumptions);
        // The engine finds no model of a transcendental function, and so could not show that a part is needed.
        if (!space.formulas().has(Feature.TRANSCENDENTAL)) {
            boolean linear = space.vocabulary(best).isLinear();
            best = Shortening.of(space, best, Sandwich.exactly(space, best, assumptions), budget, linear);
        }
        Size size = new Size(space.algebra());
        return size.of(best) <= size.of(formula) + Size.NEGLIGIBLE ? best : formula;
    }

    /** Likewise without queries, for a formula whose connectives are conjunctions. */
    public static Literal byRules(Workspace space, Literal formula, List<Literal> assumptions) {
        Literal simpler = Work.within(Efforts.RULES, () -> new InContext(space, assumptions).simplify(formula));
        return simpler == null ? formula : simpler;
    }
}
