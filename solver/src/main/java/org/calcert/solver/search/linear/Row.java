package org.calcert.solver.search.linear;

import java.math.BigInteger;
import java.util.Arrays;
import org.calcert.solver.algebra.poly.Integers;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.work.Work;

/**
 * An immutable equation Σ aⱼ·xⱼ = 0 with coprime integer coefficients and ascending columns. Integers need one gcd a
 * row where fractions need one an entry. Rows combine in machine words whenever the result must fit them.
 */
final class Row {
    private static final int WORD_BITS = 62;
    private static final long[] NO_WORDS = {};
    private static final BigInteger[] NO_BIGS = {};

    /** x − x = 0, by which two bounds of one column contradict each other. */
    static final Row DIFFERENCE = new Row(new int[2], new long[] {1, -1}, NO_BIGS, 1);

    /** Room for a row that is being made. */
    static final class Buffer {
        private int[] columns = {};
        private long[] words = {};
    }

    final int[] columns;
    private final long[] small;
    private final BigInteger[] big;
    /** No coefficient has more bits. */
    private final int bits;

    private Row(int[] columns, long[] small, BigInteger[] big, int bits) {
        this.columns = columns;
        this.small = small;
        this.big = big;
        this.bits = bits;
    }

    /** Takes over the arrays, of which only the first entries count. */
    static Row of(int[] columns, BigInteger[] coefficients, int size) {
        divideByContent(coefficients, size);
        int bits = 0;
        for (int i = 0; i < size; i++) {
            bits = Math.max(bits, coefficients[i].bitLength() + 1);
        }
        Work.spend((size + 4L) * (12 + bits / 8));
        if (bits > WORD_BITS) {
            return new Row(Arrays.copyOf(columns, size), NO_WORDS, Arrays.copyOf(coefficients, size), bits);
        }
        long[] words = new long[size];
        for (int i = 0; i < size; i++) {
            words[i] = coefficients[i].longValue();
        }
        return new Row(Arrays.copyOf(columns, size), words, NO_BIGS, bits);
    }

    /** form − slack = 0, given the column of each term, and a later one for the slack. */
    static Row defining(Polynomial form, int[] byTerm, int slack) {
        int size = byTerm.length;
        long[] byColumn = new long[size];
        Arrays.setAll(byColumn, term -> (long) byTerm[term] << 32 | term);
        Arrays.sort(byColumn);
        int[] indices = new int[size + 1];
        BigInteger[] coefficients = new BigInteger[size + 1];
        for (int i = 0; i < size; i++) {
            indices[i] = (int) (byColumn[i] >> 32);
            coefficients[i] = form.coefficient((int) byColumn[i]);
        }
        indices[size] = slack;
        coefficients[size] = BigInteger.valueOf(-1);
        return of(indices, coefficients, size + 1);
    }

    /** Long division is most of a large row's cost, so each number is divided once, by a guess that is soon right. */
    private static void divideByContent(BigInteger[] numbers, int size) {
        BigInteger guess = numbers[0];
        for (int i = 1; i < size; i++) {
            guess = numbers[i].bitLength() < guess.bitLength() ? numbers[i] : guess;
        }
        guess = guess.abs();
        for (int i = 0; i < size && !guess.equals(BigInteger.ONE); i++) {
            BigInteger[] division = numbers[i].divideAndRemainder(guess);
            if (division[1].signum() == 0) {
                numbers[i] = division[0];
                continue;
            }
            BigInteger smaller = Integers.gcd(guess, division[1]);
            BigInteger excess = guess.divide(smaller);
            for (int j = 0; j < i; j++) {
                numbers[j] = numbers[j].multiply(excess);
            }
            numbers[i] = numbers[i].divide(smaller);
            guess = smaller;
        }
    }

    private static Row of(Buffer buffer, int size) {
        long[] words = new long[size];
        int[] columns = new int[size];
        long content = 0;
        long largest = 0;
        for (int i = 0; i < size; i++) {
            long word = buffer.words[i];
            long magnitude = word < 0 ? -word : word;
            words[i] = word;
            columns[i] = buffer.columns[i];
            largest |= magnitude;
            if (content != 1 && content != magnitude) {
                content = magnitude == 1 ? 1 : content == 0 ? magnitude : Integers.gcd(content, magnitude % content);
            }
        }
        if (content != 1) {
            for (int i = 0; i < size; i++) {
                words[i] /= content;
            }
            largest /= content;
        }
        Work.spend(10 + size);
        return new Row(columns, words, NO_BIGS, bits(largest));
    }

    private static int bits(long word) {
        return 64 - Long.numberOfLeadingZeros(word < 0 ? -word : word);
    }

    /** No coefficient has more bits. */
    int bits() {
        return bits;
    }

    /** The place of a column; negative if it is absent. */
    int find(int column) {
        int low = 0;
        for (int high = columns.length - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (columns[middle] < column) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return columns[low] == column ? low : -1;
    }

    int sign(int place) {
        return small == NO_WORDS ? big[place].signum() : small[place] < 0 ? -1 : 1;
    }

    BigInteger coefficient(int place) {
        return small == NO_WORDS ? big[place] : BigInteger.valueOf(small[place]);
    }

    /** The value of the column at one place after the column at another has moved by a step. */
    Delta moved(Delta value, int place, int mover, Delta step) {
        if (small == NO_WORDS) {
            return value.plus(Rational.of(big[mover].negate(), big[place]), step);
        }
        long own = small[place];
        return own < 0 ? value.plus(small[mover], -own, step) : value.plus(-small[mover], own, step);
    }

    /** The combination of two rows that lacks a column, which has the given places in them. */
    Row eliminate(int place, Row other, int otherPlace, Buffer buffer) {
        if (small != NO_WORDS && other.small != NO_WORDS) {
            long mine = other.small[otherPlace];
            long theirs = -small[place];
            if (mine != 1 && mine != -1) {
                long shared = Integers.gcd(Math.abs(mine), Math.abs(theirs));
                mine /= shared;
                theirs /= shared;
            }
            if (bits + other.bits <= WORD_BITS
                    || bits(mine) + bits <= WORD_BITS && bits(theirs) + other.bits <= WORD_BITS) {
                return inWords(mine, other, theirs, buffer);
            }
        }
        return inBigs(Rational.of(coefficient(place).negate(), other.coefficient(otherPlace)), other);
    }

    private Row inWords(long mine, Row other, long theirs, Buffer buffer) {
        int[] left = columns;
        int[] right = other.columns;
        if (buffer.columns.length < left.length + right.length) {
            buffer.columns = new int[2 * (left.length + right.length)];
            buffer.words = new long[buffer.columns.length];
        }
        int[] merged = buffer.columns;
        long[] sums = buffer.words;
        int size = 0;
        int j = 0;
        for (int i = 0; i < left.length; i++) {
            int column = left[i];
            for (; j < right.length && right[j] < column; j++) {
                merged[size] = right[j];
                sums[size++] = theirs * other.small[j];
            }
            long sum = mine * small[i];
            if (j < right.length && right[j] == column) {
                sum += theirs * other.small[j++];
            }
            if (sum != 0) {
                merged[size] = column;
                sums[size++] = sum;
            }
        }
        for (; j < right.length; j++) {
            merged[size] = right[j];
            sums[size++] = theirs * other.small[j];
        }
        return of(buffer, size);
    }

    private Row inBigs(Rational ratio, Row other) {
        BigInteger mine = ratio.denominator();
        BigInteger theirs = ratio.numerator();
        int[] merged = new int[columns.length + other.columns.length];
        BigInteger[] sums = new BigInteger[merged.length];
        int size = 0;
        for (int i = 0, j = 0; i < columns.length || j < other.columns.length; ) {
            int next = Math.min(columnAt(i), other.columnAt(j));
            BigInteger sum = columnAt(i) == next ? mine.multiply(coefficient(i++)) : BigInteger.ZERO;
            if (other.columnAt(j) == next) {
                sum = sum.add(theirs.multiply(other.coefficient(j++)));
            }
            if (sum.signum() != 0) {
                merged[size] = next;
                sums[size++] = sum;
            }
        }
        return of(merged, sums, size);
    }

    private int columnAt(int place) {
        return place < columns.length ? columns[place] : Integer.MAX_VALUE;
    }
}
