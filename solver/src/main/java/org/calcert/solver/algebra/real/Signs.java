package org.calcert.solver.algebra.real;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.calcert.solver.algebra.factor.Gcd;
import org.calcert.solver.algebra.poly.Evaluation;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.jspecify.annotations.Nullable;

/** The sign of a polynomial at a point, which lists values in the order of the polynomial's variables. */
public final class Signs {
    /** The answer of {@link #byFloatingPoint} when it has none. */
    public static final int UNKNOWN = 2;

    private Signs() {}

    /** The sign, if floating point with error bounds proves it. */
    public static int byFloatingPoint(Polynomial p, Real[] point) {
        FloatImage image = FloatImage.of(p, point, -1);
        return image == null || (image.sign(0) == 0 && image.radii()[0] != 0) ? UNKNOWN : image.sign(0);
    }

    /** The sign, by substituting rationals, then by intervals, and by elimination only to prove a zero. */
    public static int exactly(Polynomial p, Real[] point) {
        @Nullable Rational[] rationals = rationals(point, -1);
        if (!Arrays.asList(rationals).contains(null)) {
            BigInteger[] value = Evaluation.univariate(p, rationals, -1);
            return value.length == 0 ? 0 : value[0].signum();
        }
        Polynomial rest = substitute(p, rationals);
        IntFunction<Real> values = byVariable(p, point);
        int sign = rest.isConstant() ? rest.leadingSign() : 0;
        if (sign != 0 || isZero(rest, values)) {
            return sign;
        }
        for (int precision = 64; sign == 0; precision *= 2) {
            sign = Horner.enclose(rest, values, precision).sign();
        }
        return sign;
    }

    static boolean isZero(Polynomial p, Real[] point) {
        int sign = byFloatingPoint(p, point);
        return sign != UNKNOWN ? sign == 0 : isZero(substitute(p, rationals(point, -1)), byVariable(p, point));
    }

    /** No value is held as a rational. */
    private static boolean isZero(Polynomial p, IntFunction<Real> values) {
        if (p.isConstant()) {
            return p.isZero();
        }
        Root first = values.apply(p.variables()[0]).root();
        if (p.variables().length == 1 && first.definition.isAbsolute()) {
            return isZero(p.rename(new int[] {0}).primitive(), first);
        }
        if (Horner.enclose(p, values, 64).sign() != 0) {
            return false;
        }
        Tower tower = new Tower();
        return tower.isZero(tower.adopt(p, values));
    }

    private static boolean isZero(Polynomial univariate, Root root) {
        Polynomial defining = root.definition.polynomial;
        if (univariate.equals(defining) || univariate.divideExactly(defining) != null) {
            return true;
        }
        if (root.definition.isMinimal()) {
            return false;
        }
        Polynomial gcd = Gcd.of(univariate, defining).primitive();
        return !gcd.isConstant() && root.adopt(Definition.absolute(gcd, false));
    }

    static IntFunction<Real> byVariable(Polynomial p, Real[] point) {
        return variable -> point[Arrays.binarySearch(p.variables(), variable)];
    }

    static Real[] bySlot(Polynomial p, IntFunction<Real> values) {
        Real[] point = new Real[p.variables().length];
        for (int slot = 0; slot < point.length; slot++) {
            point[slot] = values.apply(p.variables()[slot]);
        }
        return point;
    }

    /** The values that are held as rationals, leaving out the free slot. */
    static @Nullable Rational[] rationals(Real[] point, int free) {
        @Nullable Rational[] rationals = new Rational[point.length];
        for (int slot = 0; slot < point.length; slot++) {
            rationals[slot] = slot != free && point[slot].isRational() ? point[slot].rational() : null;
        }
        return rationals;
    }

    static Polynomial substitute(Polynomial p, @Nullable Rational[] rationals) {
        for (Rational value : rationals) {
            if (value != null) {
                return Evaluation.substitute(p, rationals);
            }
        }
        return p;
    }
}
