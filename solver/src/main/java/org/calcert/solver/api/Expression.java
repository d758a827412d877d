package org.calcert.solver.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.frontend.term.Infix;
import org.calcert.solver.frontend.term.Inventory;
import org.calcert.solver.frontend.term.Operator;
import org.calcert.solver.frontend.term.Printer;
import org.calcert.solver.frontend.term.Term;
import org.calcert.solver.frontend.term.TermEquality;
import org.calcert.solver.frontend.term.TermSubstitution;
import org.jspecify.annotations.Nullable;

/**
 * An immutable term of any sort. A part that is used several times is stored once, and counts once in the cost of
 * every method here. None of them recurses, so a term may be of any depth.
 */
public abstract sealed class Expression permits RealTerm, BoolTerm, Element {
    final Term term;

    Expression(Term term) {
        this.term = term.shared();
    }

    static Expression wrap(Term term) {
        return wrap(term, false);
    }

    /** A script's numerals have the sort Int even among reals. So they make an {@link IntTerm} only among others. */
    static Expression wrap(Term term, boolean amongIntegers) {
        if (term.sort() == Sort.INT && (amongIntegers || term.hasIntegers())) {
            return new IntTerm(term);
        }
        return term.sort().isNumeric()
                ? new RealTerm(term)
                : Type.of(term.sort()).wrap(term);
    }

    static Term constant(String name, Sort sort) {
        return Term.constant(ownName(name), sort);
    }

    /** Throws unless a script could declare the name. */
    static String ownName(String name) {
        if (Operator.named(BadInput.writable(name)) != null) {
            throw new IllegalArgumentException(name + " is already in use as an operator");
        }
        return name;
    }

    final Term asConstant() {
        if (!term.isConstant()) {
            throw new IllegalArgumentException(this + " is not a variable");
        }
        return term;
    }

    /** What this term is at its top. A call of a function that a script defined is viewed as its expansion. */
    public final View view() {
        return Views.of(term, this instanceof IntTerm);
    }

    /** Its sort. */
    public final Type<?> type() {
        return this instanceof RealTerm && !(this instanceof IntTerm) ? Type.REAL : Type.of(term.sort());
    }

    /** The declared functions that it applies, in the order of their first occurrence. */
    public final Set<DeclaredFunction<?>> functions() {
        Set<DeclaredFunction<?>> functions = new LinkedHashSet<>();
        new Inventory(List.of(term)).functions().forEach(symbol -> functions.add(DeclaredFunction.of(symbol)));
        return Collections.unmodifiableSet(functions);
    }

    /** The variables that no quantifier binds, in the order of their first occurrence. */
    public final Set<Expression> variables() {
        Set<Expression> variables = new LinkedHashSet<>();
        for (Term constant : new Inventory(List.of(term)).constants()) {
            variables.add(wrap(constant));
        }
        return Collections.unmodifiableSet(variables);
    }

    /**
     * This term with others in the place of some variables, all at once. A quantifier keeps its own variables, and
     * captures none of a replacement's.
     *
     * @throws IllegalArgumentException if a key is no variable, or has another sort than its replacement
     */
    public abstract Expression substitute(Map<? extends Expression, ? extends Expression> replacements);

    final Term substituted(Map<? extends Expression, ? extends Expression> replacements) {
        List<Term> from = new ArrayList<>();
        List<Term> to = new ArrayList<>();
        for (Map.Entry<? extends Expression, ? extends Expression> entry : replacements.entrySet()) {
            Expression variable = entry.getKey();
            Expression replacement = entry.getValue();
            Sort sort = variable.asConstant().sort();
            if (!sort.accepts(replacement.term.sort())) {
                throw new IllegalArgumentException(variable + " is " + sort + ", and its replacement is not");
            } else if (!variable.equals(replacement)) {
                from.add(variable.term);
                to.add(replacement.term);
            }
        }
        return TermSubstitution.replace(term, from, to);
    }

    /**
     * Whether the two are written alike, however they were built and whatever their bound variables are called. No
     * algebra is done: {@code x + y} is not {@code y + x}, and a call of a defined function is not its expansion.
     */
    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Expression that && TermEquality.holds(term, that.term);
    }

    /** Takes constant time, and is the same on every run. */
    @Override
    public final int hashCode() {
        return term.structuralHash();
    }

    /** The term as Python writes it, such as {@code b**2 >= 4*c}. One with a quantifier or a defined function stays in SMT-LIB. */
    public final String toInfix() {
        return Infix.text(term);
    }

    /** The term in SMT-LIB. */
    @Override
    public final String toString() {
        return Printer.text(term);
    }
}
