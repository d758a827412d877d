package org.calcert.solver.frontend.term;

import java.util.HashMap;
import java.util.Map;
import org.calcert.solver.core.formula.Sort;
import org.jspecify.annotations.Nullable;

/** The function symbols with their ranks: those of the Core and Reals theories, then those of dialects. */
@SuppressWarnings("ImmutableEnumChecker") // A sort is immutable.
public enum Operator {
    TRUE("true", 0, 0, Sort.BOOL, Sort.BOOL),
    FALSE("false", 0, 0, Sort.BOOL, Sort.BOOL),
    NOT("not", 1, 1, Sort.BOOL, Sort.BOOL),
    AND("and", 0, Integer.MAX_VALUE, Sort.BOOL, Sort.BOOL),
    OR("or", 0, Integer.MAX_VALUE, Sort.BOOL, Sort.BOOL),
    IMPLIES("=>", 2, Integer.MAX_VALUE, Sort.BOOL, Sort.BOOL),
    XOR("xor", 2, Integer.MAX_VALUE, Sort.BOOL, Sort.BOOL),
    EQUAL("=", 2, Integer.MAX_VALUE, null, Sort.BOOL),
    DISTINCT("distinct", 2, Integer.MAX_VALUE, null, Sort.BOOL),
    ITE("ite", 3, 3, null, null),
    LESS("<", 2, Integer.MAX_VALUE, Sort.REAL, Sort.BOOL),
    AT_MOST("<=", 2, Integer.MAX_VALUE, Sort.REAL, Sort.BOOL),
    GREATER(">", 2, Integer.MAX_VALUE, Sort.REAL, Sort.BOOL),
    AT_LEAST(">=", 2, Integer.MAX_VALUE, Sort.REAL, Sort.BOOL),
    PLUS("+", 1, Integer.MAX_VALUE, Sort.REAL, null),
    MINUS("-", 1, Integer.MAX_VALUE, Sort.REAL, null),
    TIMES("*", 1, Integer.MAX_VALUE, Sort.REAL, null),
    DIVIDE("/", 2, Integer.MAX_VALUE, Sort.REAL, Sort.REAL),
    POWER("^", 2, 2, Sort.REAL, Sort.REAL),
    SQUARE_ROOT("sqrt", 1, 1, Sort.REAL, Sort.REAL),
    DIV("div", 2, Integer.MAX_VALUE, Sort.REAL, Sort.INT),
    MOD("mod", 2, 2, Sort.REAL, Sort.INT),
    TO_INT("to_int", 1, 1, Sort.REAL, Sort.INT),
    IS_INT("is_int", 1, 1, Sort.REAL, Sort.BOOL),
    TO_REAL("to_real", 1, 1, Sort.REAL, Sort.REAL),
    // The transcendental ones come last.
    PI("real.pi", 0, 0, Sort.REAL, Sort.REAL),
    EXP("exp"),
    LOG("log"),
    SIN("sin"),
    COS("cos"),
    TAN("tan"),
    COT("cot"),
    SEC("sec"),
    CSC("csc"),
    ARCSIN("arcsin"),
    ARCCOS("arccos"),
    ARCTAN("arctan"),
    ARCCOT("arccot"),
    ARCSEC("arcsec"),
    ARCCSC("arccsc"),
    SINH("sinh"),
    COSH("cosh"),
    TANH("tanh"),
    ASINH("asinh"),
    ACOSH("acosh"),
    ATANH("atanh"),
    ARCTAN2("arctan2", 2, 2, Sort.REAL, Sort.REAL);

    private static final Map<String, Operator> BY_SYMBOL = new HashMap<>();
    private static final Map<String, Operator> TRANSCENDENTAL =
            new HashMap<>(Map.of("pi", PI, "asin", ARCSIN, "acos", ARCCOS, "atan", ARCTAN, "atan2", ARCTAN2));

    static {
        for (Operator operator : values()) {
            if (operator.isStandard()) {
                BY_SYMBOL.put(operator.symbol, operator);
            } else if (operator.isTranscendental()) {
                TRANSCENDENTAL.put(operator.symbol, operator);
            }
        }
    }

    private final String symbol;
    private final int least;
    private final int most;

    // Null stands for the sort that the arguments have in common, which is Real if they mix Int and Real.
    private final @Nullable Sort argumentSort;
    private final @Nullable Sort resultSort;

    Operator(String symbol, int least, int most, @Nullable Sort argumentSort, @Nullable Sort resultSort) {
        this.symbol = symbol;
        this.least = least;
        this.most = most;
        this.argumentSort = argumentSort;
        this.resultSort = resultSort;
    }

    /** A function of one real. */
    Operator(String symbol) {
        this(symbol, 1, 1, Sort.REAL, Sort.REAL);
    }

    /** Whether it is π, or exp, sin or one of their kin. A power is not, though it may come to one. */
    public boolean isTranscendental() {
        return compareTo(PI) >= 0;
    }

    /** The transcendental operator of this name, in any solver's spelling. */
    public static @Nullable Operator transcendental(String symbol) {
        return TRANSCENDENTAL.get(symbol);
    }

    /** Whether it is of the Core or Reals theory. The names of the others are not reserved. */
    public boolean isStandard() {
        return compareTo(POWER) < 0;
    }

    /** The standard operator of this name. */
    public static @Nullable Operator named(String symbol) {
        return BY_SYMBOL.get(symbol);
    }

    public String symbol() {
        return symbol;
    }

    /** The sort of an application; throws {@link IllegalArgumentException} if the arguments do not fit. */
    Sort sortOf(Term[] args) {
        if (args.length < least || args.length > most) {
            throw Term.wrongCount(symbol, (least == most ? "" : "at least ") + least, args);
        }
        Sort last = args.length == 0 ? Sort.BOOL : args[args.length - 1].sort();
        Sort expected = argumentSort != null ? argumentSort : last.isNumeric() ? Sort.REAL : last;
        boolean alike = true;
        for (int i = 0; i < args.length; i++) {
            boolean condition = this == ITE && i == 0;
            Term.requireSort(symbol, args, i, condition ? Sort.BOOL : expected);
            alike &= condition || args[i].sort().equals(last);
        }
        return resultSort != null ? resultSort : alike ? last : Sort.REAL;
    }
}
