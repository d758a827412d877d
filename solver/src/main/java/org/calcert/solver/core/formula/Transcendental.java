package org.calcert.solver.core.formula;

import java.util.List;
import org.calcert.solver.algebra.enclosure.Elementary;
import org.calcert.solver.algebra.poly.RationalPolynomial;

/**
 * An application of a transcendental function. No exact number is its value, so to an {@link Interpretation} and to the
 * engine it is an unknown function, which only congruence binds. Their refutations stand, and their models are mere
 * candidates. Its defining clauses name further such variables without end, and so come as lemmas, when they are needed.
 */
public record Transcendental(Elementary elementary, List<RationalPolynomial> arguments) implements BuiltIn {
    /** The variable for an application. */
    public static int of(Formulas formulas, Elementary elementary, RationalPolynomial... arguments) {
        return formulas.index(new Transcendental(elementary, List.of(arguments)));
    }

    /** The first argument. */
    public RationalPolynomial argument() {
        return arguments.get(0);
    }

    @Override
    public String kind() {
        return elementary.key();
    }

    @Override
    public Sort sort() {
        return Sort.REAL;
    }

    @Override
    public Feature feature() {
        return Feature.TRANSCENDENTAL;
    }

    @Override
    public int with(Formulas formulas, List<Literal> conditions, List<RationalPolynomial> arguments) {
        return formulas.index(new Transcendental(elementary, List.copyOf(arguments)));
    }

    @Override
    public boolean isPartial() {
        return true;
    }

    @Override
    public boolean isOpen(Interpretation model) {
        arguments.forEach(model::reach);
        return true;
    }

    @Override
    public Assignment.Value value(Interpretation model, int self) {
        throw new IllegalStateException("its value is always open");
    }
}
