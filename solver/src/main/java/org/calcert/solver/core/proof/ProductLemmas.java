package org.calcert.solver.core.proof;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;

/** What constraints say about products. Each lemma's last literal is its conclusion. */
public final class ProductLemmas {
    private ProductLemmas() {}

    /** From e = 0, that e·m = 0; for a primitive m. */
    public static Step multiple(Formulas formulas, Literal equation, Polynomial m) {
        Polynomial product = equation.polynomial().multiply(m);
        Rule.Equation term = new Rule.Equation(equation, Rational.ONE, m);
        Rule rule = new Rule.Rewrite(0, Polynomial.ZERO, product, Rational.ONE, List.of(term));
        return new Step(rule, equation.not(), formulas.zero(product));
    }

    /** From equations, that p = 0, where p is the sum of the given multiples of them. */
    public static Step sum(Formulas formulas, Polynomial p, List<Rule.Equation> multiples) {
        Set<Literal> clause = new LinkedHashSet<>();
        multiples.forEach(multiple -> clause.add(multiple.literal().not()));
        clause.add(formulas.zero(p));
        Rule rule = new Rule.Rewrite(0, Polynomial.ZERO, p, Rational.ONE, multiples);
        return new Step(rule, clause.toArray(new Literal[0]));
    }

    /** From two inequalities, the sign of their product. */
    public static Step product(Formulas formulas, Literal a, Literal b) {
        Polynomial product = a.polynomial().multiply(b.polynomial());
        int sign = a.direction() * b.direction();
        Literal denial =
                a.isStrict() && b.isStrict() ? formulas.hasSign(product, sign).not() : formulas.hasSign(product, -sign);
        return new Contradiction()
                .product(Rational.ONE, null, a, b)
                .product(Rational.ONE, null, denial)
                .step();
    }

    /** p² ≥ 0, for a primitive p. */
    public static Step square(Formulas formulas, Polynomial p) {
        return new Contradiction()
                .product(Rational.ONE, p)
                .product(Rational.ONE, null, formulas.negative(p.multiply(p)))
                .step();
    }
}
