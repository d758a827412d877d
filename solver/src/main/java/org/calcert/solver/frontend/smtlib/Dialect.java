package org.calcert.solver.frontend.smtlib;

import java.util.Arrays;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.frontend.term.Abbreviations;
import org.calcert.solver.frontend.term.Operator;
import org.calcert.solver.frontend.term.Term;
import org.jspecify.annotations.Nullable;

/** The functions that other solvers' users write. A script's own meaning for one of these names comes first. */
enum Dialect {
    IMPLIES,
    IF,
    IFF,
    POWER,
    SQRT,
    ABS,
    MIN,
    MAX,
    TO_REAL,
    TO_INT,
    IS_INT,
    DIV,
    MOD,
    REM,
    /** The index of this one and the next is its first argument. */
    DIVISIBLE,
    AT_MOST,
    AT_LEAST,
    /** After the bound these have a further index, a weight, for each argument. */
    WEIGHT_AT_MOST,
    WEIGHT_AT_LEAST,
    WEIGHT_EQUAL;

    static @Nullable Dialect named(String name) {
        return switch (name) {
            case "implies" -> IMPLIES;
            case "if" -> IF;
            case "iff", "equiv" -> IFF;
            case "^", "pow" -> POWER;
            case "sqrt" -> SQRT;
            case "abs" -> ABS;
            case "min" -> MIN;
            case "max" -> MAX;
            case "to_real" -> TO_REAL;
            case "to_int" -> TO_INT;
            case "is_int" -> IS_INT;
            case "div" -> DIV;
            case "mod" -> MOD;
            case "rem" -> REM;
            default -> null;
        };
    }

    /** The function that is written {@code (_ name n)}. */
    static @Nullable Dialect indexed(String name) {
        return switch (name) {
            case "divisible" -> DIVISIBLE;
            case "at-most" -> AT_MOST;
            case "at-least" -> AT_LEAST;
            case "pble" -> WEIGHT_AT_MOST;
            case "pbge" -> WEIGHT_AT_LEAST;
            case "pbeq" -> WEIGHT_EQUAL;
            default -> null;
        };
    }

    /** The first version of the certificate format that reads it. */
    int version() {
        return this == REM || this == DIVISIBLE || isWeighted() ? 3 : 2;
    }

    boolean isWeighted() {
        return this == WEIGHT_AT_MOST || this == WEIGHT_AT_LEAST || this == WEIGHT_EQUAL;
    }

    /** Keeps the array. Throws {@link IllegalArgumentException} if the arguments do not fit. */
    Term apply(Term[] args) {
        return switch (this) {
            case IMPLIES -> Term.apply(Operator.IMPLIES, args);
            case IF -> Term.apply(Operator.ITE, args);
            case IFF -> {
                Abbreviations.require("iff", args, Sort.BOOL);
                yield Term.apply(Operator.EQUAL, args);
            }
            case POWER -> Term.apply(Operator.POWER, args);
            case SQRT -> Term.apply(Operator.SQUARE_ROOT, args);
            case ABS -> Abbreviations.call(Abbreviations.ABS, args);
            case MIN -> Abbreviations.fold(Abbreviations.MIN, args);
            case MAX -> Abbreviations.fold(Abbreviations.MAX, args);
            case TO_REAL -> {
                if (args.length != 1 || !args[0].sort().isNumeric()) {
                    throw new IllegalArgumentException("to_real takes one argument, which is Int or Real");
                }
                yield args[0].as(Sort.REAL);
            }
            case TO_INT -> Term.apply(Operator.TO_INT, args);
            case IS_INT -> Term.apply(Operator.IS_INT, args);
            case DIV -> Term.apply(Operator.DIV, args);
            case MOD -> Term.apply(Operator.MOD, args);
            case REM -> Abbreviations.remainder(args);
            case DIVISIBLE -> Abbreviations.divisible(args[0], Arrays.copyOfRange(args, 1, args.length));
            case WEIGHT_AT_MOST -> Abbreviations.weighted(Operator.AT_MOST, args);
            case WEIGHT_AT_LEAST -> Abbreviations.weighted(Operator.AT_LEAST, args);
            case WEIGHT_EQUAL -> Abbreviations.weighted(Operator.EQUAL, args);
            case AT_MOST, AT_LEAST ->
                Abbreviations.cardinality(this == AT_MOST, args[0], Arrays.copyOfRange(args, 1, args.length));
        };
    }
}
