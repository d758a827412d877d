package org.calcert.solver.api;

import java.util.Map;
import org.calcert.solver.frontend.term.Operator;
import org.calcert.solver.frontend.term.Term;

/** An immutable term of a {@linkplain Type#declared declared sort} or an {@linkplain Type#enumeration enumeration}. */
public final class Element extends Expression {
    Element(Term term) {
        super(term);
    }

    /**
     * The two are equal.
     *
     * @throws IllegalArgumentException if their sorts differ
     */
    public BoolTerm eq(Element other) {
        return new BoolTerm(Term.apply(Operator.EQUAL, term, other.term));
    }

    /** The two differ. Otherwise as {@link #eq}. */
    public BoolTerm ne(Element other) {
        return new BoolTerm(Term.apply(Operator.DISTINCT, term, other.term));
    }

    @Override
    public Element substitute(Map<? extends Expression, ? extends Expression> replacements) {
        return new Element(substituted(replacements));
    }
}
