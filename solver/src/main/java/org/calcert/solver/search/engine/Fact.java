package org.calcert.solver.search.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.calcert.solver.core.proof.Step;
import org.jspecify.annotations.Nullable;

/** A clause that a query requires: the unit clause of a conjunct of an assertion, or a valid lemma. */
final class Fact {
    /** How long a solver can rely on a fact. */
    enum Standing {
        /** For ever: it is a lemma. */
        VALID,
        /** Most likely for good. */
        PERMANENT,
        RETRACTABLE
    }

    static final Comparator<Fact> OLDEST_FIRST = new Comparator<>() {
        @Override
        public int compare(Fact a, Fact b) {
            return Integer.compare(a.position, b.position);
        }
    };

    final Step step;
    /** Its place on the stack of facts. */
    final int position;

    final Standing standing;

    /** The nodes that no earlier fact reaches, each after its parts, and so its own last. */
    final List<Dependencies.Node> introduced = new ArrayList<>(2);

    /** Those of them that are variables or Bool constants. */
    final List<Dependencies.Node> leaves = new ArrayList<>(0);

    /** The facts of one part form a tree, and a ring. */
    @Nullable
    Fact parent;

    Fact next = this;

    /** The roots that got a parent when this fact came. */
    final List<Fact> joined = new ArrayList<>(0);

    /** In the tree under it, the number of nodes, and of those that are not linear. */
    int weight;

    int nonlinear;

    Fact(Step step, int position, Standing standing) {
        this.step = step;
        this.position = position;
        this.standing = standing;
    }

    /** The node of its clause. */
    Dependencies.Node node() {
        return introduced.get(introduced.size() - 1);
    }

    /** The fact that stands for its part. */
    Fact root() {
        Fact root = this;
        while (root.parent != null) {
            root = root.parent;
        }
        return root;
    }

    static List<Step> steps(List<Fact> facts) {
        List<Step> steps = new ArrayList<>(facts.size());
        for (Fact fact : facts) {
            steps.add(fact.step);
        }
        return steps;
    }
}
