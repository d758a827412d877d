package org.calcert.solver.frontend.smtlib;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;

/**
 * Reads bytes as people save them. A byte-order mark, or a NUL in one of the first two bytes, selects UTF-16; otherwise
 * it is UTF-8, in which a byte that fits no sequence is Latin-1. It never waits for input while it has some to give.
 */
public final class Decoder extends Reader {
    private enum Encoding {
        UNKNOWN,
        UTF_8,
        UTF_16_BIG,
        UTF_16_LITTLE
    }

    private final InputStream in;
    private final byte[] bytes = new byte[1 << 14];
    private int next;
    private int end;
    private boolean exhausted;
    private Encoding encoding = Encoding.UNKNOWN;

    /** The second half of a surrogate pair whose first half has been given, or 0. */
    private char lowSurrogate;

    public Decoder(InputStream in) {
        this.in = in;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (encoding == Encoding.UNKNOWN) {
            encoding = detect();
        }
        if (length == 0) {
            return 0;
        }
        if (lowSurrogate != 0) {
            into[offset] = lowSurrogate;
            lowSurrogate = 0;
            return 1;
        }
        return encoding == Encoding.UTF_8 ? readUtf8(into, offset, length) : readUtf16(into, offset, length);
    }

    private Encoding detect() throws IOException {
        if (!has(2)) {
            return Encoding.UTF_8;
        }
        if ((at(0) == 0xFE && at(1) == 0xFF) || (at(0) == 0 && at(1) != 0)) {
            return Encoding.UTF_16_BIG;
        }
        return (at(0) == 0xFF && at(1) == 0xFE) || (at(0) != 0 && at(1) == 0) ? Encoding.UTF_16_LITTLE : Encoding.UTF_8;
    }

    private int readUtf16(char[] into, int offset, int length) throws IOException {
        if (!has(2)) {
            return -1;
        }
        int count = Math.min(length, (end - next) / 2);
        int high = encoding == Encoding.UTF_16_BIG ? 0 : 1;
        for (int i = 0; i < count; i++) {
            into[offset + i] = (char) (at(high) << 8 | at(1 - high));
            next += 2;
        }
        return count;
    }

    private int readUtf8(char[] into, int offset, int length) throws IOException {
        if (!has(1)) {
            return -1;
        }
        byte[] from = bytes;
        int start = next;
        int most = Math.min(length, end - start);
        int count = 0;
        while (count < most && from[start + count] >= 0) {
            into[offset + count] = (char) from[start + count];
            count++;
        }
        next += count;
        if (count > 0) {
            return count;
        }
        int point = sequence();
        if (Character.isBmpCodePoint(point)) {
            into[offset] = (char) point;
        } else {
            into[offset] = Character.highSurrogate(point);
            lowSurrogate = Character.lowSurrogate(point);
        }
        return 1;
    }

    /** Takes the code point that starts with a byte above 127. */
    private int sequence() throws IOException {
        int first = at(0);
        int length = first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : 2;
        int point = first & (0x7F >> length);
        boolean valid = first >= 0xC2 && first <= 0xF4;
        for (int i = 1; valid && i < length; i++) {
            valid = has(i + 1) && (at(i) & 0xC0) == 0x80;
            point = valid ? point << 6 | (at(i) & 0x3F) : point;
        }
        valid &= length != 3 || (point >= 0x800 && !Character.isSurrogate((char) point));
        valid &= length != 4 || Character.isSupplementaryCodePoint(point);
        next += valid ? length : 1;
        return valid ? point : first;
    }

    private int at(int offset) {
        return bytes[next + offset] & 0xFF;
    }

    private boolean has(int count) throws IOException {
        while (end - next < count && !exhausted) {
            System.arraycopy(bytes, next, bytes, 0, end - next);
            end -= next;
            next = 0;
            int read = in.read(bytes, end, bytes.length - end);
            exhausted = read < 0;
            end += Math.max(read, 0);
        }
        return end - next >= count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
