package org.calcert.certificate;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** Tells which version of the format the parts of a query need. */
final class Versions {
    private static final Set<Class<?>> FIRST = Set.of(
            Definition.Real.class,
            Definition.Choice.class,
            Definition.Quotient.class,
            Definition.Polynomial.class,
            Definition.Bool.class,
            Definition.True.class,
            Definition.And.class,
            Definition.Xor.class,
            Definition.Ite.class,
            Definition.Atom.class,
            Step.Input.class,
            Step.Defining.class,
            Step.Congruence.class,
            Step.Resolution.class,
            Step.Rewrite.class,
            Step.Combination.class);

    private static final Set<Class<?>> SECOND = Set.of(
            Definition.Bound.class,
            Definition.Exists.class,
            Definition.Sqrt.class,
            Definition.Algebraic.class,
            Step.Generalize.class,
            Step.Instance.class,
            Step.Reasoned.class);

    private Versions() {}

    static int needed(List<Definition> definitions, List<Step> steps, Query.Answer answer) {
        int version = needed(answer);
        for (Definition definition : definitions) {
            version = Math.max(version, needed(definition));
        }
        for (Step step : steps) {
            if (!(step instanceof Step.Cover cover)) {
                version = Math.max(version, firstWith(step));
            } else if (version == 1 && hasSecondVersionReason(cover.covering())) {
                version = 2;
            }
        }
        return version;
    }

    private static int needed(Query.Answer answer) {
        if (answer instanceof Query.Sat sat
                && sat.optima().isEmpty()
                && sat.model().inexact() == null) {
            for (Model.Claim claim : sat.model().claims()) {
                if (claim.interprets()) {
                    return 3;
                }
            }
            return sat.model().changes() || !sat.model().claims().isEmpty() ? 2 : 1;
        }
        return answer instanceof Query.Unsat || answer instanceof Query.Unknown ? 1 : 3;
    }

    private static int needed(Definition definition) {
        if (definition instanceof Definition.Bound bound && !bound.sort().equals(Sort.REAL)) {
            return 3;
        }
        return firstWith(definition);
    }

    /** A record that no earlier version lists belongs to the latest. */
    private static int firstWith(Object part) {
        return FIRST.contains(part.getClass()) ? 1 : SECOND.contains(part.getClass()) ? 2 : 3;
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
