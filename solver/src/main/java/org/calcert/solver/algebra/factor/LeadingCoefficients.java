package org.calcert.solver.algebra.factor;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.calcert.solver.algebra.poly.Integers;
import org.calcert.solver.algebra.poly.Polynomial;
import org.jspecify.annotations.Nullable;

/**
 * Wang's way to tell the leading coefficient of each factor before lifting. At a suitable point the value of each
 * irreducible factor of the whole leading coefficient has primes of its own, which show where that factor belongs.
 */
final class LeadingCoefficients {
    private final List<Factor> factors;
    private final BigInteger content;
    private final BigInteger[] values;
    /** Of each value, the part that is coprime to the earlier values and to both contents. */
    private final BigInteger[] marks;

    /** The leading coefficient has these factors and this content; the polynomial's image has the other content. */
    LeadingCoefficients(List<Factor> factors, BigInteger content, EvaluationPoint point, BigInteger imageContent) {
        this.factors = factors;
        this.content = content;
        values = new BigInteger[factors.size()];
        marks = new BigInteger[values.length];
        for (int k = 0; k < values.length; k++) {
            values[k] = point.image(factors.get(k).polynomial())[0].abs();
            marks[k] = coprimePart(coprimePart(values[k], content), imageContent);
            for (int j = 0; j < k; j++) {
                marks[k] = coprimePart(marks[k], values[j]);
            }
        }
    }

    private static BigInteger coprimePart(BigInteger value, BigInteger other) {
        BigInteger part = value;
        BigInteger common = Integers.gcd(part, other);
        while (!common.equals(BigInteger.ONE)) {
            part = Integers.divide(part, common);
            common = Integers.gcd(part, common);
        }
        return part;
    }

    boolean isPointSuitable() {
        return !Arrays.asList(marks).contains(BigInteger.ONE);
    }

    /**
     * For each factor of the image, an integer multiple of the leading coefficient of the factor that it comes from.
     * Null shows that the image splits further than the polynomial.
     */
    Polynomial @Nullable [] distribute(List<DenseFactor> images) {
        Polynomial[] leading = new Polynomial[images.size()];
        BigInteger[] unexplained = new BigInteger[leading.length];
        for (int i = 0; i < leading.length; i++) {
            leading[i] = Polynomial.ONE;
            unexplained[i] = Dense.leading(images.get(i).coefficients());
        }
        for (int k = values.length - 1; k >= 0; k--) {
            int placed = 0;
            for (int i = 0; i < leading.length; i++) {
                while (Dense.mod(unexplained[i], marks[k]).signum() == 0) {
                    unexplained[i] = Integers.divide(unexplained[i], Integers.gcd(unexplained[i], values[k]));
                    leading[i] = leading[i].multiply(factors.get(k).polynomial());
                    placed += images.get(i).exponent();
                }
            }
            if (placed != factors.get(k).exponent()) {
                return null;
            }
        }
        // What is unexplained divides the factor's own share of the content. The remaining content may be anyone's.
        BigInteger shares = BigInteger.ONE;
        for (int i = 0; i < leading.length; i++) {
            shares = Integers.multiply(
                    shares, Integers.pow(unexplained[i], images.get(i).exponent()));
        }
        if (Dense.mod(content, shares).signum() != 0) {
            return null;
        }
        BigInteger remaining = Integers.divide(content, shares);
        for (int i = 0; i < leading.length; i++) {
            leading[i] = leading[i].scale(Integers.multiply(unexplained[i], remaining));
        }
        return leading;
    }
}
