package org.calcert.checker.script;

import java.math.BigInteger;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.limit.Limit;
import org.calcert.checker.limit.Worker;

/** A cursor over the tokens of a script. Terms are evaluated straight from it, so no syntax tree is ever held. */
final class Lexer {
    enum Token {
        OPEN,
        CLOSE,
        SYMBOL,
        KEYWORD,
        NUMBER,
        /** A string, hexadecimal or binary literal. */
        LITERAL,
        END
    }

    private final String text;
    private Token token = Token.END;
    private int start;
    private int end;

    Lexer(String text, int position) {
        this.text = text;
        seek(position);
    }

    /** Another cursor over the same text. */
    Lexer at(int position) {
        return new Lexer(text, position);
    }

    void seek(int position) {
        end = position;
        advance();
    }

    Token token() {
        return token;
    }

    /** Where the current token starts. */
    int position() {
        return start;
    }

    /** Whether the current token is this word, written without bars. */
    boolean is(String word) {
        return end - start == word.length() && text.startsWith(word, start);
    }

    /** The current token, without bars and with line ends made alike. */
    String text() {
        return token == Token.SYMBOL && text.charAt(start) == '|'
                ? text.substring(start + 1, end - 1).replace("\r\n", "\n").replace('\r', '\n')
                : text.substring(start, end);
    }

    void advance() {
        start = end;
        boolean comment = false;
        for (; start < text.length(); start++) {
            char c = text.charAt(start);
            comment = c == ';' || (comment && c != '\n' && c != '\r');
            if (!comment && !isSpace(c)) {
                break;
            }
        }
        Worker.spend(20L + start - end);
        token = start == text.length() ? Token.END : scan(text.charAt(start));
        end = token == Token.END ? text.length() : end;
        Worker.spend(end - start);
    }

    private Token scan(char first) {
        end = start + 1;
        if (first == '(' || first == ')') {
            return first == '(' ? Token.OPEN : Token.CLOSE;
        } else if (first == '|' || first == '"') {
            do {
                end = text.indexOf(first, end) + 1;
            } while (end > 0 && first == '"' && text.startsWith("\"", end) && ++end > 0);
            return end == 0 ? Token.END : first == '|' ? Token.SYMBOL : Token.LITERAL;
        }
        while (end < text.length() && !isSpace(text.charAt(end)) && "()|\";".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        if (first >= '0' && first <= '9') {
            return Token.NUMBER;
        }
        return first == ':' ? Token.KEYWORD : first == '#' ? Token.LITERAL : Token.SYMBOL;
    }

    /** A byte-order mark counts as space, since files are also joined end to end. */
    private static boolean isSpace(char c) {
        return c == ' ' || (c >= '\t' && c <= '\r') || c == 0xFEFF;
    }

    /** Takes the current token if it is of this kind. */
    boolean accept(Token expected) {
        if (token != expected) {
            return false;
        }
        advance();
        return true;
    }

    void open() {
        Fault.require(accept(Token.OPEN), "expected (");
    }

    void close() {
        Fault.require(accept(Token.CLOSE), "expected )");
    }

    String symbol() {
        String symbol = text();
        Fault.require(accept(Token.SYMBOL), "expected a symbol");
        return symbol;
    }

    /** Passes over one token or one list, and returns where it ends, or -1 if the text ends first. */
    int skip() {
        int depth = 0;
        int last;
        do {
            if (token == Token.END) {
                return -1;
            }
            depth += token == Token.OPEN ? 1 : token == Token.CLOSE ? -1 : 0;
            Limit.NESTING.check(depth - 1L);
            last = end;
            advance();
        } while (depth > 0);
        return last;
    }

    /** Takes a numeral or decimal. */
    Fraction number() {
        String number = text();
        int point = number.indexOf('.');
        String digits = point < 0 ? number : number.substring(0, point) + number.substring(point + 1);
        for (int i = 0; i < digits.length(); i++) {
            Fault.require(digits.charAt(i) >= '0' && digits.charAt(i) <= '9', "malformed number");
        }
        Limit.DIGITS.check(digits.length());
        Worker.spend((long) digits.length() * digits.length() / 100);
        advance();
        BigInteger scale = point < 0 ? BigInteger.ONE : BigInteger.TEN.pow(digits.length() - point);
        return new Fraction(Polynomial.of(new BigInteger(digits)), scale).reduced();
    }
}
