package org.calcert.solver.frontend.session;

import java.util.List;
import java.util.Objects;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.frontend.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * An assertion or an assumption.
 *
 * @param level the height of the assertion stack when it was made
 */
public record Assertion(Term term, @Nullable String name, int level, Literal literal, boolean assumed) {
    public static List<Term> terms(List<Assertion> assertions) {
        return assertions.stream().map(Assertion::term).toList();
    }

    /** Of those that have one. */
    public static List<String> names(List<Assertion> assertions) {
        return assertions.stream().map(Assertion::name).filter(Objects::nonNull).toList();
    }

    /** Whether the two differ at most in the table that their literals are from. */
    boolean isLike(Assertion other) {
        return term == other.term && level == other.level && Objects.equals(name, other.name);
    }
}
