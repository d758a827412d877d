package org.calcert.solver.derive.simplify;

import java.util.List;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.derive.condition.Vocabulary;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.work.Work;

/** Makes a formula short, as far as a budget allows. A linear one stays linear. */
public final class Shortening {
    private Shortening() {}

    /** An equivalent formula. */
    public static Literal of(Workspace space, Literal formula, long budget) {
        return of(space, formula, Sandwich.exactly(space, formula), budget);
    }

    /** Another formula of the sandwich: learned from the conditions of this one, or else this one pruned. */
    public static Literal of(Workspace space, Literal formula, Sandwich sandwich, long budget) {
        Vocabulary words = new Vocabulary(formula);
        List<Literal> leaves = words.leaves().stream().map(Formula::literal).toList();
        Size size = new Size(space.algebra());
        Literal learned = Work.within(budget / 2, () -> {
            Learner learner =
                    new Learner(space, sandwich, leaves, words.isLinear() ? List.of() : List.copyOf(words.variables()));
            Literal found = learner.learn();
            return words.isLinear() ? found : learner.withProducts(found, budget / 8);
        });
        if (learned != null && size.of(learned) <= size.of(formula) + 1e-6) {
            return learned;
        }
        Literal pruned = pruned(space, formula, sandwich, budget / 2);
        return learned != null && size.of(learned) <= size.of(pruned) ? learned : pruned;
    }

    /** The formula without the parts that it does not need to stay in the sandwich. */
    public static Literal pruned(Workspace space, Literal formula, Sandwich sandwich, long budget) {
        Pruning pruning = new Pruning(space, formula, sandwich::isRight);
        Literal pruned = Work.within(budget, pruning::run);
        return pruned == null ? pruning.best() : pruned;
    }
}
