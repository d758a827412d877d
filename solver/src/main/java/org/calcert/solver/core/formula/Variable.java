package org.calcert.solver.core.formula;

import java.util.List;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.jspecify.annotations.Nullable;

/**
 * What a variable of a polynomial stands for: a constant, a bound variable, or a term, which makes it an
 * {@link Auxiliary}. Equal meanings are one variable of a table, but for bound ones.
 */
public interface Variable {
    /** Never Bool. */
    Sort sort();

    /** What a table that has this variable needs beyond real arithmetic. */
    default @Nullable Feature feature() {
        return sort().isDeclared() ? Feature.FUNCTIONS : sort() == Sort.INT ? Feature.INTEGERS : null;
    }

    default boolean isAuxiliary() {
        return this instanceof Auxiliary;
    }

    /** The polynomials whose variables its value and its defining clauses depend on. */
    default List<RationalPolynomial> parts() {
        return List.of();
    }

    /** Likewise the formulas. */
    default List<Literal> conditions() {
        return List.of();
    }

    /** The clauses that the rule {@code definition} allows, given its own index. Some may hold truth or falsity. */
    default List<Literal[]> definingClauses(Formulas formulas, int self) {
        return sort().definingClauses(formulas, self);
    }

    /** Whether linear arithmetic is enough to decide formulas that have it. */
    default boolean isLinear() {
        return true;
    }

    /** A constant of the script. */
    record Declared(String name, Sort sort) implements Variable {
        /** Written out, since a record's own costs tens of milliseconds at its first use. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Declared that && name.equals(that.name) && sort.equals(that.sort);
        }

        @Override
        public int hashCode() {
            return 31 * name.hashCode() + sort.hashCode();
        }
    }

    /** A variable that a quantifier binds. Its name is for people: two of one name differ. */
    record Bound(String name, Sort sort) implements Variable {}
}
