package org.calcert.solver.core.formula;

/** The truth values of formulas, by id. Emptying it takes no time, so one table can serve many evaluations. */
public final class Truths {
    /** Open addressing. A slot has its era in the high half, and in the low half the index of the true literal. */
    private long[] slots = new long[16];

    private long era = 1;
    private int size;

    void clear() {
        era++;
        size = 0;
    }

    /** 1 if the literal is known to be true, −1 if false, else 0. */
    int get(Literal literal) {
        long slot = slots[find(literal.index())];
        return slot >>> 32 != era ? 0 : (int) slot == literal.index() ? 1 : -1;
    }

    /** For a true literal whose formula has no entry. */
    void add(Literal literal) {
        slots[find(literal.index())] = era << 32 | literal.index();
        if (2 * ++size > slots.length) {
            long[] old = slots;
            slots = new long[4 * old.length];
            for (long slot : old) {
                if (slot >>> 32 == era) {
                    slots[find((int) slot)] = slot;
                }
            }
        }
    }

    private int find(int index) {
        int mask = slots.length - 1;
        int at = (index >> 1) * 0x9E3779B9 >>> 4 & mask;
        while (slots[at] >>> 32 == era && (int) slots[at] >> 1 != index >> 1) {
            at = (at + 1) & mask;
        }
        return at;
    }
}
