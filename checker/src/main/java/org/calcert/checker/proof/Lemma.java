package org.calcert.checker.proof;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.limit.Worker;
import org.calcert.checker.script.Asserted;
import org.calcert.checker.script.Scopes;
import org.jspecify.annotations.Nullable;

/** A verified step: its clause follows from its premises, or is the input literal. */
public final class Lemma {
    private final int id;
    private final Clause clause;

    /** The cited steps that are not valid. */
    private final List<Lemma> premises;

    /** The literal of an input step, else 0. */
    private final int input;

    /** The highest assertion under this step when it was last used. While that is active, so are all the others. */
    private @Nullable Asserted support;

    Lemma(int id, Clause clause, List<Lemma> premises, int input) {
        this.id = id;
        this.clause = clause;
        this.premises = premises;
        this.input = input;
    }

    public Clause clause() {
        return clause;
    }

    /** Whether no input step is under this one. */
    public boolean isValid() {
        return input == 0 && premises.isEmpty();
    }

    /** Returns the id of an input step under this one whose literal is not active, or 0 if there is none. */
    public int unsupportedInput(Scopes scopes) {
        if (isValid() || (support != null && support.isActive())) {
            return 0;
        } else if (input != 0) {
            support = scopes.find(input);
            return support == null ? id : 0;
        }
        Asserted highest = null;
        for (Lemma premise : premises) {
            Worker.spend(10);
            int unsupported = premise.unsupportedInput(scopes);
            if (unsupported != 0) {
                return unsupported;
            }
            Asserted needed = Objects.requireNonNull(premise.support);
            highest = highest == null || needed.height > highest.height ? needed : highest;
        }
        support = highest;
        return 0;
    }

    /** The literals of the input steps under this one. Runs on the caller's stack, so it does not recurse. */
    public Set<Integer> inputs() {
        Set<Integer> inputs = new HashSet<>();
        Set<Lemma> seen = new HashSet<>();
        Deque<Lemma> open = new ArrayDeque<>(List.of(this));
        while (!open.isEmpty()) {
            Lemma lemma = open.pop();
            Worker.spend(50 + 20L * lemma.premises.size());
            if (lemma.input != 0) {
                inputs.add(lemma.input);
            }
            for (Lemma premise : lemma.premises) {
                if (seen.add(premise)) {
                    open.push(premise);
                }
            }
        }
        return inputs;
    }
}
