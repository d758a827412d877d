package org.calcert.checker.formula;

import java.util.Arrays;

/** A set of literals. The literal false counts as a member of every clause, and is not stored. */
public final class Clause {
    private final int[] literals;

    public Clause(int[] members) {
        int[] sorted = members.clone();
        Arrays.sort(sorted);
        int size = 0;
        for (int literal : sorted) {
            if (literal != Formulas.FALSE && (size == 0 || sorted[size - 1] != literal)) {
                sorted[size++] = literal;
            }
        }
        literals = Arrays.copyOf(sorted, size);
    }

    /** Not to be changed. */
    public int[] literals() {
        return literals;
    }

    public boolean contains(int... wanted) {
        for (int literal : wanted) {
            if (literal != Formulas.FALSE && Arrays.binarySearch(literals, literal) < 0) {
                return false;
            }
        }
        return true;
    }

    /** A step may take for granted the negation of each literal of its clause. */
    public boolean assumes(int literal) {
        return contains(-literal);
    }
}
