package org.calcert.checker.part.model;

import org.calcert.certificate.Inexact;
import org.calcert.certificate.Model;
import org.calcert.checker.part.Parts;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Lemmas;
import org.calcert.checker.script.Asserted;
import org.jspecify.annotations.Nullable;

/** One model, judged from nothing: it keeps no truth value from an earlier one, and leaves none for a later one. */
public final class Solution {
    private final Evaluation evaluation;

    /** Verifies the claims, and what {@code inexact} says. The assignment has the model's values. */
    public Solution(Model model, Assignment assignment, Definitions definitions, Lemmas lemmas, Parts parts) {
        Inexact written = model.inexact();
        Approximation approximation = written == null
                ? null
                : ((Approximation.Source) parts.owner(written)).approximate(written, definitions, assignment);
        ClaimRule claims = new ClaimRule(definitions, lemmas, parts);
        evaluation = new Evaluation(definitions.formulas(), assignment, claims, approximation);
        claims.verify(model.claims(), evaluation);
        if (approximation != null) {
            approximation.reached().forEach(evaluation::truth);
        }
    }

    /** Requires this assertion and all below it to be true. */
    public void satisfies(@Nullable Asserted top) {
        for (Asserted each = top; each != null; each = each.below) {
            evaluation.require(each);
        }
    }

    /** 1 for true, -1 for false, and 0 for unknown. A variable is true if it has a value, which must then fit it. */
    public int truth(int literal) {
        return evaluation.truth(literal);
    }
}
