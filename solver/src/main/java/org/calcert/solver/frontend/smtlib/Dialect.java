package org.calcert.solver.frontend.smtlib;

import java.util.Arrays;
import org.calcert.solver.frontend.term.Abbreviations;
import org.calcert.solver.frontend.term.Operator;
import org.calcert.solver.frontend.term.Sort;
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
    /** Its index is its first argument. */
    AT_MOST,
    AT_LEAST;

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
            default -> null;
        };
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
            case ABS -> Term.call(Abbreviations.ABS, args);
            case MIN -> Abbreviations.fold(Abbreviations.MIN, args);
            case MAX -> Abbreviations.fold(Abbreviations.MAX, args);
            case TO_REAL -> {
                if (args.length != 1 || args[0].sort() != Sort.REAL) {
                    throw new IllegalArgumentException("to_real takes one argument, which is Int or Real");
                }
                yield args[0];
            }
            case TO_INT -> Term.apply(Operator.TO_INT, args);
            case IS_INT -> Term.apply(Operator.IS_INT, args);
            case DIV -> Term.apply(Operator.DIV, args);
            case MOD -> Term.apply(Operator.MOD, args);
            case AT_MOST, AT_LEAST ->
                Abbreviations.cardinality(this == AT_MOST, args[0], Arrays.copyOfRange(args, 1, args.length));
        };
    }

    /** Whether a numeric result is Int, given whether all numeric arguments are. */
    boolean isInt(boolean arguments) {
        return switch (this) {
            case TO_INT, DIV, MOD -> true;
            case IF, ABS, MIN, MAX -> arguments;
            default -> false;
        };
    }
}
