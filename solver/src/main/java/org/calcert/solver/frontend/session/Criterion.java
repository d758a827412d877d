package org.calcert.solver.frontend.session;

import java.util.List;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.optimize.Objective;

/** An objective with the preferences that make it: one that minimizes or maximizes, or the soft ones of a group. */
public record Criterion(List<Preference> members, Objective objective) {
    public Preference first() {
        return members.get(0);
    }

    /** Whether its values are written as Int. Numerals are Real where nothing else is Int. */
    public boolean isWhole() {
        return first().kind() == Preference.Kind.SOFT
                ? members.stream().allMatch(member -> member.weight().isInteger())
                : first().term().sort() == Sort.INT && objective.formulas().has(Feature.INTEGERS);
    }
}
