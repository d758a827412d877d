package org.calcert.solver.frontend.term;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.FunctionSymbol;
import org.calcert.solver.core.formula.Sort;

/** How SMT-LIB spells symbols, strings and numbers. */
public final class Syntax {
    private static final Set<String> RESERVED = Set.of(
            "!",
            "_",
            "as",
            "let",
            "exists",
            "forall",
            "lambda",
            "match",
            "par",
            "BINARY",
            "DECIMAL",
            "HEXADECIMAL",
            "NUMERAL",
            "STRING",
            "assert",
            "echo",
            "exit",
            "pop",
            "push",
            "reset");

    private Syntax() {}

    /** Whether the character may stand in a symbol without bars. */
    private static boolean isSymbolCharacter(int c) {
        return (c >= 'a' && c <= 'z')
                || (c >= 'A' && c <= 'Z')
                || (c >= '0' && c <= '9')
                || "~!@$%^&*_-+=<>.?/".indexOf(c) >= 0;
    }

    /** Whether a word has the form of a number in some dialect, as 3, 1., -0.5 and 1E-7 have. */
    public static boolean isNumber(String word) {
        int start = word.startsWith("-") ? 1 : 0;
        int end = skipDigits(word, start);
        if (end == start) {
            return false;
        } else if (word.startsWith(".", end)) {
            end = skipDigits(word, end + 1);
        }
        if (word.startsWith("e", end) || word.startsWith("E", end)) {
            start = end + (word.startsWith("-", end + 1) || word.startsWith("+", end + 1) ? 2 : 1);
            end = skipDigits(word, start);
            return end > start && end == word.length();
        }
        return end == word.length();
    }

    private static int skipDigits(String word, int from) {
        int at = from;
        while (at < word.length() && word.charAt(at) >= '0' && word.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    public static String symbol(String name) {
        boolean simple =
                !name.isEmpty() && !Character.isDigit(name.charAt(0)) && !RESERVED.contains(name) && !isNumber(name);
        for (int i = 0; simple && i < name.length(); i++) {
            simple = isSymbolCharacter(name.charAt(i));
        }
        return simple ? name : "|" + name + "|";
    }

    public static String sort(Sort sort) {
        StringJoiner applied = new StringJoiner(" ", "(" + symbol(sort.symbol()) + " ", ")");
        sort.arguments().forEach(argument -> applied.add(sort(argument)));
        return applied.setEmptyValue(symbol(sort.symbol())).toString();
    }

    /** The command that declares a sort. */
    static String declaration(Sort sort) {
        StringJoiner constructors = new StringJoiner(") (", "(declare-datatype " + symbol(sort.name()) + " ((", ")))");
        sort.constructors().forEach(constructor -> constructors.add(symbol(constructor)));
        return constructors
                .setEmptyValue("(declare-sort " + symbol(sort.symbol()) + " "
                        + sort.arguments().size() + ")")
                .toString();
    }

    public static String declaration(FunctionSymbol function) {
        StringJoiner parameters = new StringJoiner(" ", " (", ") ");
        function.parameters().forEach(sort -> parameters.add(sort(sort)));
        return "(declare-fun " + symbol(function.name()) + parameters + sort(function.result()) + ")";
    }

    public static String string(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    public static String integer(BigInteger value) {
        return value.signum() < 0 ? "(- " + value.negate() + ")" : value.toString();
    }

    /** With decimals, which are Real in every logic. */
    public static String number(Rational value) {
        return number(value, UnaryOperator.identity());
    }

    /** With each decimal respelled. */
    static String number(Rational value, UnaryOperator<String> spelling) {
        String size = spelling.apply(value.numerator().abs() + ".0");
        if (!value.isInteger()) {
            size = "(/ " + size + " " + spelling.apply(value.denominator() + ".0") + ")";
        }
        return value.signum() < 0 ? "(- " + size + ")" : size;
    }

    /** Z3's form of the index-th real root of the polynomial with these ascending coefficients. */
    public static String root(List<BigInteger> coefficients, int index) {
        return "(root-obj " + polynomial(coefficients) + " " + index + ")";
    }

    private static String polynomial(List<BigInteger> coefficients) {
        StringJoiner terms = new StringJoiner(" ", "(+ ", ")");
        for (int degree = coefficients.size() - 1; degree > 0; degree--) {
            BigInteger coefficient = coefficients.get(degree);
            String power = degree == 1 ? "x" : "(^ x " + degree + ")";
            if (coefficient.signum() != 0) {
                terms.add(
                        coefficient.equals(BigInteger.ONE) ? power : "(* " + integer(coefficient) + " " + power + ")");
            }
        }
        return terms.add(integer(coefficients.get(0))).toString();
    }
}
