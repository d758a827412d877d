package org.calcert.solver.search.linear;

import org.calcert.solver.algebra.poly.Integers;
import org.calcert.solver.algebra.poly.Rational;

/**
 * real + δ·infinitesimal, for a δ &gt; 0 that is smaller than anything that matters. Makes strict bounds weak. Nearly all
 * are held as three numbers of 31 bits, (top + δ·tiny) / bottom, on which arithmetic makes one object and seldom a gcd.
 */
final class Delta {
    static final Delta ZERO = new Delta(0, 0, 1);

    private final int top;
    private final int tiny;
    /** Zero exactly when the two rationals hold the number. */
    private final int bottom;

    private final Rational real;
    private final Rational infinitesimal;

    private Delta(int top, int tiny, int bottom) {
        this.top = top;
        this.tiny = tiny;
        this.bottom = bottom;
        this.real = Rational.ZERO;
        this.infinitesimal = Rational.ZERO;
    }

    private Delta(Rational real, Rational infinitesimal) {
        this.top = 0;
        this.tiny = 0;
        this.bottom = 0;
        this.real = real;
        this.infinitesimal = infinitesimal;
    }

    static Delta of(Rational real, Rational infinitesimal) {
        if (isSmall(real) && isSmall(infinitesimal)) {
            return of(
                    real.top() * infinitesimal.bottom(),
                    infinitesimal.top() * real.bottom(),
                    real.bottom() * infinitesimal.bottom());
        }
        return new Delta(real, infinitesimal);
    }

    private static boolean isSmall(Rational number) {
        return number.isWords() && fit(number.top(), 0, number.bottom());
    }

    private static boolean fit(long a, long b, long positive) {
        return ((a < 0 ? -a : a) | (b < 0 ? -b : b) | positive) >> 31 == 0;
    }

    private static Delta of(long top, long tiny, long bottom) {
        long divisor = bottom == 1 ? 1 : Integers.gcd(Math.abs(tiny), Integers.gcd(Math.abs(top), bottom));
        if (divisor != 1) {
            top /= divisor;
            tiny /= divisor;
            bottom /= divisor;
        }
        return fit(top, tiny, bottom)
                ? new Delta((int) top, (int) tiny, (int) bottom)
                : new Delta(Rational.of(top, bottom), Rational.of(tiny, bottom));
    }

    Rational real() {
        return bottom == 0 ? real : Rational.of(top, bottom);
    }

    Rational infinitesimal() {
        return bottom == 0 ? infinitesimal : tiny == 0 ? Rational.ZERO : Rational.of(tiny, bottom);
    }

    boolean isSmall() {
        return bottom != 0;
    }

    boolean isWhole() {
        return bottom == 0 ? infinitesimal.isZero() && real.isInteger() : bottom == 1 && tiny == 0;
    }

    /** The nearest whole number in a direction. */
    Delta rounded(int direction) {
        if (isWhole()) {
            return this;
        }
        Rational near = real();
        if (near.isInteger() && infinitesimal().signum() == direction) {
            near = near.add(Rational.of(direction));
        }
        return of(direction > 0 ? near.ceil() : near.floor(), Rational.ZERO);
    }

    /** What arithmetic on it costs beyond the least. */
    int extraWork() {
        return bottom != 0 ? 0 : 8 + real.bitLength() / 8;
    }

    Delta minus(Delta other) {
        return plus(-1, 1, other);
    }

    /** this + other·numerator/denominator, for a positive denominator. */
    Delta plus(long numerator, long denominator, Delta other) {
        if (bottom != 0 && other.bottom != 0 && fit(numerator, 0, denominator)) {
            long a = numerator * other.top;
            long b = numerator * other.tiny;
            long d = denominator * other.bottom;
            if (d == bottom) {
                return of(top + a, tiny + b, d);
            } else if (fit(a, b, d)) {
                return of(top * d + a * bottom, tiny * d + b * bottom, d * bottom);
            }
        }
        return plus(Rational.of(numerator, denominator), other);
    }

    /** this + factor·other. */
    Delta plus(Rational factor, Delta other) {
        return of(
                real().add(factor.multiply(other.real())), infinitesimal().add(factor.multiply(other.infinitesimal())));
    }

    Rational at(Rational delta) {
        return bottom != 0 && tiny == 0 ? real() : real().add(delta.multiply(infinitesimal()));
    }

    int compareInfinitesimals(Delta other) {
        return bottom == 0 || other.bottom == 0
                ? infinitesimal().compareTo(other.infinitesimal())
                : Long.compare((long) tiny * other.bottom, (long) other.tiny * bottom);
    }

    /** −1, 0 or 1. */
    int compare(Delta other) {
        if (bottom == 0 || other.bottom == 0) {
            int order = real().compareTo(other.real());
            return Integer.signum(order != 0 ? order : infinitesimal().compareTo(other.infinitesimal()));
        }
        long difference = (long) top * other.bottom - (long) other.top * bottom;
        if (difference == 0) {
            difference = (long) tiny * other.bottom - (long) other.tiny * bottom;
        }
        return difference == 0 ? 0 : difference < 0 ? -1 : 1;
    }
}
