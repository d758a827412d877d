package org.calcert.certificate;

import java.util.List;

/**
 * The values that make the assertions true.
 *
 * @param trues the {@code bool} definitions that are true
 * @param reals the values of real variables, in order
 * @param claims the truth values of {@code exists} formulas
 * @param changes whether all that is not listed keeps its value from the latest earlier model
 * @param falses the {@code bool} definitions that become false; empty unless {@code changes}
 */
public record Model(int[] trues, List<Value> reals, List<Claim> claims, boolean changes, int[] falses) {
    public Model {
        if (!changes && falses.length > 0) {
            throw new IllegalArgumentException("only a model of changes lists what is false");
        }
    }

    /** A whole model without claims. */
    public Model(int[] trues, List<Value> reals) {
        this(trues, reals, List.of());
    }

    /** A whole model. */
    public Model(int[] trues, List<Value> reals, List<Claim> claims) {
        this(trues, reals, claims, false, new int[0]);
    }

    /** Why an {@code exists} formula is true, or false, in this model. */
    public sealed interface Claim {}

    /** The {@code exists} formula {@code of} is true, because its body is. */
    public record Witness(int of) implements Claim {}

    /** The literal is true, because all others of a step that rests on no input are false. */
    public record Derived(int literal, int step) implements Claim {}

    /** The value of one variable. Its polynomial may use the variable itself and those that have a value by then. */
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
