package org.calcert.checker.part.model;

import org.calcert.checker.formula.Node;

/** The connectives on three truth values: 1, -1, and 0 for unknown. */
public final class Connectives {
    private Connectives() {}

    /** The formula true is the conjunction of nothing. */
    public static int truth(Node.Kind kind, int[] a) {
        if (kind == Node.Kind.XOR) {
            return -a[0] * a[1];
        } else if (kind == Node.Kind.ITE) {
            return a[0] > 0 || a[1] == a[2] ? a[1] : a[0] < 0 ? a[2] : 0;
        }
        int least = 1;
        for (int each : a) {
            least = Math.min(least, each);
        }
        return least;
    }
}
