package org.calcert.certificate;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Takes the text of one entry's steps, and writes it with each repeated cell, projection entry, summand and equation
 * spelled once. Whether a part repeats is known only after the last step, so until then every part is kept apart, with
 * a placeholder where it stood.
 */
final class SharedParts extends Writer {
    /** Surrounds a placeholder's index. JSON text never has this character. */
    private static final char MARK = '\0';

    /** The characters that sharing must save. Every cell is longer, so one that holds others is never spelled twice. */
    private static final int LEAST_SAVING = 32;

    private static final String STEP = "step";

    /** A step or a part of one. */
    private static final class Piece {
        final String kind;
        final String text;
        int uses;

        /** The number of a shared part, once it is written; else 0. */
        int number;

        Piece(String kind, String text) {
            this.kind = kind;
            this.text = text;
        }
    }

    /** The rest of a text that is being written. */
    private record Rest(String text, int start) {}

    private final StringBuilder text = new StringBuilder();

    /** Where the open parts start in the text. */
    private final Deque<Integer> starts = new ArrayDeque<>();

    /** Each piece comes after those that it holds. */
    private final List<Piece> pieces = new ArrayList<>();

    private final Map<String, Integer> indices = new HashMap<>();

    /** A part starts with the brace that has just been written. */
    void beginPart() {
        starts.push(text.length() - 1);
    }

    /** Parts of different kinds have different keys, so the text alone identifies one. */
    void endPart(String kind) {
        String part = cut(starts.pop());
        Integer index = indices.get(part);
        if (index == null) {
            index = pieces.size();
            indices.put(part, index);
            add(kind, part);
        }
        text.append(MARK).append(index.intValue()).append(MARK);
    }

    void endStep() {
        add(STEP, cut(0));
    }

    private String cut(int start) {
        String end = text.substring(start);
        text.setLength(start);
        return end;
    }

    private void add(String kind, String piece) {
        pieces.add(new Piece(kind, piece));
        for (int at = piece.indexOf(MARK); at >= 0; at = piece.indexOf(MARK, after(piece, at))) {
            held(piece, at).uses++;
        }
    }

    private Piece held(String piece, int at) {
        return pieces.get(Integer.parseInt(piece, at + 1, after(piece, at) - 1, 10));
    }

    private static int after(String piece, int at) {
        return piece.indexOf(MARK, at + 1) + 1;
    }

    /** Writes the elements of {@code steps}, one on each line. */
    void writeTo(Writer out) throws IOException {
        String separator = "";
        int shared = 0;
        for (Piece piece : pieces) {
            boolean step = piece.kind.equals(STEP);
            if (step || (piece.uses - 1L) * piece.text.length() >= LEAST_SAVING) {
                piece.number = step ? 0 : ++shared;
                out.write(step ? separator : separator + "{\"part\":" + shared + ",\"" + piece.kind + "\":");
                expand(piece.text, out);
                out.write(step ? "" : "}");
                separator = ",\n";
            }
        }
    }

    private void expand(String outermost, Writer out) throws IOException {
        Deque<Rest> open = new ArrayDeque<>(List.of(new Rest(outermost, 0)));
        while (!open.isEmpty()) {
            Rest rest = open.pop();
            int at = rest.text.indexOf(MARK, rest.start);
            out.write(rest.text, rest.start, (at < 0 ? rest.text.length() : at) - rest.start);
            if (at >= 0) {
                Piece part = held(rest.text, at);
                open.push(new Rest(rest.text, after(rest.text, at)));
                open.push(new Rest(part.number == 0 ? part.text : Integer.toString(part.number), 0));
            }
        }
    }

    @Override
    public void write(int character) {
        text.append((char) character);
    }

    @Override
    public void write(String string, int offset, int length) {
        text.append(string, offset, offset + length);
    }

    @Override
    public void write(char[] buffer, int offset, int length) {
        text.append(buffer, offset, length);
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
