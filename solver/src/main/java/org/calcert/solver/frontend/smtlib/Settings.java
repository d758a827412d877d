package org.calcert.solver.frontend.smtlib;

import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.calcert.solver.frontend.smtlib.Lexer.Token;
import org.calcert.solver.frontend.term.Limits;
import org.calcert.solver.optimize.OptimizationOptions;
import org.jspecify.annotations.Nullable;

/** The options of {@code set-option}, each held as the text of its value. */
public final class Settings {
    /** The option under which replies have Z3's forms, and the version of Z3 whose forms they are. */
    public static final String AS_Z3 = ":as-z3";

    public static final String Z3_VERSION = "4.13.0";

    static final String COMPLIANT = ":smtlib2_compliant";
    static final String PRINT_SUCCESS = ":print-success";
    static final String PRODUCE_ASSERTIONS = ":produce-assertions";
    static final String GLOBAL_DECLARATIONS = ":global-declarations";
    static final String REGULAR_OUTPUT = ":regular-output-channel";
    static final String RESOURCE_LIMIT = ":reproducible-resource-limit";
    static final String TIMEOUT = ":timeout";
    static final String MINIMAL_CORES = ":minimal-unsat-cores";
    static final String VALUE_FORMAT = ":value-format";
    static final String DECIMAL = ":pp.decimal";
    static final String INFIX = ":pp.infix";
    static final String DECIMAL_PRECISION = ":pp.decimal_precision";

    static final String PRIORITY = ":opt.priority";
    static final String TOLERANCE = ":opt.tolerance";

    private final Map<String, String> given;
    private final Map<String, String> values = new HashMap<>();
    private boolean addressedAsZ3;

    /** The given values take the place of the usual defaults. */
    Settings(Map<String, String> given) {
        this.given = given;
    }

    /** The default value, whose form is that of all the option's values; null for an unknown option. */
    private static @Nullable String usual(String option) {
        return switch (option) {
            case PRINT_SUCCESS,
                    PRODUCE_ASSERTIONS,
                    GLOBAL_DECLARATIONS,
                    MINIMAL_CORES,
                    DECIMAL,
                    INFIX,
                    AS_Z3,
                    COMPLIANT,
                    ":produce-unsat-model-interpolants",
                    ":produce-assignments",
                    ":produce-interpolants",
                    ":produce-models",
                    ":produce-proofs",
                    ":produce-unsat-assumptions",
                    ":produce-unsat-cores" -> "false";
            case ":incremental" -> "true";
            case RESOURCE_LIMIT, TIMEOUT, ":random-seed", ":verbosity" -> "0";
            case DECIMAL_PRECISION -> "10";
            case PRIORITY -> "lex";
            case TOLERANCE -> "0";
            case REGULAR_OUTPUT -> "\"stdout\"";
            case ":diagnostic-output-channel" -> "\"stderr\"";
            case VALUE_FORMAT -> "root-of-with-interval";
            default -> null;
        };
    }

    /** Our name for an option that older scripts or other solvers call otherwise. */
    static String canonical(String option) {
        return switch (option) {
            case ":interactive-mode" -> PRODUCE_ASSERTIONS;
            // Boogie writes Z3's parameters in capitals.
            case ":tlimit-per", ":TIMEOUT" -> TIMEOUT;
            case ":smt.core.minimize" -> MINIMAL_CORES;
            case ":smtlib2-compliant" -> COMPLIANT;
            case ":pp.decimal-precision" -> DECIMAL_PRECISION;
            default -> option;
        };
    }

    /** Our option that Z3's argument KEY=value sets, if it has this key and a value that fits; else null. */
    public static @Nullable String setBy(String key, String value) {
        String option = canonical(":" + key);
        if (!isKnown(option) || String.valueOf(usual(option)).startsWith("\"")) {
            return null;
        }
        try {
            return readValue(option, new Lexer(new StringReader(value))).equals(value) ? option : null;
        } catch (Fault | Limits.Exceeded misfit) {
            return null;
        }
    }

    static boolean isKnown(String option) {
        return usual(option) != null;
    }

    /** Reads a value for a known option. */
    static String readValue(String option, Lexer lexer) {
        String usual = String.valueOf(usual(option));
        Token token = lexer.advance();
        if (option.equals(VALUE_FORMAT)) {
            if (token != Token.SYMBOL || ValueFormat.named(lexer.text()) == null) {
                throw lexer.expected("root-of-with-interval, root-obj or decimal");
            }
        } else if (option.equals(PRIORITY)) {
            if (token != Token.SYMBOL || !lexer.text().matches("lex|box|pareto")) {
                throw lexer.expected("lex or box");
            }
        } else if (option.equals(TOLERANCE)) {
            if (token != Token.NUMBER || new Numerals().of(lexer.text()).value().signum() < 0) {
                throw lexer.expected("a number that is not negative");
            }
        } else if (usual.startsWith("\"")) {
            if (token != Token.STRING) {
                throw lexer.expected("a string");
            }
        } else if (Character.isDigit(usual.charAt(0))) {
            if (!lexer.isNumeral()) {
                throw lexer.expected("a numeral");
            }
        } else if (lexer.isNumeral() && lexer.text().matches("[01]")) {
            return Boolean.toString(lexer.text().equals("1"));
        } else if (token != Token.SYMBOL
                || !(lexer.text().equals("true") || lexer.text().equals("false"))) {
            throw lexer.expected("true or false");
        }
        return token == Token.STRING ? lexer.spelling() : lexer.text();
    }

    void set(String option, String value) {
        addressedAsZ3 |= option.equals(COMPLIANT);
        values.put(option, value);
    }

    /** Whether the option is one of another solver's that are accepted. */
    boolean setForeign(String option) {
        addressedAsZ3 |= PeerOptions.isZ3Parameter(option.substring(1));
        return PeerOptions.isOption(option.substring(1));
    }

    /** A client that takes us for Z3 and turns decimals off, as SBV does, can read only Z3's exact form. */
    ValueFormat valueFormat() {
        boolean chosen = values.containsKey(VALUE_FORMAT) || given.containsKey(VALUE_FORMAT);
        if (isOn(DECIMAL)) {
            return ValueFormat.DECIMAL;
        } else if (!chosen && (asZ3() || (addressedAsZ3 && values.containsKey(DECIMAL)))) {
            return ValueFormat.ROOT_OBJ;
        }
        return Objects.requireNonNull(ValueFormat.named(get(VALUE_FORMAT)));
    }

    boolean asZ3() {
        return isOn(AS_Z3);
    }

    void reset() {
        values.clear();
    }

    String get(String option) {
        String value = values.get(option);
        return value != null ? value : given.getOrDefault(option, String.valueOf(usual(option)));
    }

    /** Whether the script itself has set the option, so that a checker knows of it. */
    boolean isSet(String option) {
        return values.containsKey(option);
    }

    OptimizationOptions optimization(OptimizationOptions.GapListener listener) {
        return new OptimizationOptions(
                get(PRIORITY).equals("box"), new Numerals().of(get(TOLERANCE)).value(), listener);
    }

    boolean isOn(String option) {
        return get(option).equals("true");
    }

    /** The value of a numeral, or the largest long if it is larger. */
    long number(String option) {
        try {
            return Long.parseLong(get(option));
        } catch (NumberFormatException tooLarge) {
            return Long.MAX_VALUE;
        }
    }

    /** A limit in units this many times smaller; 0, or too large a number, is no limit. */
    long limit(String option, long scale) {
        long value = number(option);
        return value == 0 || value > Long.MAX_VALUE / scale ? Long.MAX_VALUE : value * scale;
    }
}
