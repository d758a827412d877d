package org.calcert.checker.script;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A script's characters, and the first place at which another solver or a person might read them differently. */
public final class Text {
    /** The start of a command that asks for a verdict or bears on one. */
    static final Pattern COMMAND = Pattern.compile(
            "\\(\\s*(assert|check-sat[-a-z]*|push|pop|reset|reset-assertions|de(clare|fine)-[-a-z]+|set-option)[\\s()]");

    public final String chars;
    final boolean hasLineFeed;

    /** The characters that stand for bytes which are not UTF-8. */
    private final BitSet latin;

    private boolean latinName;
    private boolean unicodeName;
    private int ambiguousFrom = Integer.MAX_VALUE;
    private @Nullable String ambiguity;
    private int counted;
    private int line = 1;

    /** Where the line starts that was asked for last. */
    int lineStart;

    public Text(String chars) {
        this(chars, new BitSet());
    }

    private Text(String chars, BitSet latin) {
        this.chars = chars;
        this.latin = latin;
        this.hasLineFeed = chars.indexOf('\n') >= 0;
        for (int i = 0; i < chars.length() && ambiguity == null; i++) {
            char c = chars.charAt(i);
            if (c == 0 && i + 1 < chars.length() && chars.charAt(i + 1) != 0) {
                ambiguous(i, "a NUL ends the text for some readers, and may mean that the file has two encodings");
            } else if (c == '\b' || c == 0x1B || (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2068)) {
                ambiguous(i, "a control character can hide or reorder the text on a screen");
            } else if (i > 0 && Character.isHighSurrogate(chars.charAt(i - 1)) && "\n\r\"|;()".indexOf(c) >= 0) {
                ambiguous(i - 1, "half a surrogate pair swallows the next character for some readers");
            }
        }
    }

    /** UTF-16 if a byte-order mark or a zero byte says so; else UTF-8, and Latin-1 for the bytes that are not. */
    public static Text decode(byte[] bytes) {
        if (bytes.length >= 2 && (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF))) {
            return wide(bytes, ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN);
        } else if (bytes.length >= 2 && (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE))) {
            return wide(bytes, ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN);
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        if (text.indexOf(0xFFFD) < 0) {
            return new Text(text);
        }
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        BitSet latin = new BitSet();
        while (decoder.decode(in, out, true).isError()) {
            latin.set(out.position());
            out.put((char) (in.get() & 0xFF));
        }
        return new Text(out.flip().toString(), latin);
    }

    /** No command may show when the bytes are read singly, or in the other order. If one does, nothing is sure. */
    private static Text wide(byte[] bytes, ByteOrder own, ByteOrder swapped) {
        // Unit by unit, since a decoder would drop the character after half a surrogate pair.
        String units = ByteBuffer.wrap(bytes).order(own).asCharBuffer() + (bytes.length % 2 == 0 ? "" : "\uFFFD");
        Text text = new Text(units);
        Matcher narrow = COMMAND.matcher(new String(bytes, StandardCharsets.ISO_8859_1));
        Matcher other = COMMAND.matcher(
                ByteBuffer.wrap(bytes).order(swapped).asCharBuffer().toString());
        int found = narrow.find() ? narrow.start() / 2 : other.find() ? other.start() : -1;
        if (found >= 0) {
            text.ambiguous(found, "the file starts in UTF-16 but has a command in another encoding");
            text.ambiguousFrom = 0;
        }
        return text;
    }

    /** Other solvers compare names by their bytes, so two spellings of one letter must not meet in them. */
    void noteName(int start, int end) {
        for (int i = start; i < end && !latin.isEmpty(); i++) {
            latinName |= latin.get(i);
            unicodeName |= !latin.get(i) && chars.charAt(i) > 127;
            if (latinName && unicodeName) {
                ambiguous(start, "the names are in two encodings, UTF-8 and another");
            }
        }
    }

    void ambiguous(int position, String why) {
        if (position < ambiguousFrom) {
            ambiguousFrom = position;
            ambiguity = "line " + lineAt(position) + " is ambiguous: " + why;
        }
    }

    /** Why the text before this position can be read in two ways, if it can. */
    @Nullable
    String ambiguityBefore(int position) {
        return ambiguousFrom < position ? ambiguity : null;
    }

    /** Counts on from the position that was asked for last, which is seldom a later one. */
    int lineAt(int position) {
        if (position < counted) {
            counted = 0;
            line = 1;
            lineStart = 0;
        }
        for (; counted < position; counted++) {
            char c = chars.charAt(counted);
            if (c == '\n' || (c == '\r' && !chars.startsWith("\n", counted + 1))) {
                line++;
                lineStart = counted + 1;
            }
        }
        return line;
    }

    /** Quotes foreign text short and without control characters, so that it cannot pose as a line of output. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("'");
        for (int i = 0; i < Math.min(text.length(), 60); i++) {
            quoted.append(Character.isISOControl(text.charAt(i)) ? '?' : text.charAt(i));
        }
        return quoted.append(text.length() > 60 ? "...'" : "'").toString();
    }
}
