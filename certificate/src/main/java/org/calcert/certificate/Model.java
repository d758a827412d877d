package org.calcert.certificate;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values that make the assertions true.
 *
 * @param trues the {@code bool} definitions that are true
 * @param reals the values of real variables, in order
 * @param claims the truth values of {@code exists} formulas
 * @param changes whether all that is not listed keeps its value from the latest earlier model
 * @param falses the {@code bool} definitions that become false; empty unless {@code changes}
 * @param inexact present if the model reaches a transcendental variable
 */
public record Model(
        int[] trues,
        List<Value> reals,
        List<Claim> claims,
        boolean changes,
        int[] falses,
        @Nullable Inexact inexact) {
    public Model {
        if (!changes && falses.length > 0) {
            throw new IllegalArgumentException("only a model of changes lists what is false");
        }
        if (changes && inexact != null) {
            throw new IllegalArgumentException("a model with inexact values must be whole");
        }
    }

    /** A model whose values are all exact. */
    public Model(int[] trues, List<Value> reals, List<Claim> claims, boolean changes, int[] falses) {
        this(trues, reals, claims, changes, falses, null);
    }

    /** A whole model without claims. */
    public Model(int[] trues, List<Value> reals) {
        this(trues, reals, List.of());
    }

    /** A whole model. */
    public Model(int[] trues, List<Value> reals, List<Claim> claims) {
        this(trues, reals, claims, false, new int[0]);
    }

    /** Why an {@code exists} formula or an inexact atom is true, or false, in this model. */
    public sealed interface Claim {
        /** Whether it says what a declared function or sort is, which makes one {@code exists} false. */
        default boolean interprets() {
            return this instanceof Interpreted || this instanceof Finite;
        }
    }

    /** The {@code exists} formula {@code of} is true, because its body is. */
    public record Witness(int of) implements Claim {}

    /** The literal is true, because all others of a step that rests on no input are false. */
    public record Derived(int literal, int step) implements Claim {}

    /** From version 3: the declared function equals the polynomial {@code body} for all values of these bound variables. */
    public record Interpreted(int function, int[] parameters, int body) implements Claim {}

    /** From version 3: the declared sort consists of the numbers from 0 to {@code size} - 1. */
    public record Finite(int sort, int size) implements Claim {}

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
