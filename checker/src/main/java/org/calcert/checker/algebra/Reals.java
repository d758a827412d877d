package org.calcert.checker.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Exact real algebraic numbers. Each irrational root that is found gets the next variable, and a number is a fraction
 * in those variables. Everything is decided at the one real point that the variables stand for, never by elimination,
 * so conjugate points play no part and no polynomial needs to be irreducible.
 */
public final class Reals implements Comparator<Fraction> {
    private static final int TOP = Polynomial.TOP;

    private final List<Root> tower = new ArrayList<>();
    private final Map<Polynomial, List<Fraction>> roots = new HashMap<>();
    private final Set<Polynomial> zeros = new HashSet<>();
    private long weight;

    /** Roughly the number of terms that are remembered. */
    public long weight() {
        return weight;
    }

    @Override
    public int compare(Fraction a, Fraction b) {
        return sign(a.subtract(b).numerator());
    }

    public int sign(Polynomial p) {
        return sign(p, 0);
    }

    /** Intervals find a nonzero sign sooner or later; after a while an exact test says whether to go on. */
    int sign(Polynomial p, int known) {
        if (p.isConstant()) {
            return p.signum();
        }
        int patience =
                8 * (p.degree(p.variable) + tower.get(p.variable).polynomial().degree(p.variable));
        boolean tested = false;
        for (int extra = 8; ; extra *= 2) {
            int sign = enclose(p, known + extra).sign();
            if (sign != 0) {
                return sign;
            } else if (extra == 16 && (zeros.contains(p) || reduce(p, TOP).isZero())) {
                return 0;
            } else if (!tested && extra >= patience) {
                tested = true;
                if (vanishes(p)) {
                    zeros.add(p);
                    weight += p.terms();
                    return 0;
                }
            }
        }
    }

    private Interval enclose(Polynomial p, int bits) {
        return p.isConstant()
                ? Interval.point(p.value.shiftLeft(bits))
                : Interval.horner(
                        encloseCoefficients(p, bits), tower.get(p.variable).enclose(bits), bits);
    }

    Interval[] encloseCoefficients(Polynomial p, int bits) {
        Interval[] intervals = new Interval[p.coefficients.length];
        for (int i = 0; i < intervals.length; i++) {
            intervals[i] = enclose(p.coefficients[i], bits);
        }
        return intervals;
    }

    /** The number is a root of p exactly if it is a root of the greatest common divisor with its own polynomial. */
    private boolean vanishes(Polynomial p) {
        Polynomial reduced = reduce(p, TOP);
        if (reduced.isConstant()) {
            return reduced.isZero();
        }
        int x = reduced.variable;
        Polynomial trimmed = trim(reduced, x);
        if (trimmed.variable != x) {
            return trimmed.isZero();
        }
        Polynomial divisor = gcd(tower.get(x).polynomial(), trimmed);
        return divisor.variable == x && tower.get(x).isRootOf(divisor);
    }

    /** Lowers the degrees in the variables below x. The value changes by a nonzero factor. */
    private Polynomial reduce(Polynomial p, int x) {
        Polynomial rest = p;
        for (Integer v = p.variables().lower(x); v != null; v = rest.variables().lower(v)) {
            rest = Subresultants.remainder(rest, tower.get(v).polynomial()).primitive();
        }
        return rest;
    }

    /** Drops the leading coefficients in x whose value is zero; the zero polynomial is left if all are. */
    public Polynomial trim(Polynomial p, int x) {
        int degree = p.degree(x);
        while (degree >= 0 && sign(p.coefficient(x, degree)) == 0) {
            degree--;
        }
        if (degree < 0) {
            return Polynomial.ZERO;
        }
        return degree == p.degree(x) ? p : Polynomial.of(x, Arrays.copyOf(p.coefficients, degree + 1));
    }

    /** For trimmed polynomials, the last subresultant whose leading coefficient has a nonzero value. */
    private Polynomial gcd(Polynomial p, Polynomial q) {
        int x = p.variable;
        List<Polynomial> chain = Subresultants.chain(p, q);
        int last = chain.size() - 1;
        while (sign(chain.get(last).leading(x)) == 0) {
            last--;
        }
        return chain.get(last).variable == x ? reduce(chain.get(last), x).primitive() : Polynomial.ONE;
    }

    /** The distinct real roots, ascending, of a trimmed nonzero polynomial in the top variable. */
    public List<Fraction> roots(Polynomial p) {
        if (p.variable != TOP) {
            return List.of();
        }
        Polynomial key = p.primitive();
        List<Fraction> found = roots.get(key);
        if (found == null) {
            found = isolate(reduce(key, TOP), false);
            roots.put(key, found);
            weight += key.terms();
        }
        return found;
    }

    private List<Fraction> isolate(Polynomial p, boolean knownSquareFree) {
        if (p.degree(TOP) == 1 && p.leading(TOP).isConstant()) {
            Fraction inverse = Fraction.of(p.leading(TOP)).reciprocal();
            return List.of(Fraction.of(p.coefficients[0].negate()).multiply(inverse));
        }
        boolean integral = p.variables().size() == 1;
        boolean squareFree = knownSquareFree || p.degree(TOP) == 1 || (integral && SquareFree.isEvident(p));
        for (int bits = 32; ; bits *= 2) {
            if (!squareFree && (integral || bits > 16 * p.degree(TOP))) {
                Polynomial repeated = gcd(p, p.derivative(TOP));
                if (repeated.variable == TOP) {
                    return isolate(
                            reduce(Subresultants.quotient(p, repeated), TOP).primitive(), true);
                }
                squareFree = true;
            }
            List<Descartes.Place> places = new Descartes(this, p, bits).isolate();
            if (places != null) {
                return numbers(p, places);
            }
        }
    }

    private List<Fraction> numbers(Polynomial p, List<Descartes.Place> places) {
        List<Fraction> numbers = new ArrayList<>();
        for (Descartes.Place place : places) {
            if (place.exact()) {
                numbers.add(Fraction.dyadic(place.start(), place.scale()));
            } else {
                numbers.add(Fraction.variable(tower.size()));
                tower.add(new Root(this, Polynomial.of(tower.size(), p.coefficients), place.start(), place.scale()));
            }
        }
        return numbers;
    }
}
