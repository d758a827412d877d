package org.calcert.solver.algebra.resultant;

import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.algebra.poly.Polynomial;

/**
 * The subresultant sequence by Ducos' algorithm, each member up to its sign. A polynomial is the list of its
 * coefficients by ascending power, without leading zeros.
 */
final class Subresultants<T> {
    private final CoefficientRing<T> ring;
    private final T zero;

    private Subresultants(CoefficientRing<T> ring) {
        this.ring = ring;
        zero = ring.from(Polynomial.ZERO);
    }

    static <T> Polynomial resultant(CoefficientRing<T> ring, Pair pair) {
        List<List<T>> chain = new Subresultants<>(ring).chain(ring.from(pair.p), ring.from(pair.q));
        boolean coprime = !chain.isEmpty() && chain.get(0).size() == 1;
        return coprime ? ring.toPolynomial(chain.get(0).get(0)) : Polynomial.ZERO;
    }

    /** The regular subresultants by ascending degree. */
    static <T> List<Polynomial[]> regular(CoefficientRing<T> ring, Pair pair) {
        List<Polynomial[]> result = new ArrayList<>();
        for (List<T> member : new Subresultants<>(ring).chain(ring.from(pair.p), ring.from(pair.q))) {
            result.add(ring.toPolynomials(member));
        }
        return result;
    }

    static <T> Polynomial[] pseudoRemainder(CoefficientRing<T> ring, Pair pair) {
        return ring.toPolynomials(new Subresultants<>(ring).pseudoRemainder(ring.from(pair.p), ring.from(pair.q)));
    }

    private List<List<T>> chain(List<T> p, List<T> q) {
        List<List<T>> chain = new ArrayList<>();
        T principal = ring.from(Polynomial.ONE);
        for (int i = q.size(); i < p.size(); i++) {
            principal = ring.multiply(principal, leading(q));
        }
        List<T> a = q;
        List<T> b = pseudoRemainder(p, q);
        while (!b.isEmpty()) {
            List<T> c = lazard(b, principal, a.size() - b.size());
            chain.add(0, c);
            if (c.size() == 1) {
                break;
            }
            b = next(a, b, c, principal);
            a = c;
            principal = leading(c);
        }
        return chain;
    }

    private List<T> pseudoRemainder(List<T> p, List<T> q) {
        int m = q.size() - 1;
        // Only a window of m + 1 coefficients changes; each lower one enters it with the power of lc(q) that it owes.
        List<T> window = new ArrayList<>(p.subList(p.size() - m, p.size()));
        T owed = ring.from(Polynomial.ONE);
        for (int low = p.size() - m - 1; low >= 0; low--) {
            window.add(0, ring.multiply(p.get(low), owed));
            List<T> factors = List.of(leading(q), ring.negate(window.remove(m)));
            for (int i = 0; i < m; i++) {
                window.set(i, ring.dot(factors, List.of(window.get(i), q.get(i))));
            }
            owed = low == 0 ? owed : ring.multiply(owed, leading(q));
        }
        return trim(window);
    }

    /** The regular subresultant that is similar to a defective one. */
    private List<T> lazard(List<T> defective, T principal, int gap) {
        if (gap == 1) {
            return defective;
        }
        T factor = leading(defective);
        for (int i = 2; i < gap; i++) {
            factor = ring.divide(ring.multiply(factor, leading(defective)), principal);
        }
        List<T> regular = new ArrayList<>();
        for (T coefficient : defective) {
            regular.add(ring.divide(ring.multiply(coefficient, factor), principal));
        }
        return regular;
    }

    /** S(e-1) from a multiple a of S(d), b = S(d-1) of degree e, c = S(e) and the principal coefficient of S(d). */
    private List<T> next(List<T> a, List<T> b, List<T> c, T principal) {
        int d = a.size() - 1;
        int e = b.size() - 1;
        T one = ring.from(Polynomial.ONE);
        // Row j - e is lc(c) x^j modulo b.
        List<List<T>> rows = new ArrayList<>();
        List<T> row = new ArrayList<>();
        for (int i = 0; i < e; i++) {
            row.add(ring.negate(c.get(i)));
        }
        rows.add(row);
        for (int j = e + 1; j < d; j++) {
            List<T> previous = row;
            T top = ring.negate(leading(previous));
            row = new ArrayList<>();
            for (int i = 0; i < e; i++) {
                T reduction = ring.divide(ring.multiply(top, b.get(i)), leading(b));
                row.add(i == 0 ? reduction : ring.dot(List.of(one, one), List.of(previous.get(i - 1), reduction)));
            }
            rows.add(row);
        }
        List<T> factors = List.of(leading(b), ring.negate(leading(row)));
        List<T> result = new ArrayList<>();
        for (int i = 0; i < e; i++) {
            List<T> left = new ArrayList<>(a.subList(e, d));
            List<T> right = new ArrayList<>();
            for (List<T> reduced : rows) {
                right.add(reduced.get(i));
            }
            left.add(a.get(i));
            right.add(leading(c));
            T sum = ring.divide(ring.dot(left, right), leading(a));
            sum = ring.dot(List.of(one, one), List.of(sum, i == 0 ? zero : row.get(i - 1)));
            result.add(ring.divide(ring.dot(factors, List.of(sum, b.get(i))), principal));
        }
        return trim(result);
    }

    private T leading(List<T> p) {
        return p.get(p.size() - 1);
    }

    private List<T> trim(List<T> p) {
        while (!p.isEmpty() && ring.isZero(leading(p))) {
            p.remove(p.size() - 1);
        }
        return p;
    }
}
