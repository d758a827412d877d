package org.calcert.solver.search.engine;

import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.core.formula.IntStack;
import org.calcert.solver.search.engine.Dependencies.Node;
import org.calcert.solver.work.Work;

/**
 * Facts that share no variable or Bool constant with the others, and so can be solved alone.
 *
 * @param facts oldest first
 * @param leaves all the variables and Bool constants that they reach
 * @param weight the number of formulas and variables that they reach
 */
record Part(List<Fact> facts, List<Node> leaves, long weight, boolean isLinear) {
    int[] variables() {
        IntStack variables = new IntStack();
        for (Node leaf : leaves) {
            if (leaf.formula == null && leaf.variable >= 0) {
                variables.add(leaf.variable);
            }
        }
        return variables.toArray();
    }

    /** The parts of the given roots, as one. */
    static Part of(List<Fact> roots) {
        List<Fact> facts = new ArrayList<>();
        long weight = 0;
        boolean linear = true;
        for (Fact root : roots) {
            weight += root.weight;
            linear &= root.nonlinear == 0;
            Fact fact = root;
            do {
                facts.add(fact);
                fact = fact.next;
            } while (fact != root);
        }
        Work.spend(10L * facts.size());
        facts.sort(Fact.OLDEST_FIRST);
        List<Node> leaves = new ArrayList<>();
        for (Fact fact : facts) {
            for (int i = 0; i < fact.leaves.size(); i++) {
                leaves.add(fact.leaves.get(i));
            }
        }
        return new Part(facts, leaves, weight, linear);
    }
}
