package org.calcert.solver.search.covering;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;

/**
 * What the nested searches of one run through a quantified formula share.
 *
 * @param definitions the steps of the defining clauses that were needed, so that each is written once
 * @param supports for an atom or quantifier, its parameters and all that the auxiliary ones among them are made of
 * @param assumed the conjuncts, and the literals of the Bool constants that have values
 * @param variant which order each tier gives its variables
 */
record Traversal(
        Context context,
        Closure closure,
        Occurrences occurrences,
        Map<List<Literal>, Step> definitions,
        Map<Formula, int[]> supports,
        Set<Literal> assumed,
        Point point,
        int variant) {

    /** A run from the empty point. */
    Traversal restart(Set<Literal> literals, int order) {
        return new Traversal(context, closure, occurrences, definitions, supports, literals, new Point(), order);
    }

    Algebra algebra() {
        return context.algebra();
    }

    Step definition(Rule rule, List<Literal> clause) {
        Work.spend(10 + 2L * clause.size());
        return definitions.computeIfAbsent(clause, key -> new Step(rule, key.toArray(new Literal[0])));
    }

    int[] support(Formula formula) {
        int[] support = supports.get(formula);
        if (support == null) {
            support = occurrences.withParts(occurrences.parameters(formula.literal()));
            supports.put(formula, support);
        }
        return support;
    }
}
