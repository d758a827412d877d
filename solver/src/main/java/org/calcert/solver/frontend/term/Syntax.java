package org.calcert.solver.frontend.term;

import java.math.BigInteger;
import java.util.Set;
import org.calcert.solver.algebra.poly.Rational;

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

    public static String symbol(String name) {
        boolean simple = !name.isEmpty() && !Character.isDigit(name.charAt(0)) && !RESERVED.contains(name);
        for (int i = 0; simple && i < name.length(); i++) {
            simple = isSymbolCharacter(name.charAt(i));
        }
        return simple ? name : "|" + name + "|";
    }

    public static String string(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    public static String integer(BigInteger value) {
        return value.signum() < 0 ? "(- " + value.negate() + ")" : value.toString();
    }

    /** With decimals, which are Real in every logic. */
    public static String number(Rational value) {
        String size = value.numerator().abs() + ".0";
        if (!value.isInteger()) {
            size = "(/ " + size + " " + value.denominator() + ".0)";
        }
        return value.signum() < 0 ? "(- " + size + ")" : size;
    }
}
