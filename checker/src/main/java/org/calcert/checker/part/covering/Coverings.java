package org.calcert.checker.part.covering;

import org.calcert.certificate.Covering;
import org.calcert.certificate.Step;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.part.Part;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Lemmas;
import org.jspecify.annotations.Nullable;

/** The rule {@code covering}, with all its reasons. */
public final class Coverings extends Part {
    private @Nullable CoveringRule rule;

    public Coverings() {
        super("coverings");
    }

    @Override
    public boolean has(Object record) {
        return record instanceof Step.Cover || record instanceof Step.Reasoned;
    }

    @Override
    public void verify(Step step, Clause clause, Definitions definitions, Lemmas lemmas) {
        rule = rule == null ? new CoveringRule(definitions, lemmas) : rule;
        Covering.Reason reason = step instanceof Step.Cover cover
                ? new Covering.ByCovering(cover.covering())
                : ((Step.Reasoned) step).reason();
        rule.verify(reason, clause);
    }
}
