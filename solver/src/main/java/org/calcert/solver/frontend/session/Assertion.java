package org.calcert.solver.frontend.session;

import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.frontend.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * An assertion or an assumption.
 *
 * @param level the height of the assertion stack when it was made
 */
public record Assertion(Term term, @Nullable String name, int level, Literal literal, boolean assumed) {}
