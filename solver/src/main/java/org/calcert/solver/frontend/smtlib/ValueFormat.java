package org.calcert.solver.frontend.smtlib;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.StringJoiner;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.frontend.session.Approximation;
import org.calcert.solver.frontend.session.ExactValue;
import org.calcert.solver.frontend.term.Syntax;
import org.jspecify.annotations.Nullable;

/** The ways to print a real value. */
public enum ValueFormat {
    /** SMT-COMP's. */
    ROOT_OF_WITH_INTERVAL,
    /** Z3's. */
    ROOT_OBJ,
    /** Z3's {@code pp.decimal}, in which {@code ?} marks that digits were cut off. */
    DECIMAL;

    static @Nullable ValueFormat named(String name) {
        return switch (name) {
            case "root-of-with-interval" -> ROOT_OF_WITH_INTERVAL;
            case "root-obj" -> ROOT_OBJ;
            case "decimal" -> DECIMAL;
            default -> null;
        };
    }

    /** Only the decimal form heeds the number of places. */
    public String text(ExactValue value, int places) {
        Rational rational = value.rational();
        if (this == DECIMAL) {
            return decimal(value, Math.max(places, 1));
        } else if (rational != null) {
            return Syntax.number(rational);
        } else if (this == ROOT_OBJ) {
            return Syntax.root(value.coefficients(), value.index());
        }
        StringJoiner coefficients = new StringJoiner(" ", "(coeffs ", ")");
        for (BigInteger coefficient : value.coefficients()) {
            coefficients.add(Syntax.integer(coefficient));
        }
        ExactValue.Bounds bounds = value.bounds();
        return "(root-of-with-interval " + coefficients + " " + Syntax.number(bounds.lower()) + " "
                + Syntax.number(bounds.upper()) + ")";
    }

    /** In every format, a value that is not known exactly is a decimal with a question mark. */
    public static String text(Approximation value, int places) {
        BigDecimal decimal = value.decimal(Math.max(places, 1));
        String size = decimal.abs().toPlainString() + "?";
        return decimal.signum() < 0 ? "(- " + size + ")" : size;
    }

    private static String decimal(ExactValue value, int places) {
        BigDecimal size = new BigDecimal(value.digits(places), places);
        Rational rational = value.rational();
        boolean exact = rational != null
                && BigInteger.TEN.pow(places).mod(rational.denominator()).signum() == 0;
        if (exact) {
            size = size.setScale(Math.max(size.stripTrailingZeros().scale(), 1));
        }
        String text = size.toPlainString() + (exact ? "" : "?");
        return value.signum() < 0 ? "(- " + text + ")" : text;
    }
}
