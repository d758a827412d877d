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
        }
        return this instanceof Cover ? "covering" : "congruence";
    }

    /** An assertion or assumption. */
    record Input(int id, int[] clause) implements Step {}

    /** A defining clause of the definition {@code of}. */
    record Defining(int id, int[] clause, int of) implements Step {}

    /** Two quotients with equal parts are equal. */
    record Congruence(int id, int[] clause, int first, int second) implements Step {}

    /** Unit propagation over the steps {@code hints}. */
    record Resolution(int id, int[] clause, int[] hints) implements Step {}

    /** Where the equations hold, the polynomials {@code from} and {@code to} have one sign. */
    record Rewrite(int id, int[] clause, Relation relation, int from, int to, Rational scale, List<Equation> equations)
            implements Step {}

    /** A sum that is zero as a polynomial, and positive under the assumed literals. */
    record Combination(int id, int[] clause, List<Summand> summands, List<Equation> equations) implements Step {}

    /** A cylindrical algebraic covering. */
    record Cover(int id, int[] clause, Covering covering) implements Step {}

    /** An assumed equation times a coefficient and a polynomial, which is 1 if {@code multiplier} is 0. */
    record Equation(int literal, Rational coefficient, int multiplier) {}

    /** A coefficient times the square of a polynomial (none if {@code square} is 0) times assumed literals. */
    record Summand(Rational coefficient, int square, int[] factors) {}
}
