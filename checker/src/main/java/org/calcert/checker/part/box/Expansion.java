package org.calcert.checker.part.box;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.interval.Elementary;
import org.calcert.checker.interval.Range;
import org.calcert.checker.limit.Worker;

/** A polynomial as a sum of terms, which is evaluated at ranges for its variables. These are numbered from 0. */
final class Expansion {
    /** A coefficient times the powers of distinct variables. */
    private record Term(Range coefficient, int[] variables, int[] exponents) {}

    private final Elementary arithmetic;
    private final List<Term> terms = new ArrayList<>();
    private long work;

    /** The sum of the i-th weight times the i-th variable. */
    Expansion(Elementary arithmetic, List<Range> weights) {
        this.arithmetic = arithmetic;
        for (int i = 0; i < weights.size(); i++) {
            add(new Term(weights.get(i), new int[] {i}, new int[] {1}));
        }
    }

    /** The variables of p are listed in ascending order, and get their positions for numbers. */
    Expansion(Elementary arithmetic, Fraction p, List<Integer> variables) {
        this.arithmetic = arithmetic;
        collect(p.numerator(), p.denominator(), variables, new int[0], new int[0]);
    }

    private void collect(Polynomial p, BigInteger denominator, List<Integer> all, int[] variables, int[] exponents) {
        if (p.isConstant()) {
            if (!p.isZero()) {
                add(new Term(arithmetic.precision.of(p.constant(), denominator), variables, exponents));
            }
            return;
        }
        int x = p.highestVariable();
        collect(p.coefficient(x, 0), denominator, all, variables, exponents);
        int[] more = append(variables, Collections.binarySearch(all, x));
        for (int k = 1; k <= p.degree(x); k++) {
            collect(p.coefficient(x, k), denominator, all, more, append(exponents, k));
        }
    }

    private static int[] append(int[] list, int last) {
        Worker.spend(30L + list.length);
        int[] longer = Arrays.copyOf(list, list.length + 1);
        longer[list.length] = last;
        return longer;
    }

    private void add(Term term) {
        terms.add(term);
        work += 20L * (term.variables.length + 1);
    }

    Range value(Range[] at) {
        Worker.spend(work);
        Range sum = arithmetic.zero;
        for (Term term : terms) {
            Range product = term.coefficient;
            for (int i = 0; i < term.variables.length; i++) {
                product = product.multiply(factor(term, i, at));
            }
            sum = sum.add(product);
        }
        return sum;
    }

    /**
     * The partial derivative by each variable. A term gives that of one factor times the product of those before it, and
     * times the product of those after it.
     */
    Range[] derivatives(Range[] at) {
        Worker.spend(3 * work);
        Range[] sums = new Range[at.length];
        Arrays.fill(sums, arithmetic.zero);
        Range[] before = new Range[at.length];
        for (Term term : terms) {
            int last = term.variables.length - 1;
            for (int i = 0; i <= last; i++) {
                before[i] = i == 0 ? term.coefficient : before[i - 1].multiply(factor(term, i - 1, at));
            }
            Range after = null;
            for (int i = last; i >= 0; i--) {
                int x = term.variables[i];
                int exponent = term.exponents[i];
                Range product = after == null ? before[i] : before[i].multiply(after);
                if (exponent > 1) {
                    product =
                            product.multiply(at[x].power(exponent - 1)).multiply(arithmetic.precision.of(exponent, 1));
                }
                sums[x] = sums[x].add(product);
                if (i > 0) {
                    after = after == null ? factor(term, i, at) : after.multiply(factor(term, i, at));
                }
            }
        }
        return sums;
    }

    private static Range factor(Term term, int i, Range[] at) {
        return at[term.variables[i]].power(term.exponents[i]);
    }
}
