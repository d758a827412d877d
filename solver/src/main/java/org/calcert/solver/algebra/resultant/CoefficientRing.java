package org.calcert.solver.algebra.resultant;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.calcert.solver.algebra.poly.Packed;
import org.calcert.solver.algebra.poly.Packing;
import org.calcert.solver.algebra.poly.Polynomial;

/** The ring of coefficients during an elimination: packed polynomials, or plain ones if exponents fit no word. */
interface CoefficientRing<T> {
    T from(Polynomial p);

    Polynomial toPolynomial(T value);

    boolean isZero(T value);

    T negate(T value);

    /** The sum of the products of corresponding entries. */
    T dot(List<T> left, List<T> right);

    /** The quotient of a division that is known to be exact. */
    T divide(T dividend, T divisor);

    default T multiply(T left, T right) {
        return dot(List.of(left), List.of(right));
    }

    default List<T> from(Polynomial[] coefficients) {
        List<T> values = new ArrayList<>(coefficients.length);
        for (Polynomial coefficient : coefficients) {
            values.add(from(coefficient));
        }
        return values;
    }

    default Polynomial[] toPolynomials(List<T> values) {
        Polynomial[] coefficients = new Polynomial[values.size()];
        for (int i = 0; i < coefficients.length; i++) {
            coefficients[i] = toPolynomial(values.get(i));
        }
        return coefficients;
    }

    final class OfPacked implements CoefficientRing<Packed> {
        private final Packing packing;

        OfPacked(Packing packing) {
            this.packing = packing;
        }

        @Override
        public Packed from(Polynomial p) {
            return packing.pack(p);
        }

        @Override
        public Polynomial toPolynomial(Packed value) {
            return packing.unpack(value);
        }

        @Override
        public boolean isZero(Packed value) {
            return value.isZero();
        }

        @Override
        public Packed negate(Packed value) {
            return value.negate();
        }

        @Override
        public Packed dot(List<Packed> left, List<Packed> right) {
            return Packed.dot(left, right);
        }

        @Override
        public Packed divide(Packed dividend, Packed divisor) {
            return Objects.requireNonNull(dividend.divide(divisor, power -> true));
        }
    }

    final class OfPlain implements CoefficientRing<Polynomial> {
        @Override
        public Polynomial from(Polynomial p) {
            return p;
        }

        @Override
        public Polynomial toPolynomial(Polynomial value) {
            return value;
        }

        @Override
        public boolean isZero(Polynomial value) {
            return value.isZero();
        }

        @Override
        public Polynomial negate(Polynomial value) {
            return value.negate();
        }

        @Override
        public Polynomial dot(List<Polynomial> left, List<Polynomial> right) {
            List<Polynomial> products = new ArrayList<>();
            for (int i = 0; i < left.size(); i++) {
                products.add(left.get(i).multiply(right.get(i)));
            }
            return Polynomial.sum(products);
        }

        @Override
        public Polynomial divide(Polynomial dividend, Polynomial divisor) {
            return Objects.requireNonNull(dividend.divideExactly(divisor));
        }
    }
}
