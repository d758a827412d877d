package org.calcert.solver.frontend.smtlib;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.frontend.term.Limits;
import org.calcert.solver.frontend.term.Term;

/** Makes the terms of numbers, and reuses those of recent ones. */
final class Numerals {
    private static final int LONG_DIGITS = 18;
    private static final int REMEMBERED = 4096;

    private final Map<String, Term> recent = new HashMap<>();

    /** Throws {@link Limits.Exceeded}. */
    Term of(String token) {
        if (token.length() > LONG_DIGITS) {
            return Term.number(value(token), isWhole(token) ? Sort.INT : Sort.REAL);
        }
        Term term = recent.get(token);
        if (term == null) {
            if (recent.size() == REMEMBERED) {
                recent.clear();
            }
            term = Term.number(value(token), isWhole(token) ? Sort.INT : Sort.REAL);
            recent.put(token, term);
        }
        return term;
    }

    /** Whether a number has neither point nor exponent. */
    static boolean isWhole(String token) {
        return token.indexOf('.') < 0 && exponentMark(token) < 0;
    }

    static int exponentMark(String token) {
        return Math.max(token.indexOf('e'), token.indexOf('E'));
    }

    private static Rational value(String token) {
        if (token.charAt(0) == '-') {
            return value(token.substring(1)).negate();
        }
        int mark = exponentMark(token);
        if (mark < 0) {
            return decimal(token);
        }
        String exponent = token.substring(mark + 1);
        if (exponent.length() > Limits.DIGITS
                || new BigInteger(exponent).abs().compareTo(BigInteger.valueOf(Limits.DIGITS)) > 0) {
            throw new Limits.Exceeded("a number with an exponent above " + Limits.DIGITS);
        }
        int power = Integer.parseInt(exponent);
        Rational scale = Rational.of(BigInteger.TEN.pow(Math.abs(power)));
        return decimal(token.substring(0, mark)).multiply(power < 0 ? scale.inverse() : scale);
    }

    private static Rational decimal(String token) {
        int point = token.indexOf('.');
        String digits = point < 0 ? token : token.substring(0, point).concat(token.substring(point + 1));
        int scale = point < 0 ? 0 : digits.length() - point;
        if (digits.length() > Limits.DIGITS) {
            throw new Limits.Exceeded("a numeral of more than " + Limits.DIGITS + " digits");
        }
        if (digits.length() > LONG_DIGITS) {
            return Rational.of(new BigInteger(digits), BigInteger.TEN.pow(scale));
        }
        long denominator = 1;
        for (int i = 0; i < scale; i++) {
            denominator *= 10;
        }
        return Rational.of(Long.parseLong(digits), denominator);
    }
}
