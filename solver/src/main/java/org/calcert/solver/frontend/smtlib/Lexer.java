package org.calcert.solver.frontend.smtlib;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.calcert.solver.frontend.term.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * Splits text into tokens. It reads nothing beyond a closing parenthesis, so a client on a pipe has its reply before it
 * sends more. A failed read is an {@link UncheckedIOException}.
 */
final class Lexer {
    enum Token {
        OPEN,
        CLOSE,
        SYMBOL,
        KEYWORD,
        NUMBER,
        STRING,
        /** A hexadecimal or binary literal. */
        BITS,
        INVALID,
        END
    }

    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final int LONGEST_QUOTE = 60;

    /** Which ASCII characters end a word. */
    private static final boolean[] DELIMITERS = new boolean[128];

    static {
        for (char c : " \t\n\r\f\013();\"|".toCharArray()) {
            DELIMITERS[c] = true;
        }
    }

    private final Reader in;
    private final char[] buffer = new char[1 << 13];
    private int next;
    private int end;
    private boolean exhausted;

    /** The offsets in the whole text of the buffer, of the current line, and just after the last carriage return. */
    private long bufferStart;

    private long lineStart;
    private long afterReturn = -1;
    private long line = 1;

    private Token token = Token.END;
    private String text = "";
    private boolean quoted;
    private long place;
    private long depth;
    private @Nullable StringBuilder transcript;

    Lexer(Reader in) {
        this.in = in;
    }

    Token token() {
        return token;
    }

    /** The current token without its bars or quotes. Parentheses have none. */
    String text() {
        return text;
    }

    /** Whether the current token is this reserved word. */
    boolean is(String word) {
        return token == Token.SYMBOL && !quoted && text.equals(word);
    }

    /** Whether the current token is a number of digits alone. */
    boolean isNumeral() {
        return token == Token.NUMBER && Numerals.isWhole(text);
    }

    boolean isQuoted() {
        return quoted;
    }

    /** The line and column of the current token, in the high and the low half. */
    long place() {
        return place;
    }

    /** The number of characters up to the end of the current token. */
    long offset() {
        return bufferStart + next;
    }

    /** The number of parentheses that are open after the current token. */
    long depth() {
        return depth;
    }

    /** Copies the tokens after the current one, with single spaces, until this is called with null. */
    void transcribe(@Nullable StringBuilder into) {
        transcript = into;
    }

    Fault fault(String cause) {
        return new Fault(place, cause, false);
    }

    Fault expected(String what) {
        String found = token == Token.END ? "the end of the input" : spelling();
        if (found.length() > LONGEST_QUOTE) {
            found = found.substring(0, LONGEST_QUOTE) + "...";
        }
        return fault("expected " + what + " but found " + (token == Token.INVALID ? "the invalid token " : "") + found);
    }

    /** The next token's text, which must be of this kind. */
    String expect(Token kind, String what) {
        if (advance() != kind) {
            throw expected(what);
        }
        return text;
    }

    /** The name after a command's opening parenthesis. With bars it is no command's. */
    String commandName() {
        expect(Token.SYMBOL, "a command");
        return spelling();
    }

    void expectClose() {
        expect(Token.CLOSE, ")");
    }

    /** Reads on until only this many parentheses are open; false if the input ends first. */
    boolean skipTo(long outerDepth) {
        while (depth > outerDepth) {
            if (advance() == Token.END) {
                return false;
            }
        }
        return true;
    }

    /** The current token as a script would write it. */
    String spelling() {
        return switch (token) {
            case OPEN -> "(";
            case CLOSE -> ")";
            case STRING -> Syntax.string(text);
            default -> quoted ? "|" + text + "|" : text;
        };
    }

    Token advance() {
        int c = skipBlanks();
        place = line << 32 | Math.min(bufferStart + next - lineStart + 1, Integer.MAX_VALUE);
        quoted = false;
        if (c == '(') {
            next++;
            depth++;
            token = Token.OPEN;
        } else if (c == ')') {
            next++;
            depth = Math.max(depth - 1, 0);
            token = Token.CLOSE;
        } else {
            try {
                token = c < 0 ? Token.END : c == '|' || c == '"' ? delimited((char) c) : word();
            } catch (OutOfMemoryError full) {
                // Reading on from inside a token could take a string's content for commands.
                throw new UncheckedIOException(
                        new IOException(fault("out of memory").getMessage(), full));
            }
        }
        if (transcript != null) {
            boolean tight = transcript.isEmpty() || transcript.charAt(transcript.length() - 1) == '(';
            transcript.append(tight || token == Token.CLOSE ? "" : " ").append(spelling());
        }
        return token;
    }

    private int skipBlanks() {
        boolean comment = false;
        while (next < end || fill()) {
            char c = buffer[next];
            if (c == '\n' || c == '\r') {
                comment = false;
                takeLineEnd();
            } else if (c == ' ' || comment || c == '\t' || c == '\f' || c == '\013') {
                next++;
            } else if (c == ';') {
                comment = true;
            } else if (c == BYTE_ORDER_MARK) {
                // It takes no column, and files that were joined have one in the middle.
                lineStart++;
                next++;
            } else {
                return c;
            }
        }
        return -1;
    }

    /** False for the second half of CRLF. */
    private boolean takeLineEnd() {
        boolean isReturn = buffer[next] == '\r';
        boolean counts = isReturn || bufferStart + next != afterReturn;
        lineStart = bufferStart + ++next;
        afterReturn = isReturn ? lineStart : -1;
        line += counts ? 1 : 0;
        return counts;
    }

    private Token delimited(char delimiter) {
        StringBuilder content = new StringBuilder();
        next++;
        while (next < end || fill()) {
            char c = buffer[next];
            if (c == '\n' || c == '\r') {
                // Two symbols that differ in a line end are different.
                boolean counts = takeLineEnd();
                content.append(delimiter == '|' ? String.valueOf(c) : counts ? "\n" : "");
                continue;
            }
            next++;
            if (c == delimiter) {
                if (c == '|' || !(next < end || fill()) || buffer[next] != '"') {
                    text = content.toString();
                    quoted = c == '|';
                    return quoted ? Token.SYMBOL : Token.STRING;
                }
                next++;
            }
            content.append(c);
        }
        text = delimiter + " that is never closed";
        return Token.INVALID;
    }

    private Token word() {
        StringBuilder earlier = null;
        while (true) {
            int start = next;
            int at = start;
            while (at < end
                    && !(buffer[at] < DELIMITERS.length ? DELIMITERS[buffer[at]] : buffer[at] == BYTE_ORDER_MARK)) {
                at++;
            }
            next = at;
            if (at < end && earlier == null) {
                text = new String(buffer, start, at - start);
                return classify();
            }
            earlier = (earlier == null ? new StringBuilder() : earlier).append(buffer, start, at - start);
            if (at < end || !fill()) {
                text = earlier.toString();
                return classify();
            }
        }
    }

    /** A symbol may have any characters but delimiters, as tools write names such as x' or α without bars. */
    private Token classify() {
        char first = text.charAt(0);
        if (first >= '0' && first <= '9') {
            return Syntax.isNumber(text) ? Token.NUMBER : Token.INVALID;
        }
        return first == ':' ? Token.KEYWORD : first == '#' ? Token.BITS : Token.SYMBOL;
    }

    private boolean fill() {
        bufferStart += end;
        next = 0;
        end = 0;
        try {
            while (end == 0 && !exhausted) {
                int count = in.read(buffer, 0, buffer.length);
                exhausted = count < 0;
                end = Math.max(count, 0);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return end > 0;
    }
}
