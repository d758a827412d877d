package org.calcert.solver.search.linearize;

import java.util.HashMap;
import java.util.Map;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.search.cdclt.Driver;
import org.calcert.solver.work.Work;

/** One solution of the linear abstraction, beside what its variables' values really give. */
final class Abstraction {
    private final Driver driver;
    private final Map<Monomial, Rational> products = new HashMap<>();
    private final Map<Polynomial, Integer> signs = new HashMap<>();

    Abstraction(Driver driver) {
        this.driver = driver;
    }

    /** The simplex's value for a monomial; the true one if it does not know the monomial. */
    Rational claimed(Monomial monomial) {
        Rational value = driver.linear().value(monomial);
        return value != null ? value : actual(monomial);
    }

    Rational actual(Monomial monomial) {
        Rational product = products.get(monomial);
        if (product == null) {
            product = Rational.ONE;
            for (int i = 0; i < monomial.size(); i++) {
                product = product.multiply(driver.value(monomial.variable(i)).pow(monomial.exponent(i)));
            }
            Work.spend(monomial.size() * (15L + product.bitLength() / 4));
            products.put(monomial, product);
        }
        return product;
    }

    Rational claimed(Polynomial p) {
        return sum(p, false);
    }

    boolean reallyHolds(Literal constraint) {
        Integer sign = signs.get(constraint.polynomial());
        if (sign == null) {
            sign = sum(constraint.polynomial(), true).signum();
            signs.put(constraint.polynomial(), sign);
        }
        return constraint.allows(sign);
    }

    private Rational sum(Polynomial p, boolean actual) {
        Rational sum = Rational.ZERO;
        for (int term = 0; term < p.termCount(); term++) {
            Rational value = actual ? actual(p.monomial(term)) : claimed(p.monomial(term));
            sum = value.isZero() ? sum : sum.add(value.multiply(Rational.of(p.coefficient(term))));
        }
        Work.spend(p.termCount() * (10L + sum.bitLength() / 4));
        return sum;
    }
}
