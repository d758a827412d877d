package org.calcert.certificate;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Cells that cover the line of one variable, from left to right, and the polynomials that they need. */
public record Covering(int variable, List<Cell> cells, List<Entry> projection) {
    /** The {@code index}-th distinct real root, from 1, of a polynomial in the covering's variable. */
    public record Root(int polynomial, int index) {}

    /** A section or sector with the reason why it holds no solution; {@code slack} is empty if it has no direction. */
    public record Cell(Extent extent, boolean closed, List<Component> slack, Reason reason) {}

    /** One coordinate of a slack direction. */
    public record Component(int variable, Rational value) {}

    /** Where a cell lies. */
    public sealed interface Extent {}

    /** A single point. */
    public record Section(Root root) implements Extent {}

    /** An interval; a null bound is infinite. */
    public record Sector(@Nullable Root lower, @Nullable Root upper, Rational sample) implements Extent {}

    /** Why a cell holds no solution. */
    public sealed interface Reason {}

    /** A covering of the next level. */
    public record ByCovering(Covering covering) implements Reason {}

    /** The clause of an earlier step. */
    public record ByClause(int step) implements Reason {}

    /** An assumed literal that is false at the sample. */
    public record ByConstraint(int literal) implements Reason {}

    /** One reason that may assume the literal, and one that may assume its negation. */
    public record BySplit(int literal, Reason then, Reason otherwise) implements Reason {}

    /** A reason that may assume the body of the assumed {@code exists} formula {@code of}. */
    public record ByOpen(int of, Reason reason) implements Reason {}

    /** One cell of a bound variable, which need not cover its line. */
    public record ByChoose(Covering covering) implements Reason {}

    /**
     * A projection polynomial and its factors.
     *
     * @param of two polynomials for a resultant, else one
     * @param degree which coefficient; 0 for the other origins
     * @param by the variables of a derivative; empty for the other origins
     */
    public record Entry(Origin origin, int[] of, int degree, int[] by, List<Factor> factors) {}

    /** A power of a polynomial. */
    public record Factor(int polynomial, int exponent) {
        // Written out because the generated methods cost tens of milliseconds at start-up.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Factor that && polynomial == that.polynomial && exponent == that.exponent;
        }

        @Override
        public int hashCode() {
            return 31 * polynomial + exponent;
        }
    }

    /** Where a projection polynomial comes from. */
    public enum Origin {
        CONSTRAINT,
        COEFFICIENT,
        DISCRIMINANT,
        RESULTANT,
        DERIVATIVE;

        /** The name in the JSON document. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
