package org.calcert.solver.search.quantifier;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Application;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.search.engine.Engine;
import org.calcert.solver.search.matching.Scene;
import org.calcert.solver.search.portfolio.Portfolio;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Hands the constraints of a scene to the complete searches, where the linear abstraction's values violate one. The early
 * generations go first and alone, since most later instances only make the problem harder. Unless the caller needs a
 * solution, it takes about as much work as all else.
 */
final class ArithmeticCheck {
    /** The generations past this one go all together. */
    private static final int LAST_APART = 3;

    private final QuantifierSearch search;
    private final Predicate<Literal> isArithmetic;
    private final Engine engine;
    private long budget = 3 * Portfolio.FIRST_BUDGET;
    /** The mark of {@link Work#spent} until which the others have their turn. */
    private long idleUntil;

    /** The predicate picks the universals that the search for arithmetic with quantifiers can decide. */
    ArithmeticCheck(QuantifierSearch search, Predicate<Literal> isArithmetic) {
        this.search = search;
        this.isArithmetic = isArithmetic;
        this.engine = search.assistant;
    }

    /**
     * A valid clause against the scene, or else null if the budget ran out, which is then doubled.
     *
     * @param solving whether a solution is wanted too; if not, null also means that nothing was refuted
     */
    @Nullable
    Decision check(Scene scene, IntFunction<Rational> values, boolean solving) {
        long start = Work.spent();
        if (!solving && start < idleUntil) {
            return null;
        }
        List<List<Literal>> queries = queries(scene, values, solving);
        Decision best = null;
        boolean unfinished = false;
        for (int i = 0; i < queries.size(); i++) {
            List<Literal> query = queries.get(i);
            Decision decision = Work.within(budget + 500L * query.size(), () -> search.decide(query, Set.of(), engine));
            if (decision instanceof Decision.Refuted) {
                return decision;
            }
            unfinished |= decision == null;
            // The last two may differ by the universals, for which a candidate's counterexamples can stand in.
            boolean complete = solving
                    && query.stream().filter(literal -> !isQuantified(literal)).count()
                            == scene.leaves().keySet().stream()
                                    .filter(literal -> !isQuantified(literal))
                                    .count();
            best = complete && (decision instanceof Decision.Satisfied || best == null) ? decision : best;
        }
        budget = unfinished ? Math.min(2 * budget, Long.MAX_VALUE / 4) : budget;
        idleUntil = 2 * Work.spent() - start;
        return best;
    }

    private static boolean isQuantified(Literal literal) {
        return literal.formula().kind() == Formula.Kind.EXISTS;
    }

    private List<List<Literal>> queries(Scene scene, IntFunction<Rational> values, boolean solving) {
        List<List<Literal>> queries = new ArrayList<>();
        List<Literal> ground = new ArrayList<>();
        List<Literal> universals = new ArrayList<>();
        boolean violated = scene.variables().keySet().stream()
                .map(search.context.formulas()::variable)
                .anyMatch(meaning -> !meaning.isLinear() && !(meaning instanceof Application));
        int generation = 0;
        for (Map.Entry<Literal, Integer> entry : scene.leaves().entrySet()) {
            Literal leaf = entry.getKey();
            Work.spend(10);
            if (isQuantified(leaf)) {
                if (leaf.isNegated() && isArithmetic.test(leaf)) {
                    universals.add(leaf);
                }
                continue;
            }
            if (entry.getValue() > generation && generation <= LAST_APART && violated && !ground.isEmpty()) {
                queries.add(List.copyOf(ground));
            }
            generation = entry.getValue();
            ground.add(leaf);
            violated |= leaf.isConstraint()
                    && leaf.polynomial().totalDegree() > 1
                    && !leaf.allows(leaf.polynomial().evaluate(values).signum());
        }
        if (violated || solving) {
            queries.add(ground);
        }
        if (solving && !universals.isEmpty()) {
            queries.add(Stream.concat(ground.stream(), universals.stream()).toList());
        }
        return queries;
    }
}
