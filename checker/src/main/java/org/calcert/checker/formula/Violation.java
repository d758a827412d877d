package org.calcert.checker.formula;

import java.util.ArrayDeque;
import java.util.List;

/** The certificate breaks a rule. */
public final class Violation extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String rule;
    private final ArrayDeque<Integer> cells = new ArrayDeque<>();

    public Violation(String rule, String message) {
        super(message, null, false, false);
        this.rule = rule;
    }

    public static void unless(boolean condition, String rule, String message) {
        if (!condition) {
            throw new Violation(rule, message);
        }
    }

    public String rule() {
        return rule;
    }

    /** The positions, from 1, of the cells that lead to the fault, outermost first. */
    public List<Integer> cells() {
        return List.copyOf(cells);
    }

    /** Adds an enclosing cell to the place. */
    public Violation inCell(int position) {
        cells.push(position);
        return this;
    }
}
