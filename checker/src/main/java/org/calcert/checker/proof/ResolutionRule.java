package org.calcert.checker.proof;

import java.util.Arrays;
import org.calcert.certificate.Step;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Violation;

/** Unit propagation over the hints, in their order, refutes the negation of the clause. */
final class ResolutionRule {
    private final Lemmas lemmas;

    /** For each literal, the last round in which it was true; this saves clearing the array. */
    private int[] trueIn = new int[64];

    private int round;

    ResolutionRule(Lemmas lemmas) {
        this.lemmas = lemmas;
    }

    void verify(Step.Resolution step, Clause clause) {
        round++;
        makeTrue(Formulas.TRUE);
        boolean conflict = false;
        for (int literal : clause.literals()) {
            conflict |= isTrue(literal);
            makeTrue(-literal);
        }
        for (int hint : step.hints()) {
            Clause cited = lemmas.cite(hint);
            conflict = conflict || propagate(cited, hint);
        }
        Violation.unless(conflict, "resolution", "the hints lead to no conflict");
    }

    /** Returns whether every literal is false. */
    private boolean propagate(Clause hint, int id) {
        int open = 0;
        int last = 0;
        for (int literal : hint.literals()) {
            if (isTrue(literal)) {
                return false;
            } else if (!isTrue(-literal)) {
                open++;
                last = literal;
            }
        }
        if (open > 1) {
            throw new Violation("resolution", "hint " + id + " has more than one open literal");
        } else if (open == 1) {
            makeTrue(last);
        }
        return open == 0;
    }

    private boolean isTrue(int literal) {
        return slot(literal) < trueIn.length && trueIn[slot(literal)] == round;
    }

    private void makeTrue(int literal) {
        if (slot(literal) >= trueIn.length) {
            trueIn = Arrays.copyOf(trueIn, 2 * slot(literal));
        }
        trueIn[slot(literal)] = round;
    }

    private static int slot(int literal) {
        return literal > 0 ? 2 * literal : 1 - 2 * literal;
    }
}
