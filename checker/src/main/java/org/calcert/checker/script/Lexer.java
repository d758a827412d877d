package org.calcert.checker.script;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

    private static final Pattern INDENTED_COMMAND = Pattern.compile("[ \t]*+" + Text.COMMAND);
    private static final Pattern NUMBER = Pattern.compile("-?([0-9]+)(?:\\.([0-9]*))?(?:[eE]([+-]?[0-9]+))?");

    /** Z3 and cvc5 know no escape in a string, and a person sees one only if the string could end further on. */
    private static final Pattern LATER_QUOTE = Pattern.compile("[^\"\n\r]*+\"");

    /** What Z3, or a person, takes for a number with a sign or a leading point. */
    private static final Pattern NUMERIC =
            Pattern.compile("-[0-9].*|[+-]?([0-9]++\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]+)?");

    final Text source;

    /** The current token, and where it starts. */
    Token token = Token.END;

    int start;

    /** Where the token or list that was skipped last ends. */
    int skipped;

    private final String text;
    private final Matcher number;
    private int end;

    Lexer(Text source) {
        this.source = source;
        this.text = source.chars;
        this.number = NUMBER.matcher(text);
        advance();
    }

    void seek(int position) {
        end = position;
        advance();
    }

    /** Whether the current token is this word, written without bars. */
    boolean is(String word) {
        return end - start == word.length() && text.startsWith(word, start);
    }

    /** The current token as it is written. */
    String spelling() {
        return text.substring(start, end);
    }

    /** The current token without bars. */
    String text() {
        return token == Token.SYMBOL && text.charAt(start) == '|' ? text.substring(start + 1, end - 1) : spelling();
    }

    void advance() {
        start = end;
        boolean comment = false;
        int loneReturn = -1;
        for (; start < text.length(); start++) {
            char c = text.charAt(start);
            loneReturn = c == '\n' ? -1 : comment && c == '\r' && loneReturn < 0 ? start : loneReturn;
            comment = c == ';' || (comment && c != '\n' && c != '\r');
            if (!comment && !isSpace(c)) {
                break;
            } else if (comment
                    && "\u000B\f\u0085\u2028\u2029".indexOf(c) >= 0
                    && follows(INDENTED_COMMAND, start + 1)) {
                source.ambiguous(start, "an editor may show a line end inside the comment, and a command after it");
            }
        }
        if (loneReturn >= 0 && start < text.length() && source.hasLineFeed) {
            source.ambiguous(loneReturn, "a comment has a lone CR, which does not end it for Z3 and cvc5");
        }
        Worker.spend(20L + start - end);
        token = start == text.length() ? Token.END : scan(text.charAt(start));
        end = token == Token.END ? text.length() : end;
        Worker.spend(end - start);
    }

    private boolean follows(Pattern pattern, int position) {
        return pattern.matcher(text).region(position, text.length()).lookingAt();
    }

    private Token scan(char first) {
        end = start + 1;
        if (first == '(' || first == ')') {
            return first == '(' ? Token.OPEN : Token.CLOSE;
        } else if (first == '|' || first == '"') {
            do {
                end = text.indexOf(first, end) + 1;
                if (end > 0 && text.charAt(end - 2) == '\\' && (first == '|' || follows(LATER_QUOTE, end))) {
                    source.ambiguous(end - 1, "a backslash before " + first + " is an escape for some readers");
                }
            } while (end > 0 && first == '"' && text.startsWith("\"", end) && ++end > 0);
            return end == 0 ? Token.END : first == '|' ? Token.SYMBOL : Token.LITERAL;
        }
        while (end < text.length() && !isSpace(text.charAt(end)) && "()|\";".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        for (int i = start; i <= end && i < text.length(); i++) {
            if (text.charAt(i) > 127 && Character.getType(text.charAt(i)) == Character.FORMAT) {
                source.ambiguous(i, "a name or number has an invisible character");
            }
        }
        if (text.startsWith("#|", end - 1)) {
            source.ambiguous(end - 1, "#| starts a comment for Z3");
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

    /** Takes a name that is being given a meaning, or has one. */
    String symbol() {
        String symbol = text();
        Fault.require(token == Token.SYMBOL, "expected a symbol");
        source.noteName(start, end);
        if (end > start + 1
                && text.charAt(start) <= '.'
                && NUMERIC.matcher(symbol).matches()) {
            source.ambiguous(start, "the name " + Text.quote(symbol) + " looks like a number");
        }
        advance();
        return symbol;
    }

    /** Takes a list, or with {@link #rest} what is left of one. */
    <T> List<T> list(Supplier<T> element) {
        open();
        return rest(element);
    }

    <T> List<T> rest(Supplier<T> element) {
        List<T> elements = new ArrayList<>(2);
        while (!accept(Token.CLOSE)) {
            elements.add(element.get());
        }
        return elements;
    }

    /** Passes over one token or one list, and says whether it ends before the text does. */
    boolean skip() {
        int depth = 0;
        do {
            if (token == Token.END) {
                return false;
            }
            depth += token == Token.OPEN ? 1 : token == Token.CLOSE ? -1 : 0;
            skipped = end;
            advance();
        } while (depth > 0);
        return true;
    }

    /**
     * Looks for a command inside another one that was not read in full. A lost quote or bar turns commands into text,
     * so in a faulty one that is searched too.
     */
    void seekSwallowed(int line, int from, int to, boolean faulty, Scopes scopes) {
        Matcher command = Text.COMMAND.matcher(text);
        for (seek(from); start < to; advance()) {
            boolean found = token == Token.OPEN
                    ? start > from && command.region(start, to).lookingAt() && scopes.isFree(command.group(1))
                    : faulty && command.region(start, end).find();
            if (found) {
                source.ambiguous(command.start(), "a command is swallowed by the one that starts on line " + line);
                return;
            }
        }
    }

    /** The names that follow {@code :named} in a part of the text. */
    List<String> namesGiven(int from, int to) {
        List<String> given = new ArrayList<>();
        for (seek(from); start < to; ) {
            boolean naming = is(":named");
            advance();
            if (naming && token == Token.SYMBOL) {
                given.add(text());
            }
        }
        return given;
    }

    boolean isNumber() {
        return number.region(start, end).matches();
    }

    /** Takes a whole number without a sign. */
    Polynomial numeral() {
        Fault.require(isNumber() && number.group(1).length() == end - start, "expected a numeral");
        return number().asReal().expand().numerator();
    }

    /** Takes the token that {@link #isNumber} has just matched. */
    Value number() {
        String exponent = number.group(3);
        boolean whole = number.end(1) == end;
        long size = Limit.DIGITS.check(number.end(1) - number.start(1) + number.end(2) - number.start(2));
        size += Limit.DIGITS.check(exponent == null ? 0 : (long) Math.abs(Double.parseDouble(exponent)));
        Worker.spend(size * size / 100);
        BigDecimal value = new BigDecimal(spelling());
        advance();
        int scale = Math.max(0, value.scale());
        Polynomial digits = Polynomial.of(value.setScale(scale).unscaledValue());
        Expression real = new Expression(new Fraction(digits, BigInteger.TEN.pow(scale)));
        return whole ? new Value.Whole(real) : real;
    }
}
