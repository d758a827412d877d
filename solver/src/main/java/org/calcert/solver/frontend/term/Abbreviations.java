package org.calcert.solver.frontend.term;

import java.util.List;
import org.calcert.solver.algebra.poly.Rational;

/** The functions that are short for standard terms. The numeric ones are macros, so that they print by their names. */
public final class Abbreviations {
    private static final Term A = Term.parameter(0, Sort.REAL);
    private static final Term B = Term.parameter(1, Sort.REAL);
    private static final Term ZERO = Term.number(Rational.ZERO);
    private static final Term ONE = Term.number(Rational.ONE);

    public static final Macro ABS = new Macro(
            "abs",
            List.of(Sort.REAL),
            Term.apply(Operator.ITE, Term.apply(Operator.AT_LEAST, A, ZERO), A, Term.apply(Operator.MINUS, A)));
    public static final Macro MIN = extremum("min", Operator.AT_MOST);
    public static final Macro MAX = extremum("max", Operator.AT_LEAST);

    private Abbreviations() {}

    public static boolean includes(Macro macro) {
        return macro == ABS || macro == MIN || macro == MAX;
    }

    private static Macro extremum(String name, Operator better) {
        return new Macro(name, List.of(Sort.REAL, Sort.REAL), Term.apply(Operator.ITE, Term.apply(better, A, B), A, B));
    }

    /** {@link #MIN} or {@link #MAX} of one or more real terms. Throws {@link IllegalArgumentException} for others. */
    public static Term fold(Macro extremum, Term... args) {
        require(extremum.name(), args, Sort.REAL);
        Term result = args[0];
        for (int i = 1; i < args.length; i++) {
            result = Term.call(extremum, result, args[i]);
        }
        return result;
    }

    /** That the number of true terms is at most, or at least, the bound. Throws like {@link #fold}. */
    public static Term cardinality(boolean atMost, Term bound, Term... args) {
        require(atMost ? "at-most" : "at-least", args, Sort.BOOL);
        Term[] counts = new Term[args.length];
        for (int i = 0; i < args.length; i++) {
            counts[i] = Term.apply(Operator.ITE, args[i], ONE, ZERO);
        }
        return Term.apply(atMost ? Operator.AT_MOST : Operator.AT_LEAST, Term.apply(Operator.PLUS, counts), bound);
    }

    /** Throws {@link IllegalArgumentException} unless there are arguments, all of this sort. */
    public static void require(String function, Term[] args, Sort sort) {
        if (args.length == 0) {
            throw Term.wrongCount(function, "at least 1", args);
        }
        for (int i = 0; i < args.length; i++) {
            Term.requireSort(function, args, i, sort);
        }
    }
}
