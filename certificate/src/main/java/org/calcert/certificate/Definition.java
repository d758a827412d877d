package org.calcert.certificate;

import java.math.BigInteger;
import java.util.List;

/** Gives an id to a variable, a polynomial, a formula, a sort or a function. A literal is a formula's id, or minus that id. */
public sealed interface Definition {
    /** Counts from 1 through the whole certificate. */
    int id();

    /** The real variable that the script calls {@code name}. */
    record Real(int id, String name) implements Definition {}

    /** The variable that stands for a real {@code ite} of a literal and two polynomials. */
    record Choice(int id, int condition, int then, int otherwise) implements Definition {}

    /** The variable that stands for the division of two polynomials. */
    record Quotient(int id, int numerator, int denominator) implements Definition {}

    /** A variable that a quantifier may bind, and no constant of the script. Index and sort are its identity. */
    record Bound(int id, int index, Sort sort) implements Definition {
        /** A bound variable of the sort Real. */
        public Bound(int id, int index) {
            this(id, index, Sort.REAL);
        }
    }

    /** The script's sort {@code name}. If it has constructors it is an enumeration, and the i-th is the number i. */
    record DeclaredSort(int id, String name, List<String> constructors) implements Definition {}

    /** The variable that the script calls {@code name}, of a sort that is neither Real nor Bool. */
    record Constant(int id, String name, Sort sort) implements Definition {}

    /** The variable that stands for a built-in operation on polynomials. */
    record Operation(int id, Operator operator, int[] args) implements Definition {
        public Operation {
            if (args.length != operator.arity()) {
                throw Fields.fault("wrong number of arguments for ", operator.key());
            }
        }
    }

    /** The function that the script declares with this name and signature. */
    record Function(int id, String name, List<Sort> args, Sort result) implements Definition {}

    /** The variable that stands for a declared function's value at polynomials. */
    record Apply(int id, int function, int[] args) implements Definition {}

    /** The variable that stands for the square root of a polynomial. */
    record Sqrt(int id, int radicand) implements Definition {}

    /** The variable that stands for the {@code index}-th distinct real root, from 1; powers ascend. */
    record Algebraic(int id, List<BigInteger> coefficients, int index) implements Definition {}

    /** A sum of terms. */
    record Polynomial(int id, List<Term> terms) implements Definition {}

    /** The Bool constant that the script calls {@code name}. */
    record Bool(int id, String name) implements Definition {}

    /** The formula true. */
    record True(int id) implements Definition {}

    /** A conjunction of literals. */
    record And(int id, int[] args) implements Definition {}

    /** The exclusive or of two literals. */
    record Xor(int id, int left, int right) implements Definition {}

    /** The if-then-else of three literals. */
    record Ite(int id, int condition, int then, int otherwise) implements Definition {}

    /** Some values of these bound variables make the literal {@code body} true. */
    record Exists(int id, int[] variables, int body) implements Definition {}

    /** A polynomial compared with zero. */
    record Atom(int id, Relation relation, int polynomial) implements Definition {}

    /** A term of a polynomial; {@code powers} is variable, exponent, variable, exponent, and so on. */
    record Term(Rational coefficient, int[] powers) {}
}
