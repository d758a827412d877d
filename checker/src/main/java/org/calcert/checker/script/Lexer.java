package org.calcert.checker.script;

import java.math.BigInteger;
import java.util.regex.Matcher;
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

    final Text source;

    /** Where the token or list that was skipped last ends. */
    int skipped;

    private final String text;
    private Token token = Token.END;
    private int start;
    private int end;

    Lexer(Text source, int position) {
        this.source = source;
        this.text = source.chars;
        seek(position);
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
            loneReturn = c == '\n' ? -1 : comment && c == '\r' ? start : loneReturn;
            comment = c == ';' || (comment && c != '\n' && c != '\r');
            if (!comment && !isSpace(c)) {
                break;
            } else if (comment && "\u000B\f\u0085\u2028\u2029".indexOf(c) >= 0 && precedesCommand(start + 1)) {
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

    private boolean precedesCommand(int from) {
        int i = from;
        while (text.startsWith(" ", i) || text.startsWith("\t", i)) {
            i++;
        }
        return Text.COMMAND.matcher(text).region(i, text.length()).lookingAt();
    }

    private Token scan(char first) {
        end = start + 1;
        if (first == '(' || first == ')') {
            return first == '(' ? Token.OPEN : Token.CLOSE;
        } else if (first == '|' || first == '"') {
            do {
                end = text.indexOf(first, end) + 1;
                if (end > 0 && text.charAt(end - 2) == '\\' && (first == '|' || isQuoteLaterInLine())) {
                    source.ambiguous(end - 1, "a backslash before " + first + " is an escape for some readers");
                }
            } while (end > 0 && first == '"' && text.startsWith("\"", end) && ++end > 0);
            return end == 0 ? Token.END : first == '|' ? Token.SYMBOL : Token.LITERAL;
        }
        while (end < text.length() && !isSpace(text.charAt(end)) && "()|\";".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        if (text.startsWith("#|", end - 1)) {
            source.ambiguous(end - 1, "#| starts a comment for Z3");
        }
        if (first >= '0' && first <= '9') {
            return Token.NUMBER;
        }
        return first == ':' ? Token.KEYWORD : first == '#' ? Token.LITERAL : Token.SYMBOL;
    }

    /** Z3 and cvc5 know no escape in a string, and a person sees one only if the string could end further on. */
    private boolean isQuoteLaterInLine() {
        int i = end;
        while (i < text.length() && "\"\n\r".indexOf(text.charAt(i)) < 0) {
            i++;
        }
        return text.startsWith("\"", i);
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
        if (isSigned() && symbol.matches("-[0-9].*|[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]+)?")) {
            source.ambiguous(start, "the name " + Text.quote(symbol) + " looks like a number");
        }
        advance();
        return symbol;
    }

    private boolean isSigned() {
        return end - start > 1 && "+-.".indexOf(text.charAt(start)) >= 0 && text.charAt(start + 1) <= '9';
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
    void seekSwallowed(int from, int to, boolean faulty, Context context) {
        Matcher command = Text.COMMAND.matcher(text);
        for (seek(from); start < to; advance()) {
            boolean found = token == Token.OPEN
                    ? start > from && command.region(start, to).lookingAt() && context.isFree(command.group(1))
                    : faulty && command.region(start, end).find();
            if (found) {
                int line = source.lineAt(from);
                source.ambiguous(command.start(), "a command is swallowed by the one that starts on line " + line);
                return;
            }
        }
    }

    /** Whether the current token is a numeral or a decimal of the standard. */
    boolean isStandardNumber() {
        int points = 0;
        for (int i = start; i < end && token == Token.NUMBER; i++) {
            char c = text.charAt(i);
            points += c == '.' ? 1 : c >= '0' && c <= '9' ? 0 : 2;
        }
        return token == Token.NUMBER && points <= 1;
    }

    boolean isNumber() {
        return isStandardNumber()
                || ((token == Token.NUMBER || isSigned())
                        && spelling().matches("-?[0-9]+(\\.[0-9]*)?([eE][+-]?[0-9]+)?"));
    }

    /** Takes a whole number without a sign. */
    BigInteger numeral() {
        Fault.require(isStandardNumber() && spelling().indexOf('.') < 0, "expected a numeral");
        return number().asReal().expand().numerator().constant();
    }

    /** Takes a token that is a number. */
    Value number() {
        String number = spelling();
        int mark = Math.max(number.indexOf('e'), number.indexOf('E'));
        String mantissa = mark < 0 ? number : number.substring(0, mark);
        int point = mantissa.indexOf('.');
        String digits = point < 0 ? mantissa : mantissa.substring(0, point) + mantissa.substring(point + 1);
        double written = mark < 0 ? 0 : Double.parseDouble(number.substring(mark + 1));
        long size = Limit.DIGITS.check(digits.length() - (digits.charAt(0) == '-' ? 1 : 0));
        size += Limit.DIGITS.check((long) Math.abs(written));
        Worker.spend(size * size / 100);
        advance();
        int exponent = (int) written - (point < 0 ? 0 : digits.length() - point);
        BigInteger whole = new BigInteger(digits).multiply(BigInteger.TEN.pow(Math.max(0, exponent)));
        Expression value =
                new Expression(new Fraction(Polynomial.of(whole), BigInteger.TEN.pow(Math.max(0, -exponent))));
        return point < 0 && mark < 0 ? new Value.Whole(value) : value;
    }
}
