package org.calcert.solver.algebra.poly;

import java.util.Arrays;

/** The variables of a polynomial, their degrees, and where each power of each term finds its variable. */
final class Support {
    final int[] variables;
    final int[] degrees;
    final int totalDegree;
    /** For the powers of all terms in turn, the index into {@link #variables}. */
    final int[] slots;

    Support(Monomial[] monomials) {
        int powers = 0;
        int total = 0;
        for (Monomial monomial : monomials) {
            powers += monomial.size();
            total = Math.max(total, monomial.degree());
        }
        totalDegree = total;
        slots = new int[powers];
        int next = 0;
        for (Monomial monomial : monomials) {
            for (int i = 0; i < monomial.size(); i++) {
                slots[next++] = monomial.variable(i);
            }
        }
        variables = distinct(slots);
        degrees = new int[variables.length];
        next = 0;
        for (Monomial monomial : monomials) {
            for (int i = 0; i < monomial.size(); i++) {
                int slot = Arrays.binarySearch(variables, slots[next]);
                slots[next++] = slot;
                degrees[slot] = Math.max(degrees[slot], monomial.exponent(i));
            }
        }
    }

    /** The distinct values, ascending. */
    static int[] distinct(int[] values) {
        // A small direct-mapped filter drops most repeats before the sort.
        int[] recent = new int[32];
        int[] kept = new int[values.length];
        int count = 0;
        for (int value : values) {
            if (recent[value & 31] != ~value) {
                recent[value & 31] = ~value;
                kept[count++] = value;
            }
        }
        Arrays.sort(kept, 0, count);
        int distinct = 0;
        for (int i = 0; i < count; i++) {
            if (i == 0 || kept[i] != kept[i - 1]) {
                kept[distinct++] = kept[i];
            }
        }
        return Arrays.copyOf(kept, distinct);
    }
}
