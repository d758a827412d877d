package org.calcert.solver.search.guess;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Defines square roots of rationals for the variables of one point. A root that lies in the field of the earlier ones is
 * defined as a multiple of their product, so the point's degree stays that of the field.
 */
final class Surds {
    /** A product of variables, and its value's square and sign. */
    private record Product(Monomial monomial, Rational square, int sign) {}

    private static final int MAX_DEGREE = 16;

    /** A basis of the field over the rationals. */
    private final List<Product> basis = new ArrayList<>(List.of(new Product(Monomial.ONE, Rational.ONE, 1)));

    /** A polynomial with the root sign·√square, which the variable must now get; null if the field grows too large. */
    @Nullable
    Polynomial define(int variable, Rational square, int sign) {
        Work.spend(100L * basis.size());
        for (Product product : basis) {
            Rational ratio = square.divide(product.square());
            BigInteger both = ratio.numerator().multiply(ratio.denominator());
            BigInteger root = both.sqrt();
            if (root.multiply(root).equals(both)) {
                return Polynomial.of(ratio.denominator(), Monomial.of(variable))
                        .subtract(Polynomial.of(sign == product.sign() ? root : root.negate(), product.monomial()));
            }
        }
        if (basis.size() == MAX_DEGREE) {
            return null;
        }
        for (Product product : List.copyOf(basis)) {
            basis.add(new Product(
                    product.monomial().multiply(Monomial.of(variable)),
                    product.square().multiply(square),
                    product.sign() * sign));
        }
        return Polynomial.of(square.denominator(), Monomial.of(variable, 2))
                .subtract(Polynomial.constant(square.numerator()));
    }
}
