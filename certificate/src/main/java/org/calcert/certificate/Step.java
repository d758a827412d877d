package org.calcert.certificate;

import java.util.List;

/** Derives a clause by one of the proof rules. */
public sealed interface Step {
    /** Counts from 1 through the whole certificate, apart from the definitions. */
    int id();

    /** The literals of the derived clause. */
    int[] clause();

    /** The rule's name in the JSON document. */
    default String rule() {
        if (this instanceof Resolution) {
            return "resolution";
        } else if (this instanceof Input) {
            return "input";
        } else if (this instanceof Defining) {
            return "definition";
        } else if (this instanceof Combination) {
            return "combination";
        } else if (this instanceof Rewrite) {
            return "rewrite";
        } else if (this instanceof Generalize) {
            return "generalize";
        } else if (this instanceof Instance) {
            return "instance";
        } else if (this instanceof Congruence) {
            return "congruence";
        } else if (this instanceof Cover || this instanceof Reasoned) {
            return "covering";
        } else if (this instanceof Branch) {
            return "branch";
        } else if (this instanceof Rounded) {
            return "rounded";
        } else if (this instanceof Law) {
            return "law";
        } else if (this instanceof Box) {
            return "box";
        }
        throw new IllegalStateException("no name for the rule of " + getClass());
    }

    /** The {@code covering} step that has this reason, which is not a leaf. */
    static Step covering(int id, int[] clause, Covering.Reason reason) {
        return reason instanceof Covering.ByCovering by
                ? new Cover(id, clause, by.covering())
                : new Reasoned(id, clause, reason);
    }

    /** An assertion or assumption. */
    record Input(int id, int[] clause) implements Step {}

    /** A defining clause of the definition {@code of}. */
    record Defining(int id, int[] clause, int of) implements Step {}

    /** Two variables of one operation or function with equal arguments are equal. */
    record Congruence(int id, int[] clause, int first, int second) implements Step {}

    /** Unit propagation over the steps {@code hints}. */
    record Resolution(int id, int[] clause, int[] hints) implements Step {}

    /** Where the equations hold, the polynomials {@code from} and {@code to} have one sign. */
    record Rewrite(int id, int[] clause, Relation relation, int from, int to, Rational scale, List<Equation> equations)
            implements Step {}

    /** A sum that is zero as a polynomial, and positive under the assumed literals. */
    record Combination(int id, int[] clause, List<Summand> summands, List<Equation> equations) implements Step {}

    /** A combination in which each inequality over Int variables stands for its rounded form. */
    record Rounded(int id, int[] clause, List<Summand> summands, List<Equation> equations) implements Step {}

    /** An integral polynomial is at most 0 or at least 1. */
    record Branch(int id, int[] clause, int polynomial) implements Step {}

    /** A law of transcendental functions, about the variables {@code of}. An absent polynomial or degree is 0. */
    record Law(int id, int[] clause, LawName law, int[] of, int polynomial, int degree) implements Step {}

    /** The assumed constraints fail all over a box, as a tree of enclosures shows. The tree is in prefix order. */
    record Box(int id, int[] clause, int precision, List<Replacement> solved, List<BoxNode> tree) implements Step {}

    /** A cylindrical algebraic covering. */
    record Cover(int id, int[] clause, Covering covering) implements Step {}

    /** A {@code covering} step that starts with {@code split}, {@code open} or {@code choose}. */
    record Reasoned(int id, int[] clause, Covering.Reason reason) implements Step {
        public Reasoned {
            if (!(reason instanceof Covering.BySplit
                    || reason instanceof Covering.ByOpen
                    || reason instanceof Covering.ByChoose)) {
                throw new IllegalArgumentException("the reason must be a split, an open or a choose");
            }
        }
    }

    /** The step {@code premise} with the negated {@code exists} formula {@code of} in the place of its negated body. */
    record Generalize(int id, int[] clause, int of, int premise) implements Step {}

    /** The step {@code premise} with polynomials put for bound variables, all at once. */
    record Instance(int id, int[] clause, int premise, List<Replacement> substitution) implements Step {}

    /** A polynomial that is put for a variable. */
    record Replacement(int variable, int polynomial) {}

    /** An assumed equation times a coefficient and a polynomial, which is 1 if {@code multiplier} is 0. */
    record Equation(int literal, Rational coefficient, int multiplier) {}

    /** A coefficient times the square of a polynomial (none if {@code square} is 0) times assumed literals. */
    record Summand(Rational coefficient, int square, int[] factors) {}
}
