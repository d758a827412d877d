package org.calcert.checker.proof;

import java.util.ArrayList;
import java.util.List;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.limit.Worker;

/** The steps verified so far. Citing one is the only way to its clause, and makes it a premise of the next. */
public final class Lemmas {
    private final List<Lemma> lemmas = new ArrayList<>();
    private final List<Lemma> cited = new ArrayList<>();

    public Lemma get(int id) {
        if (id < 1 || id > lemmas.size()) {
            throw new Violation("reference", id + " is not an earlier step");
        }
        return lemmas.get(id - 1);
    }

    public Clause cite(int id) {
        Lemma lemma = get(id);
        Worker.spend(10L * lemma.clause().literals().length);
        if (!lemma.isValid()) {
            cited.add(lemma);
        }
        return lemma.clause();
    }

    /** Records a verified step, which rests on all that were cited since the last. */
    public void add(int id, Clause clause, int input) {
        Violation.unless(id == lemmas.size() + 1, "reference", "steps are not numbered in order");
        lemmas.add(new Lemma(id, clause, List.copyOf(cited), input));
        cited.clear();
    }
}
