package org.calcert.solver.algebra.factor;

import java.math.BigInteger;
import java.util.Arrays;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.work.Work;

/** An integer polynomial with its terms sorted by the levels of an {@link EvaluationPoint}, ready to be specialized. */
final class Terms {
    private final EvaluationPoint point;
    private final Term[] terms;

    private record Term(int[] exponents, BigInteger coefficient) implements Comparable<Term> {
        @Override
        public int compareTo(Term other) {
            Work.spend(2L + exponents.length / 16);
            return Arrays.compare(exponents, other.exponents);
        }
    }

    Terms(Polynomial p, EvaluationPoint point) {
        this.point = point;
        terms = new Term[p.termCount()];
        for (int term = 0; term < terms.length; term++) {
            Work.spend(3L + point.variables.length);
            Monomial monomial = p.monomial(term);
            int[] exponents = new int[point.variables.length];
            for (int i = 0; i < monomial.size(); i++) {
                exponents[point.level(monomial.variable(i))] = monomial.exponent(i);
            }
            terms[term] = new Term(exponents, p.coefficient(term));
        }
        Arrays.sort(terms);
    }

    /** For each level, the polynomial in which the variables of all later levels have their values. */
    Sparse[] specializations(Field field) {
        int[][] exponents = new int[terms.length][];
        long[] coefficients = new long[terms.length];
        for (int term = 0; term < terms.length; term++) {
            Work.spend(1);
            exponents[term] = terms[term].exponents;
            coefficients[term] = field.of(terms[term].coefficient);
        }
        Sparse[] levels = new Sparse[point.variables.length];
        levels[levels.length - 1] = new Sparse(exponents, coefficients);
        for (int level = levels.length - 1; level > 0; level--) {
            levels[level - 1] = levels[level].substitute(level, field.of(point.value(level)), field);
        }
        return levels;
    }
}
