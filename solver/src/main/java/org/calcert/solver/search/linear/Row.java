package org.calcert.solver.search.linear;

import java.math.BigInteger;
import java.util.Arrays;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.work.Work;

/**
 * An immutable equation Σ aⱼ·xⱼ = 0 with coprime integer coefficients and ascending columns. Integers need one gcd a
 * row where fractions need one an entry. Rows whose coefficients all fit 31 bits combine in machine words.
 */
final class Row {
    private static final long[] NO_WORDS = {};
    private static final BigInteger[] NO_BIGS = {};

    final int[] columns;
    private final long[] small;
    private final BigInteger[] big;

    private Row(int[] columns, long[] small, BigInteger[] big) {
        this.columns = columns;
        this.small = small;
        this.big = big;
    }

    /** Takes over the arrays, of which only the first entries count. */
    static Row of(int[] columns, BigInteger[] coefficients, int size) {
        BigInteger content = BigInteger.ZERO;
        for (int i = 0; i < size && !content.equals(BigInteger.ONE); i++) {
            if (content.signum() == 0 || coefficients[i].remainder(content).signum() != 0) {
                content = content.gcd(coefficients[i]);
            }
        }
        int bits = 0;
        for (int i = 0; i < size; i++) {
            coefficients[i] = content.equals(BigInteger.ONE) ? coefficients[i] : coefficients[i].divide(content);
            bits = Math.max(bits, coefficients[i].bitLength());
        }
        Work.spend((size + 20L) * (12 + bits / 8));
        if (bits > 30) {
            return new Row(Arrays.copyOf(columns, size), NO_WORDS, Arrays.copyOf(coefficients, size));
        }
        long[] words = new long[size];
        for (int i = 0; i < size; i++) {
            words[i] = coefficients[i].longValue();
        }
        return new Row(Arrays.copyOf(columns, size), words, NO_BIGS);
    }

    private static Row of(int[] columns, long[] words, int size) {
        long content = 0;
        for (int i = 0; i < size && content != 1; i++) {
            content = gcd(Math.abs(words[i]), content);
        }
        long largest = 0;
        for (int i = 0; i < size; i++) {
            words[i] = content == 1 ? words[i] : words[i] / content;
            largest |= Math.abs(words[i]);
        }
        Work.spend(10 + size);
        if (largest < 1L << 31) {
            return new Row(Arrays.copyOf(columns, size), words, NO_BIGS);
        }
        BigInteger[] bigs = new BigInteger[size];
        for (int i = 0; i < size; i++) {
            bigs[i] = BigInteger.valueOf(words[i]);
        }
        return new Row(Arrays.copyOf(columns, size), NO_WORDS, bigs);
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    /** The place of a column; negative if it is absent. */
    int find(int column) {
        return Arrays.binarySearch(columns, column);
    }

    int sign(int place) {
        return big.length == 0 ? Long.signum(small[place]) : big[place].signum();
    }

    BigInteger coefficient(int place) {
        return big.length == 0 ? BigInteger.valueOf(small[place]) : big[place];
    }

    /** How much the column at one place moves when the column at another moves by 1. */
    Rational slope(int moved, int mover) {
        return big.length == 0
                ? Rational.of(-small[mover], small[moved])
                : Rational.of(big[mover].negate(), big[moved]);
    }

    /** The combination of two rows that lacks a column which both have. */
    Row eliminate(int column, Row other) {
        return big.length == 0 && other.big.length == 0 ? inWords(column, other) : inBigs(column, other);
    }

    private Row inWords(int column, Row other) {
        long mine = other.small[other.find(column)];
        long theirs = -small[find(column)];
        int[] merged = new int[columns.length + other.columns.length];
        long[] sums = new long[merged.length];
        int size = 0;
        for (int i = 0, j = 0; i < columns.length || j < other.columns.length; ) {
            int next = Math.min(columnAt(i), other.columnAt(j));
            long sum = (columnAt(i) == next ? mine * small[i++] : 0)
                    + (other.columnAt(j) == next ? theirs * other.small[j++] : 0);
            if (sum != 0) {
                merged[size] = next;
                sums[size++] = sum;
            }
        }
        return of(merged, sums, size);
    }

    private Row inBigs(int column, Row other) {
        Rational ratio = Rational.of(coefficient(find(column)).negate(), other.coefficient(other.find(column)));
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

    int columnAt(int place) {
        return place < columns.length ? columns[place] : Integer.MAX_VALUE;
    }
}
