package org.calcert.solver.core.proof;

import java.util.List;
import java.util.Map;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.jspecify.annotations.Nullable;

/** Why a step's clause holds: one of the checker's rules, with what the checker needs to verify it. */
public sealed interface Rule {
    /** The earlier steps that the rule cites. */
    default Step[] premises() {
        return new Step[0];
    }

    /** An assertion or assumption. */
    record Input() implements Rule {}

    /** A defining clause of a connective. */
    record Connective(Formula formula) implements Rule {}

    /** A defining clause of an auxiliary variable. */
    record Auxiliary(int variable) implements Rule {}

    /** Two quotients, or two square roots, with equal parts are equal. */
    record Congruence(int first, int second) implements Rule {}

    /** Unit propagation over the premises, in order. */
    record Resolution(Step[] premises) implements Rule {}

    /** to = scale·from + Σ equations; so where these hold, one has the given sign just if the other has. */
    record Rewrite(int sign, Polynomial from, Polynomial to, Rational scale, List<Equation> equations)
            implements Rule {}

    /** Σ summands + Σ equations = 0, although it is positive where the clause is false. */
    record Combination(List<Summand> summands, List<Equation> equations) implements Rule {}

    /** A combination in which each inequality over Int variables stands for its rounded form. */
    record Rounded(Combination sum) implements Rule {}

    /** An integral polynomial is at most 0 or at least 1. */
    record Branch(Polynomial polynomial) implements Rule {}

    /** A covering of the whole space, whose leaves cite the premises. */
    record Cover(Covering covering, Step[] premises) implements Rule {}

    /** A covering step that starts with a split, an opening or a choice. */
    record Reasoned(Covering.Reason reason, Step[] premises) implements Rule {}

    /** The premise, with the negation of an existential formula in the place of its negated body. */
    record Generalize(Formula exists, Step premise) implements Rule {
        @Override
        public Step[] premises() {
            return new Step[] {premise};
        }
    }

    /** The premise, with polynomials put for bound variables. */
    record Instance(Step premise, Map<Integer, RationalPolynomial> images) implements Rule {
        @Override
        public Step[] premises() {
            return new Step[] {premise};
        }
    }

    /** A law of transcendental functions about some variables. Few laws have a polynomial or a degree other than 0. */
    record Law(Kind kind, int[] of, @Nullable RationalPolynomial polynomial, int degree) implements Rule {
        /** The laws, as the certificate format names them. */
        public enum Kind {
            ADDITION,
            REFLECTION,
            PERIOD,
            MONOTONE,
            TAYLOR,
            POWER
        }
    }

    /** The assumed constraints fail all over the box of the assumed bounds. The solved variables are in order. */
    record Box(int precision, Map<Integer, RationalPolynomial> solved, List<BoxTree> tree) implements Rule {}

    /** coefficient·multiplier·e, for the literal e = 0. */
    record Equation(Literal literal, Rational coefficient, Polynomial multiplier) {}

    /** coefficient·square²·Π factors, where a factor stands for p in p ≥ 0 or p &gt; 0, and for p² in p ≠ 0. */
    record Summand(Rational coefficient, @Nullable Polynomial square, Literal... factors) {}
}
