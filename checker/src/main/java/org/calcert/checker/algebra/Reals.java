package org.calcert.checker.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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

    /**
     * Intervals find a nonzero sign sooner or later, and an exact test says whether to go on. That test is by far the
     * dearer, so it waits until the precision is well beyond what rounding loses.
     */
    public int sign(Polynomial p) {
        if (p.isConstant()) {
            return p.signum();
        }
        Polynomial own = tower.get(p.variable).polynomial;
        int patience = 8 * (p.degree(p.variable) + own.degree(p.variable));
        boolean tested = false;
        for (int bits = 16; ; bits *= 2) {
            Interval value = enclose(p, bits);
            int lost = value.high().subtract(value.low()).bitLength();
            if (value.sign() != 0 || zeros.contains(p) || own.equals(p.primitive())) {
                return value.sign();
            } else if (!tested && bits >= patience + 2 * lost) {
                tested = true;
                if (vanishes(p)) {
                    zeros.add(p);
                    weight += p.terms();
                    return 0;
                }
            }
        }
    }

    /** A number as an integer, or null if it is none. */
    public @Nullable BigInteger whole(Fraction number) {
        if (number.numerator().isConstant()) {
            Fraction lowest = number.reduced();
            return lowest.isIntegral() ? lowest.numerator().constant() : null;
        }
        BigInteger floor = floor(number);
        return compare(number, Fraction.of(floor)) == 0 ? floor : null;
    }

    /** The greatest integer that is not above a number. An interval that is narrower than 1 leaves two candidates. */
    public BigInteger floor(Fraction number) {
        for (int bits = 16; ; bits *= 2) {
            Interval value = enclose(number.numerator(), bits);
            BigInteger one = number.denominator().shiftLeft(bits);
            if (value.high().subtract(value.low()).compareTo(one) < 0) {
                BigInteger candidate =
                        value.high().subtract(value.high().mod(one)).divide(one);
                return compare(number, Fraction.of(candidate)) >= 0 ? candidate : candidate.subtract(BigInteger.ONE);
            }
        }
    }

    /** The sign of p with a / 2^k for its highest variable. */
    int signAt(Polynomial p, BigInteger a, int k) {
        return sign(Fraction.horner(p.coefficients, Fraction.dyadic(a, k)).numerator());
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
        Polynomial divisor = gcd(tower.get(x).polynomial, trim(reduced, x));
        return divisor.variable == x && tower.get(x).isRootOf(divisor);
    }

    /**
     * Lowers the degrees in the variables below x, which changes the value by a nonzero factor. That factor is a product
     * of leading coefficients, and can cost more than the lower degrees save.
     */
    private Polynomial reduce(Polynomial p, int x) {
        Polynomial rest = p.primitive();
        for (Integer v = p.variables().lower(x); v != null; v = rest.variables().lower(v)) {
            rest = rest.remainder(tower.get(v).polynomial).primitive();
        }
        return rest.terms() * (rest.height() + 64L) <= p.terms() * (p.height() + 64L) ? rest : p.primitive();
    }

    /** Drops the leading coefficients in x whose value is zero; the zero polynomial is left if all are. */
    public Polynomial trim(Polynomial p, int x) {
        int degree = p.degree(x);
        while (degree >= 0 && sign(p.coefficient(x, degree)) == 0) {
            degree--;
        }
        return degree == p.degree(x) ? p : Polynomial.of(x, Arrays.copyOf(p.coefficients, degree + 1));
    }

    /** The greatest common divisor, at the point, of trimmed polynomials in one highest variable. */
    private Polynomial gcd(Polynomial p, Polynomial q) {
        int x = p.variable;
        if (q.variable != x) {
            return q.isZero() ? reduce(p, x) : Polynomial.ONE;
        }
        Polynomial[] last = Resultants.euclid(p, q, this);
        return gcd(last[0], trim(last[1], x));
    }

    /** The distinct real roots, ascending, of a trimmed nonzero polynomial in the top variable. */
    public List<Fraction> roots(Polynomial p) {
        if (p.variable != TOP) {
            return List.of();
        }
        Polynomial key = p.primitive();
        List<Fraction> found = roots.get(key);
        if (found == null) {
            found = isolate(reduce(key, TOP));
            roots.put(key, found);
            weight += key.terms();
        }
        return found;
    }

    private List<Fraction> isolate(Polynomial p) {
        if (p.degree(TOP) == 1 && p.leading(TOP).isConstant()) {
            Fraction inverse = Fraction.of(p.leading(TOP)).reciprocal();
            return List.of(Fraction.of(p.coefficients[0].negate()).multiply(inverse));
        }
        // Descartes' rule cannot isolate a multiple root, but the exact search for one is dear, so it waits too.
        boolean tested = p.degree(TOP) == 1;
        Polynomial repeated = Polynomial.ONE;
        for (int bits = 32; ; bits *= 2) {
            if (!tested && bits > 16 * p.degree(TOP) + p.height()) {
                tested = true;
                repeated = gcd(p, p.derivative(TOP));
            }
            List<Descartes.Place> places = new Descartes(this, p, bits).isolate(repeated);
            if (places != null) {
                return numbers(p, places, roots(repeated));
            }
        }
    }

    /** A multiple root is known already, by a polynomial of lower degree. Every other is a simple root of p. */
    private List<Fraction> numbers(Polynomial p, List<Descartes.Place> places, List<Fraction> multiple) {
        List<Fraction> numbers = new ArrayList<>();
        int next = 0;
        for (Descartes.Place place : places) {
            Fraction end = Fraction.dyadic(place.start().add(BigInteger.valueOf(place.exact() ? 0 : 1)), place.scale());
            boolean known = next < multiple.size() && compare(multiple.get(next), end) <= 0;
            numbers.add(place.exact() ? end : known ? multiple.get(next) : Fraction.variable(tower.size()));
            if (known) {
                next++;
            } else if (!place.exact()) {
                tower.add(new Root(this, Polynomial.of(tower.size(), p.coefficients), place.start(), place.scale()));
            }
        }
        return numbers;
    }
}
