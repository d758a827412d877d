package org.calcert.solver.derive.simplify;

import java.util.List;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.derive.condition.Vocabulary;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Makes a formula short, as far as a budget allows. */
public final class Shortening {
    /** About the least work that it takes to find out whether one atom is needed. */
    private static final long WORK_PER_ATOM = 10_000;

    private Shortening() {}

    /**
     * Another formula of the sandwich: learned from the conditions of this one, or else this one pruned.
     *
     * @param asTheyAre whether it may have only this one's polynomials and their factors, and so stays linear
     */
    public static Literal of(Workspace space, Literal formula, Sandwich sandwich, long budget, boolean asTheyAre) {
        return tidied(space, shortened(space, formula, sandwich, budget, asTheyAre));
    }

    /** Sample points do not tell (a mod 2) ≤ 0 from the equation that a person would write. */
    public static Literal tidied(Workspace space, Literal formula) {
        boolean whole = space.formulas().has(Feature.INTEGERS)
                && space.vocabulary(formula).isLinear();
        return whole ? Simplifier.byRules(space, formula, List.of()) : formula;
    }

    private static Literal shortened(
            Workspace space, Literal formula, Sandwich sandwich, long budget, boolean asTheyAre) {
        Size size = new Size(space.algebra());
        Literal learned = learned(space, formula, sandwich, budget / 2, asTheyAre);
        if (learned != null && size.of(learned) <= size.of(formula) + Size.NEGLIGIBLE) {
            return learned;
        }
        if (learned == null && size.of(formula) * WORK_PER_ATOM > budget) {
            return formula;
        }
        Literal pruned = pruned(space, formula, sandwich, budget / 2);
        return learned != null && size.of(learned) <= size.of(pruned) ? learned : pruned;
    }

    /** A formula in the conditions of this one that meets the specification; null if the budget runs out first. */
    public static @Nullable Literal learned(
            Workspace space, Literal formula, Specification specification, long budget, boolean asTheyAre) {
        Vocabulary words = space.vocabulary(formula);
        List<Literal> leaves = words.leaves().stream().map(Formula::literal).toList();
        return Work.within(budget, () -> {
            Learner learner =
                    new Learner(space, specification, leaves, asTheyAre ? List.of() : List.copyOf(words.variables()));
            Literal found = learner.learn();
            return asTheyAre ? found : learner.withProducts(found, budget / 4);
        });
    }

    /** The formula without the parts that it does not need to stay in the sandwich. */
    public static Literal pruned(Workspace space, Literal formula, Sandwich sandwich, long budget) {
        Pruning pruning = new Pruning(space, formula, sandwich::isRight);
        Literal pruned = Work.within(budget, pruning::run);
        return tidied(space, pruned == null ? pruning.best() : pruned);
    }
}
