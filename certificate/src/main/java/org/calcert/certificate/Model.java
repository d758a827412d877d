package org.calcert.certificate;

import java.util.List;

/** The {@code bool} definitions that are true, and the values of real variables in order. */
public record Model(int[] trues, List<Value> reals) {
    /** The value of one variable. Its polynomial may use the variable itself and those listed before it. */
    public sealed interface Value {
        /** The variable's id. */
        int variable();
    }

    /** A rational value. */
    public record Exact(int variable, Rational value) implements Value {}

    /** The {@code index}-th distinct real root, from 1, of a polynomial. */
    public record Indexed(int variable, int polynomial, int index) implements Value {}

    /** The only real root of a polynomial strictly between two rationals. */
    public record Isolated(int variable, int polynomial, Rational lower, Rational upper) implements Value {}
}
