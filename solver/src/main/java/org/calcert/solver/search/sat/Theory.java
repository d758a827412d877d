package org.calcert.solver.search.sat;

import java.util.function.IntFunction;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Literal;
import org.jspecify.annotations.Nullable;

/**
 * A decision procedure that follows a {@link Trail}, and speaks of literals by their codes. It hears of nothing but
 * {@link #load} until a constraint concerns it, so a problem pays only for its own theories. From then on it follows the
 * trail, which may be long already.
 */
public interface Theory {
    /** What a theory has to do with a constraint. */
    enum Concern {
        NONE,
        /** The simplex has the constraint too. */
        SHARED,
        /** The simplex does not get it, and if it is a disequation it is not split into its sides. */
        SOLE
    }

    /** How a final check ended. */
    enum Verdict {
        /** It has no objection but the lemmas that it has added, if any. */
        DONE,
        /** The budget ran out. It is asked again, perhaps about another trail. */
        PAUSED,
        /** It can neither accept the values nor exclude them. */
        GAVE_UP
    }

    /**
     * Hears, once, of a constraint that a clause may need to be true; its negation is loaded apart, if ever. The constraint
     * may be on the trail already.
     */
    Concern load(Literal constraint);

    /**
     * Takes in the new part of the trail and may extend it by {@link Trail#imply}, after which it is asked again.
     *
     * @param thorough false if only cheap conflicts need be found, because it will be asked again before any decision
     * @param pauseAt the mark of {@link org.calcert.solver.work.Work#spent} after which it may return with its work unfinished
     * @return a clause that the trail falsifies, or null
     */
    default @Nullable Clause propagate(boolean thorough, long pauseAt) {
        return null;
    }

    /** For a literal that it implied, a clause of that and of literals that were false before. Few are asked for. */
    default Clause explain(int code) {
        throw new IllegalStateException("it implies nothing");
    }

    /** Forgets all but the first literals of the trail. */
    default void backtrack(int trailSize) {}

    /** 1 if it would have the literal true, −1 if false, 0 if it does not mind. A later theory overrules an earlier one. */
    default int preference(int code) {
        return 0;
    }

    /** Judges a trail that meets all goals and has no conflict, and against which no earlier theory has a lemma. */
    default Verdict finalCheck(FinalCheck check) {
        return Verdict.DONE;
    }

    /** After its final check, its value for a variable; null leaves that to an earlier theory. */
    default @Nullable Rational value(int variable) {
        return null;
    }

    /** After its final check, adds its results at sites to a solution, and the values of the constants in their arguments. */
    default void addTables(Assignment solution, IntFunction<Rational> values) {}
}
