package org.calcert.solver.derive.eliminate;

import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.derive.condition.Efforts;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.derive.simplify.Sandwich;
import org.calcert.solver.derive.simplify.Shortening;

/** Finds a short formula without quantifiers that is equivalent to one without auxiliary variables. */
public final class Elimination {
    private Elimination() {}

    public static Literal of(Workspace space, Literal formula) {
        Literal raw = new Enumeration(space).eliminate(formula);
        return Shortening.of(
                space,
                raw,
                Sandwich.exactly(space, raw),
                Efforts.SHORTENING,
                space.vocabulary(formula).isLinear());
    }
}
