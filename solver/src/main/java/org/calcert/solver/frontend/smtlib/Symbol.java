package org.calcert.solver.frontend.smtlib;

import java.util.List;
import org.calcert.solver.frontend.term.Macro;
import org.calcert.solver.frontend.term.Term;

/** What a name in a term means. */
sealed interface Symbol {
    /** How a name came to stand for a term. */
    enum Origin {
        DECLARED,
        DEFINED,
        NAMED
    }

    /** A name without arguments; {@code dialect} if its definition was not written in standard QF_NRA. */
    record Value(Term term, Origin origin, WrittenSort sort, boolean dialect) implements Symbol {
        Value(Term term, Origin origin) {
            this(term, origin, WrittenSort.of(term.sort()), false);
        }
    }

    /** A defined function with parameters. */
    record Function(Macro macro, List<WrittenSort> parameters, WrittenSort sort, boolean dialect) implements Symbol {}

    /** A name whose declaration or definition was outside the logic, or past a limit. */
    record Unsupported(String cause) implements Symbol {}
}
