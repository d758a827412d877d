package org.calcert.solver.search.covering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Decides a conjunction of literals with quantifiers anywhere in them, by coverings that follow the formulas' nesting.
 * It is complete unless the answer hangs on a value that the logic leaves open, under a quantifier. Its runs share
 * their cells, so one that is dropped for its budget is not lost.
 */
public final class QuantifiedCovering {
    private final Traversal shared;
    private final Tier tier;
    private final List<Literal> bools = new ArrayList<>();

    /**
     * Prepares a search for values of the free variables, which count as plain ones whatever they stand for.
     *
     * @param clauses valid clauses that the values must satisfy too
     * @param order those variables, if their order is not left to the heuristics
     */
    public QuantifiedCovering(
            Context context,
            Closure closure,
            Occurrences occurrences,
            List<Literal> conjuncts,
            List<Step> clauses,
            int @Nullable [] order) {
        shared = new Traversal(
                context, closure, occurrences, new HashMap<>(), new HashMap<>(), Set.of(), new Point(), 0);
        List<Literal> all = new ArrayList<>(conjuncts);
        clauses.forEach(clause -> Collections.addAll(all, clause.clause()));
        Set<Formula> leaves = occurrences.leaves(all);
        int[] free = occurrences.withParts(
                Occurrences.union(all.stream().map(occurrences::parameters).toList()));
        tier = order != null
                ? new Tier(order, null, conjuncts, clauses, null)
                : new Tier(free, new VariableOrders(free, leaves), conjuncts, clauses, null);
        tier.isOutermost = true;
        conjuncts.forEach(conjunct -> leaves.remove(conjunct.formula()));
        for (Formula leaf : leaves) {
            if (leaf.kind() == Formula.Kind.BOOL) {
                bools.add(leaf.literal());
            }
        }
    }

    /**
     * A solution; or a refutation that rests on no input, and whose clause denies some of the conjuncts; or null if
     * that is left open.
     *
     * @param variant the number of a {@link VariableOrders.Heuristic}, or a greater one for random orders
     */
    public @Nullable Finding decide(int variant) {
        return decide(new LinkedHashSet<>(tier.conjuncts), 0, variant);
    }

    /** Bool constants are decided first, each unless a conflict is plain without it. */
    private @Nullable Finding decide(Set<Literal> assumed, int decided, int variant) {
        Work.spend(10 + 3L * assumed.size());
        TierSearch search = new TierSearch(shared.restart(assumed, variant), tier, new VariableOrder(new int[0]));
        Valuation refutation = decided < bools.size() ? search.violation(false, true) : search.refute(true);
        if (refutation != null) {
            Conflict conflict = refutation.conflict(true);
            return conflict.vague ? null : new Finding.Refutation(conflict.lemma());
        } else if (decided == bools.size()) {
            Assignment values = new Assignment();
            assumed.forEach(values::add);
            search.addWitness(values);
            return new Finding.Solution(values);
        }
        List<Step> cases = new ArrayList<>();
        Set<Literal> clause = new LinkedHashSet<>();
        for (Literal literal : List.of(bools.get(decided).not(), bools.get(decided))) {
            Set<Literal> more = new LinkedHashSet<>(assumed);
            more.add(literal);
            Finding finding = decide(more, decided + 1, variant);
            if (finding instanceof Finding.Refutation refuted
                    && List.of(refuted.step().clause()).contains(literal.not())) {
                cases.add(refuted.step());
                Collections.addAll(clause, refuted.step().clause());
                clause.remove(literal.not());
            } else if (finding != null) {
                return finding;
            }
        }
        return cases.size() < 2 ? null : new Finding.Refutation(Step.resolution(cases, clause.toArray(new Literal[0])));
    }
}
