package org.calcert.solver.algebra.real;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Real roots of a polynomial over irrational numbers. Descartes' rule on interval coefficients finds the simple ones
 * without any elimination; only if it stalls is the gcd with the derivative computed, for the multiple ones.
 */
final class RelativeRoots {
    private static final int FIRST_PRECISION = 96;
    private static final long MAX_GUESSED_DENOMINATOR = 1 << 16;

    private RelativeRoots() {}

    /** The distinct real roots, ascending. The constant coefficient must not vanish at the parents. */
    static List<Real> of(Definition f) {
        if (f.isAbsolute()) {
            return AbsoluteRoots.of(f);
        }
        Real[] point = Arrays.copyOf(f.parents, f.main() + 1);
        for (Real parent : f.parents) {
            if (!(parent.high - parent.low < 0x1p-36 * Math.abs(parent.low))) {
                parent.enclosure(53);
            }
        }
        FloatImage image = FloatImage.of(f.polynomial, point, f.main());
        List<Bracket> brackets = image == null ? null : FloatDescartes.isolate(image);
        if (brackets == null && (image == null || f.degree() > 3)) {
            brackets = isolate(f.enclosures(FIRST_PRECISION), FIRST_PRECISION);
        }
        if (brackets == null) {
            return withMultipleRoots(f);
        }
        List<Real> roots = new ArrayList<>();
        for (Bracket bracket : brackets) {
            roots.add(simplified(new Real(f, bracket)));
        }
        return roots;
    }

    private static @Nullable List<Bracket> isolate(DyadicInterval[] coefficients, int precision) {
        List<Bracket> brackets = FloatDescartes.isolate(FloatImage.of(coefficients));
        int skew = 2 * (32 - Integer.numberOfLeadingZeros(precision)) - 7;
        return brackets != null ? brackets : ContinuedFractions.isolate(coefficients, skew);
    }

    private static List<Real> withMultipleRoots(Definition f) {
        Tower tower = new Tower();
        Polynomial p = tower.adopt(f);
        int main = tower.size();
        Polynomial gcd = tower.gcd(p, p.derivative(main), main);
        Definition divisor = gcd.contains(main) ? Definition.of(gcd, main, tower::number) : null;
        List<Real> multiple = divisor == null ? List.of() : of(divisor);
        List<Bracket> brackets = null;
        for (int precision = FIRST_PRECISION; brackets == null; precision *= 2) {
            DyadicInterval[] coefficients = f.enclosures(precision);
            brackets = isolate(
                    divisor == null ? coefficients : quotient(coefficients, divisor.enclosures(precision), precision),
                    precision);
        }
        // The quotient has the roots of f, each once. A bracket without a multiple root is thus a bracket for f too.
        List<Real> roots = new ArrayList<>();
        int next = 0;
        for (Bracket bracket : brackets) {
            DyadicInterval interval = bracket.interval();
            if (next < multiple.size() && multiple.get(next).compareTo(Real.of(interval.upper())) < 0) {
                roots.add(multiple.get(next++));
            } else {
                roots.add(simplified(new Real(f, Bracket.of(interval, f.signAt(interval.lowEnd())))));
            }
        }
        return roots;
    }

    /** Encloses a nonzero multiple of an exact quotient. */
    private static DyadicInterval[] quotient(DyadicInterval[] dividend, DyadicInterval[] divisor, int precision) {
        int m = divisor.length - 1;
        DyadicInterval[] rest = dividend.clone();
        // The quotient's coefficients take the places that the division has cleared, from m up.
        for (int top = rest.length - 1; top > m; top--) {
            DyadicInterval factor = rest[top].negate();
            for (int i = m; i < rest.length; i++) {
                DyadicInterval scaled = rest[i].multiply(divisor[m], precision);
                rest[i] = i < top && i >= top - m
                        ? scaled.add(factor.multiply(divisor[i - top + m], precision), precision)
                        : scaled;
            }
        }
        return Arrays.copyOfRange(rest, m, rest.length);
    }

    /** The root as a rational, if its bracket points to a conspicuously simple one and that is right. */
    private static Real simplified(Real root) {
        double x = 0.5 * (root.low + root.high);
        double width = root.high - root.low;
        long top = 1;
        long bottom = 0;
        long lastTop = 0;
        long lastBottom = 1;
        while (Math.abs(x) < 0x1p30) {
            long whole = (long) Math.rint(x);
            long nextTop = whole * top + lastTop;
            long nextBottom = whole * bottom + lastBottom;
            if (Math.abs(nextBottom) > MAX_GUESSED_DENOMINATOR
                    || !(width * (double) nextBottom * (double) nextBottom < 1e-4)) {
                break;
            }
            lastTop = top;
            lastBottom = bottom;
            top = nextTop;
            bottom = nextBottom;
            double guess = (double) top / (double) bottom;
            if (guess >= root.low && guess <= root.high) {
                Real rational = Real.of(Rational.of(top, bottom));
                return rational.compareTo(root) == 0 ? rational : root;
            }
            x = 1 / (x - (double) whole);
        }
        return root;
    }
}
