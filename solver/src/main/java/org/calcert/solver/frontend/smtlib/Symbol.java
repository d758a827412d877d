package org.calcert.solver.frontend.smtlib;

import org.calcert.solver.core.formula.FunctionSymbol;
import org.calcert.solver.frontend.term.Macro;
import org.calcert.solver.frontend.term.Term;

/** What a name in a term means. */
sealed interface Symbol {
    /** How a name came to stand for a term. */
    enum Origin {
        DECLARED,
        DEFINED,
        NAMED,
        CONSTRUCTOR
    }

    /**
     * A name without arguments.
     *
     * @param version the first version of the certificate format that reads its declaration or definition
     */
    record Value(Term term, Origin origin, int version) implements Symbol {
        Value(Term term, Origin origin) {
            this(
                    term,
                    origin,
                    term.isConstant() || origin == Origin.CONSTRUCTOR ? TermReader.versionOf(term.sort()) : 1);
        }
    }

    /** A defined function with parameters. */
    record Function(Macro macro, int version) implements Symbol {}

    /** A declared function with parameters. */
    record Uninterpreted(FunctionSymbol function) implements Symbol {}

    /** A name whose declaration or definition was outside the logic, or past a limit. */
    record Unsupported(String cause) implements Symbol {}
}
