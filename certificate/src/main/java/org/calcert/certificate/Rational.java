package org.calcert.certificate;

import java.math.BigInteger;

/** A fraction with a positive denominator, not necessarily in lowest terms. */
public record Rational(BigInteger numerator, BigInteger denominator) {
    /** The number 1. */
    public static final Rational ONE = new Rational(BigInteger.ONE, BigInteger.ONE);

    public Rational {
        if (denominator.signum() <= 0) {
            throw new IllegalArgumentException("a denominator must be positive");
        }
    }

    /**
     * Reads the form that {@link #toString} writes.
     *
     * @throws IllegalArgumentException if the text has another form
     */
    public static Rational parse(String text) {
        int slash = text.indexOf('/');
        boolean negative = text.startsWith("-");
        BigInteger top = natural(text, negative ? 1 : 0, slash < 0 ? text.length() : slash);
        BigInteger bottom = slash < 0 ? BigInteger.ONE : natural(text, slash + 1, text.length());
        return new Rational(negative ? top.negate() : top, bottom);
    }

    /** Halving keeps long numerals out of the quadratic time of BigInteger's own parser. */
    private static BigInteger natural(String text, int from, int to) {
        if (to - from > 2000) {
            int middle = (from + to) / 2;
            return natural(text, from, middle)
                    .multiply(BigInteger.TEN.pow(to - middle))
                    .add(natural(text, middle, to));
        }
        boolean digits = from < to;
        for (int i = from; i < to; i++) {
            digits &= text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        if (!digits) {
            throw new IllegalArgumentException("a rational is written like \"-3\" or \"22/7\"");
        }
        return to - from <= 18
                ? BigInteger.valueOf(Long.parseLong(text, from, to, 10))
                : new BigInteger(text.substring(from, to));
    }

    @Override
    public String toString() {
        return appendTo(new StringBuilder()).toString();
    }

    StringBuilder appendTo(StringBuilder text) {
        append(text, numerator);
        return denominator.equals(BigInteger.ONE) ? text : append(text.append('/'), denominator);
    }

    /** BigInteger takes a long division to print even one digit. */
    private static StringBuilder append(StringBuilder text, BigInteger number) {
        return number.bitLength() < Long.SIZE ? text.append(number.longValue()) : text.append(number);
    }
}
