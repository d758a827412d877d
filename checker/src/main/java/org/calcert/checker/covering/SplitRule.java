package org.calcert.checker.covering;

import org.calcert.certificate.Covering;

/** A literal is true or false. There is a reason for each case, and the cell owes and evaluates what both do. */
final class SplitRule {
    private SplitRule() {}

    static ClosureRule verify(Covering.BySplit split, int literal, Projection projection, CoveringRule walk) {
        return walk.assuming(literal, split.then(), projection)
                .join(walk.assuming(-literal, split.otherwise(), projection));
    }
}
