package org.calcert.solver.algebra.real;

import org.jspecify.annotations.Nullable;

/** A partial assignment of real algebraic numbers to variables. */
public final class Point {
    /** Open addressing on complemented variables, so that zero is free. An unset variable keeps its place. */
    private int[] keys = new int[16];

    private @Nullable Real[] values = new Real[16];
    private int used;

    public void set(int variable, Real value) {
        int index = find(variable);
        values[index] = value;
        if (keys[index] == 0) {
            keys[index] = ~variable;
            if (2 * ++used > keys.length) {
                rebuild();
            }
        }
    }

    public void unset(int variable) {
        values[find(variable)] = null;
    }

    public @Nullable Real get(int variable) {
        return values[find(variable)];
    }

    private int find(int variable) {
        int mask = keys.length - 1;
        int index = variable * 0x9E3779B9 >>> Integer.numberOfLeadingZeros(mask);
        while (keys[index] != 0 && keys[index] != ~variable) {
            index = (index + 1) & mask;
        }
        return index;
    }

    private void rebuild() {
        int[] oldKeys = keys;
        @Nullable Real[] oldValues = values;
        int live = 0;
        for (Real value : oldValues) {
            live += value == null ? 0 : 1;
        }
        keys = new int[3 * live > oldKeys.length ? 2 * oldKeys.length : oldKeys.length];
        values = new Real[keys.length];
        used = 0;
        for (int i = 0; i < oldKeys.length; i++) {
            Real value = oldValues[i];
            if (value != null) {
                set(~oldKeys[i], value);
            }
        }
    }
}
