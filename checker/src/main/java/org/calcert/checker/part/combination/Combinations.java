package org.calcert.checker.part.combination;

import org.calcert.certificate.Step;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.part.Part;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Lemmas;

/** The rules that add up constraints. */
public final class Combinations extends Part {
    public Combinations() {
        super("combinations");
    }

    @Override
    public boolean has(Object record) {
        return record instanceof Step.Combination || record instanceof Step.Rewrite;
    }

    @Override
    public void verify(Step step, Clause clause, Definitions definitions, Lemmas lemmas) {
        if (step instanceof Step.Combination sum) {
            new CombinationRule(step.rule()).verify(sum.summands(), sum.equations(), clause, definitions);
        } else {
            RewriteRule.verify((Step.Rewrite) step, clause, definitions);
        }
    }
}
