package org.calcert.solver.algebra;

import java.util.Arrays;
import org.calcert.solver.algebra.poly.Polynomial;
import org.jspecify.annotations.Nullable;

/** A cache key: a polynomial, a variable, and values or other polynomials. */
final class Query {
    private final Polynomial polynomial;
    private final int variable;
    private final Object[] arguments;
    private final int hash;

    Query(Polynomial polynomial, int variable, Object[] arguments) {
        this.polynomial = polynomial;
        this.variable = variable;
        this.arguments = arguments;
        int mixed = polynomial.hashCode() + variable;
        for (Object argument : arguments) {
            mixed = Integer.rotateLeft(mixed * 0x9E3779B1, 15) + argument.hashCode();
        }
        hash = mixed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Query that
                && hash == that.hash
                && variable == that.variable
                && polynomial.equals(that.polynomial)
                && Arrays.equals(arguments, that.arguments);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
