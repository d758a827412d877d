package org.calcert.solver.frontend.term;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The function symbols with their ranks: those of the Core and Reals theories, then those of dialects. */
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
    PLUS("+", 1, Integer.MAX_VALUE, Sort.REAL, Sort.REAL),
    MINUS("-", 1, Integer.MAX_VALUE, Sort.REAL, Sort.REAL),
    TIMES("*", 1, Integer.MAX_VALUE, Sort.REAL, Sort.REAL),
    DIVIDE("/", 2, Integer.MAX_VALUE, Sort.REAL, Sort.REAL),
    POWER("^", 2, 2, Sort.REAL, Sort.REAL),
    SQUARE_ROOT("sqrt", 1, 1, Sort.REAL, Sort.REAL),
    DIV("div", 2, 2, Sort.REAL, Sort.REAL),
    MOD("mod", 2, 2, Sort.REAL, Sort.REAL),
    TO_INT("to_int", 1, 1, Sort.REAL, Sort.REAL),
    IS_INT("is_int", 1, 1, Sort.REAL, Sort.BOOL);

    private static final Map<String, Operator> BY_SYMBOL = new HashMap<>();

    static {
        for (Operator operator : values()) {
            if (operator.isStandard()) {
                BY_SYMBOL.put(operator.symbol, operator);
            }
        }
    }

    private final String symbol;
    private final int least;
    private final int most;

    // Null stands for the sort of the last argument.
    private final @Nullable Sort argumentSort;
    private final @Nullable Sort resultSort;

    Operator(String symbol, int least, int most, @Nullable Sort argumentSort, @Nullable Sort resultSort) {
        this.symbol = symbol;
        this.least = least;
        this.most = most;
        this.argumentSort = argumentSort;
        this.resultSort = resultSort;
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
        for (int i = 0; i < args.length; i++) {
            Sort common = argumentSort == null ? args[args.length - 1].sort() : argumentSort;
            Term.requireSort(symbol, args, i, this == ITE && i == 0 ? Sort.BOOL : common);
        }
        return resultSort == null ? args[args.length - 1].sort() : resultSort;
    }
}
