package org.calcert.solver.search.sat;

import java.util.List;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Step;

/** What a {@link Theory} sees and may do in its final check. The trail and the values stay as they are until that returns. */
public interface FinalCheck {
    /** True literals that are enough for all goals. Where the search assigns everything, all true ones that were loaded. */
    List<Literal> needed();

    /** The value that a solution would give a variable now. */
    Rational value(int variable);

    /** The mark of {@link org.calcert.solver.work.Work#spent} after which the check should pause. */
    long pauseAt();

    /**
     * Has a valid clause loaded, with its atoms and the definitions of its connectives and auxiliary variables, and makes
     * it a goal. It is one only until the next query, so add it whenever the values violate it: it is loaded only once. A
     * check that adds nothing but present goals has given up.
     */
    void add(Step lemma);

    /** Has the search try a literal of a lemma next, if it is still open. Of several, the last comes first. */
    void prefer(Literal literal);
}
