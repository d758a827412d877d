package org.calcert.solver.algebra.resultant;

import java.util.List;
import org.calcert.solver.algebra.poly.Polynomial;

/** One part of a product that is known in parts. The base need not be irreducible, and the exponent is positive. */
public record Power(Polynomial base, int exponent) {
    public static Polynomial product(List<Power> powers) {
        Polynomial product = powers.get(0).base.pow(powers.get(0).exponent);
        for (Power power : powers.subList(1, powers.size())) {
            product = product.multiply(power.base.pow(power.exponent));
        }
        return product;
    }
}
