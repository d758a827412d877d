package org.calcert.solver.frontend.term;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Sort;

/** The functions that are short for standard terms. The numeric ones are macros, so that they print by their names. */
public final class Abbreviations {
    private static final Term ZERO = Term.number(Rational.ZERO, Sort.INT);
    private static final Term ONE = Term.number(Rational.ONE, Sort.INT);

    public static final Macro ABS = absolute(Sort.REAL);
    public static final Macro MIN = extremum("min", Operator.AT_MOST, Sort.REAL);
    public static final Macro MAX = extremum("max", Operator.AT_LEAST, Sort.REAL);
    private static final Map<Macro, Macro> ON_INTEGERS = Map.of(
            ABS, absolute(Sort.INT),
            MIN, extremum("min", Operator.AT_MOST, Sort.INT),
            MAX, extremum("max", Operator.AT_LEAST, Sort.INT));

    private Abbreviations() {}

    /** Whether it is one of the three, for either sort. */
    public static boolean includes(Macro macro) {
        return ON_INTEGERS.containsKey(macro) || ON_INTEGERS.containsValue(macro);
    }

    /** For one of the three, that for the sort Real. */
    public static Macro onReals(Macro macro) {
        return macro == ON_INTEGERS.get(ABS)
                ? ABS
                : macro == ON_INTEGERS.get(MIN) ? MIN : macro == ON_INTEGERS.get(MAX) ? MAX : macro;
    }

    private static Macro absolute(Sort sort) {
        Term a = Term.parameter(0, sort);
        Term nonnegative = Term.apply(Operator.AT_LEAST, a, ZERO.as(sort));
        return new Macro("abs", List.of(sort), Term.apply(Operator.ITE, nonnegative, a, Term.apply(Operator.MINUS, a)));
    }

    private static Macro extremum(String name, Operator better, Sort sort) {
        Term a = Term.parameter(0, sort);
        Term b = Term.parameter(1, sort);
        return new Macro(name, List.of(sort, sort), Term.apply(Operator.ITE, Term.apply(better, a, b), a, b));
    }

    /** Calls one of the three, with an Int result if all arguments are Int. Throws like {@link Term#call}. */
    public static Term call(Macro onReals, Term... args) {
        boolean whole = Arrays.stream(args).allMatch(arg -> arg.sort() == Sort.INT);
        return Term.call(whole ? ON_INTEGERS.getOrDefault(onReals, onReals) : onReals, args);
    }

    /** {@link #MIN} or {@link #MAX} of one or more numeric terms. Throws {@link IllegalArgumentException} for others. */
    public static Term fold(Macro extremum, Term... args) {
        require(extremum.name(), args, Sort.REAL);
        Term result = args[0];
        for (int i = 1; i < args.length; i++) {
            result = call(extremum, result, args[i]);
        }
        return result;
    }

    /** Z3's remainder, which has the sign of the divisor. Throws like {@link #fold}. */
    public static Term remainder(Term... args) {
        if (args.length != 2) {
            throw Term.wrongCount("rem", "2", args);
        }
        require("rem", args, Sort.REAL);
        Term divisor = args[1].as(Sort.INT).shared();
        Term modulus = Term.apply(Operator.MOD, args[0], divisor).shared();
        Term nonnegative = Term.apply(Operator.AT_LEAST, divisor, ZERO);
        return Term.apply(Operator.ITE, nonnegative, modulus, Term.apply(Operator.MINUS, modulus));
    }

    /** That the one argument is a multiple of the divisor. Throws like {@link #fold}. */
    public static Term divisible(Term divisor, Term... args) {
        if (args.length != 1) {
            throw Term.wrongCount("divisible", "1", args);
        } else if (divisor.value().isZero()) {
            throw new IllegalArgumentException("the index of divisible must be positive");
        }
        require("divisible", args, Sort.REAL);
        return Term.apply(Operator.EQUAL, Term.apply(Operator.MOD, args[0], divisor), ZERO);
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

    /** Compares the weight of the true formulas with a bound. It is given that bound, n weights and then n formulas. */
    public static Term weighted(Operator relation, Term... args) {
        int count = args.length / 2;

        Term[] summands = Arrays.copyOfRange(args, count + 1, args.length);
        require("a pseudo-Boolean constraint", summands, Sort.BOOL);
        for (int i = 0; i < count; i++) {
            summands[i] = Term.apply(Operator.TIMES, args[i + 1], Term.apply(Operator.ITE, summands[i], ONE, ZERO));
        }
        return Term.apply(relation, Term.apply(Operator.PLUS, summands), args[0]);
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
