package org.calcert.solver.algebra.resultant;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.work.Work;

/**
 * Resultants of low degree without a division: the determinant of the hybrid Bezout matrix, expanded by minors. Every
 * product has one small factor, and no value is larger than the result, which suits many variables.
 */
final class Bezout {
    private Bezout() {}

    /** Whether there are few enough minors, of which the widest row has about (n choose m). */
    static boolean suits(Pair pair) {
        return pair.m == 1 || pair.n <= (pair.m <= 3 ? 12 : 8);
    }

    static <T> Polynomial resultant(CoefficientRing<T> ring, Pair pair) {
        List<T> p = ring.from(pair.p);
        List<T> q = ring.from(pair.q);
        return ring.toPolynomial(pair.m == 1 ? atRoot(ring, p, q) : determinant(ring, matrix(ring, p, q)));
    }

    /** Horner's rule at the root of a linear q, with the denominator cleared. */
    private static <T> T atRoot(CoefficientRing<T> ring, List<T> p, List<T> q) {
        T numerator = ring.negate(q.get(0));
        T power = q.get(1);
        T value = p.get(p.size() - 1);
        for (int i = p.size() - 2; i >= 0; i--) {
            value = ring.dot(List.of(value, p.get(i)), List.of(numerator, power));
            power = i == 0 ? power : ring.multiply(power, q.get(1));
        }
        return value;
    }

    private static <T> List<List<T>> matrix(CoefficientRing<T> ring, List<T> p, List<T> q) {
        int n = p.size() - 1;
        int m = q.size() - 1;
        T zero = ring.from(Polynomial.ZERO);
        T one = ring.from(Polynomial.ONE);
        List<List<T>> rows = new ArrayList<>();
        for (int shift = 0; shift < n - m; shift++) {
            List<T> row = new ArrayList<>();
            for (int j = 0; j < n; j++) {
                row.add(j >= shift && j <= shift + m ? q.get(j - shift) : zero);
            }
            rows.add(row);
        }
        // With r = x^(n-m) q, each row is x times the last plus r(k) p - p(k) r, in which x^n cancels.
        for (int k = 0; k < m; k++) {
            List<T> factors = List.of(q.get(m - k), ring.negate(p.get(n - k)), one);
            List<T> row = new ArrayList<>();
            for (int j = 0; j < n; j++) {
                T shifted = k == 0 || j == 0 ? zero : rows.get(rows.size() - 1).get(j - 1);
                row.add(ring.dot(factors, List.of(p.get(j), j < n - m ? zero : q.get(j - n + m), shifted)));
            }
            rows.add(row);
        }
        return rows;
    }

    private static <T> T determinant(CoefficientRing<T> ring, List<List<T>> rows) {
        // The nonzero minors of the rows so far, by their set of columns.
        Map<Integer, T> minors = new LinkedHashMap<>();
        for (int j = 0; j < rows.size(); j++) {
            minors.put(1 << j, rows.get(0).get(j));
        }
        for (List<T> row : rows.subList(1, rows.size())) {
            List<T> negated = new ArrayList<>();
            for (T entry : row) {
                negated.add(ring.negate(entry));
            }
            Map<Integer, T> larger = new LinkedHashMap<>();
            for (Map.Entry<Integer, T> minor : minors.entrySet()) {
                Work.spend(2L * row.size());
                for (int j = 0; j < row.size() && !ring.isZero(minor.getValue()); j++) {
                    int columns = minor.getKey() | 1 << j;
                    if (columns != minor.getKey() && !ring.isZero(row.get(j)) && !larger.containsKey(columns)) {
                        larger.put(columns, expand(ring, columns, row, negated, minors));
                    }
                }
            }
            minors = larger;
        }
        return minors.isEmpty()
                ? ring.from(Polynomial.ZERO)
                : minors.values().iterator().next();
    }

    private static <T> T expand(
            CoefficientRing<T> ring, int columns, List<T> row, List<T> negated, Map<Integer, T> minors) {
        List<T> entries = new ArrayList<>();
        List<T> cofactors = new ArrayList<>();
        boolean odd = false;
        for (int rest = columns; rest != 0; rest &= rest - 1, odd = !odd) {
            T cofactor = minors.get(columns ^ Integer.lowestOneBit(rest));
            if (cofactor != null) {
                entries.add((odd ? negated : row).get(Integer.numberOfTrailingZeros(rest)));
                cofactors.add(cofactor);
            }
        }
        return ring.dot(entries, cofactors);
    }
}
