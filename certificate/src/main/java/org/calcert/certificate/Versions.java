package org.calcert.certificate;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Tells which version of the format the parts of a query need. */
final class Versions {
    private Versions() {}

    static int needed(List<Definition> definitions, List<Step> steps, Query.Answer answer) {
        boolean second = answer instanceof Query.Sat sat
                && (sat.model().changes() || !sat.model().claims().isEmpty());
        for (Definition definition : definitions) {
            second |= definition instanceof Definition.Bound
                    || definition instanceof Definition.Exists
                    || definition instanceof Definition.Sqrt
                    || definition instanceof Definition.Algebraic;
        }
        for (Step step : steps) {
            second = second
                    || step instanceof Step.Generalize
                    || step instanceof Step.Instance
                    || step instanceof Step.Reasoned
                    || (step instanceof Step.Cover cover && hasSecondVersionReason(cover.covering()));
        }
        return second ? 2 : 1;
    }

    private static boolean hasSecondVersionReason(Covering outermost) {
        Deque<Covering> open = new ArrayDeque<>(List.of(outermost));
        while (!open.isEmpty()) {
            for (Covering.Cell cell : open.pop().cells()) {
                Covering.Reason reason = cell.reason();
                if (reason instanceof Covering.ByCovering inner) {
                    open.push(inner.covering());
                } else if (!(reason instanceof Covering.ByClause || reason instanceof Covering.ByConstraint)) {
                    return true;
                }
            }
        }
        return false;
    }
}
