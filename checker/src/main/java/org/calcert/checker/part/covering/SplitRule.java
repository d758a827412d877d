package org.calcert.checker.part.covering;

import org.calcert.certificate.Covering;
import org.calcert.checker.formula.Violation;

/** A literal is true or false. There is a reason for each case, and the cell owes and evaluates what both do. */
final class SplitRule {
    private SplitRule() {}

    static ClosureRule verify(Covering.BySplit split, int literal, Projection projection, CoveringRule walk) {
        int position = 1;
        try {
            ClosureRule then = walk.assuming(literal, split.then(), projection);
            position = 2;
            return then.join(walk.assuming(-literal, split.otherwise(), projection));
        } catch (Violation violation) {
            throw violation.inCell(position);
        }
    }
}
