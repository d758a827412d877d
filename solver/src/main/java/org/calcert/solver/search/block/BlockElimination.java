package org.calcert.solver.search.block;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.ClauseGraph;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Replaces each block of a problem by a disjunction over its other variables, and leaves the rest to another strategy.
 * The cases of a block are then worked out once, and not again in every branch of the search.
 */
public final class BlockElimination implements Strategy {
    /** The cases of fewer variables are soon searched as they are. */
    private static final int MIN_VARIABLES = 24;

    private static final long BUDGET_PER_CLAUSE = 50_000;
    private static final long BLOCK_BUDGET = 20_000_000;
    private static final long FIRST_CREDIT = 1_000_000;
    private static final int MAX_CASES = 600;

    private final Context context;
    private final ClauseGraph graph;
    private final Blocks blocks;
    private final int variableCount;
    private final Function<Problem, @Nullable Strategy> search;
    /** The cases of each block that was replaced, in order. */
    private final List<List<BlockCases.ProjectedCase>> replaced = new ArrayList<>();

    private @Nullable Strategy inner;
    private boolean exhausted;
    /** The work on blocks that were replaced, less that on those that were not. */
    private long credit = FIRST_CREDIT;

    /**
     * Prepares the elimination.
     *
     * @param problem as the clausifier made it, so that each clause rests on at most one assertion
     * @param search makes the strategy for the problem that is left, if there is one for it
     */
    public BlockElimination(Context context, Problem problem, Function<Problem, @Nullable Strategy> search) {
        this.context = context;
        this.graph = new ClauseGraph(problem);
        this.blocks = new Blocks(graph);
        this.variableCount = problem.variables().length;
        this.search = search;
    }

    /** Whether most variables look like multipliers of Farkas' lemma. */
    public static boolean suits(Problem problem) {
        int count = problem.variables().length;
        return count >= MIN_VARIABLES && 2 * multipliers(problem).size() > count;
    }

    /** The variables x with a unit clause x ≥ 0 or x &gt; 0. */
    static Set<Integer> multipliers(Problem problem) {
        Work.spend(3L * problem.clauses().size());
        Set<Integer> multipliers = new HashSet<>();
        for (Step unit : problem.units()) {
            Literal bound = unit.clause()[0];
            if (bound.direction() > 0 && isSign(bound)) {
                multipliers.add(bound.polynomial().variables()[0]);
            }
        }
        return multipliers;
    }

    /** Whether a constraint compares one variable with 0. */
    static boolean isSign(Literal constraint) {
        return constraint.polynomial().termCount() == 1
                && constraint.polynomial().totalDegree() == 1;
    }

    @Override
    public @Nullable Finding run(long budget) {
        long end = Work.spent() + budget;
        while (inner == null && !exhausted && Work.spent() < end) {
            LocalBlock block = credit < 0 ? null : blocks.next();
            if (block == null) {
                Problem rest = blocks.problem();
                inner = 3 * rest.variables().length > 2 * variableCount ? null : search.apply(rest);
                exhausted = inner == null;
            } else if (2 * block.localCount() <= variableCount) {
                eliminate(block);
            }
        }
        if (inner == null || Work.spent() >= end) {
            return null;
        }
        Finding finding = inner.run(end - Work.spent());
        exhausted = inner.isExhausted();
        return finding instanceof Finding.Solution solution ? extend(solution.values()) : finding;
    }

    private void eliminate(LocalBlock block) {
        long start = Work.spent();
        int limit = blocks.isMerging() ? 2 * Math.max(1, block.alternatives()) : MAX_CASES;
        long budget = Math.min(BLOCK_BUDGET, BUDGET_PER_CLAUSE * block.clauses.size());
        BlockCases cases = blocks.isMerging() && !block.isLinear()
                ? null
                : Work.within(budget, () -> BlockCases.of(context.formulas(), graph, block, limit));
        if (cases == null) {
            credit -= Work.spent() - start;
            return;
        }
        List<BlockCases.ProjectedCase> weakest = cases.weakest();
        blocks.replace(block, cases.disjunction(weakest));
        replaced.add(weakest);
        credit += Work.spent() - start;
    }

    /** Null if a value is irrational. */
    private @Nullable Finding extend(Assignment partial) {
        Map<Integer, Rational> values = new TreeMap<>();
        for (Assignment.Value value : partial.values()) {
            Rational number = value.number().exactRational();
            if (number == null) {
                exhausted = true;
                return null;
            }
            values.put(value.variable(), number);
        }
        for (int i = replaced.size() - 1; i >= 0; i--) {
            replaced.get(i).stream()
                    .filter(each -> each.literals().stream().allMatch(literal -> holds(literal, values, partial)))
                    .findFirst()
                    .orElseThrow()
                    .projection()
                    .extend(values);
        }
        Assignment whole = new Assignment();
        values.forEach(whole::add);
        partial.trueBools().forEach(bool -> whole.add(bool.literal()));
        return new Finding.Solution(whole);
    }

    private static boolean holds(Literal literal, Map<Integer, Rational> values, Assignment bools) {
        Work.spend(10);
        if (!literal.isConstraint()) {
            return bools.isTrue(literal.formula()) != literal.isNegated();
        }
        return literal.allows(literal.polynomial()
                .evaluate(variable -> values.getOrDefault(variable, Rational.ZERO))
                .signum());
    }

    @Override
    public boolean isExhausted() {
        return exhausted;
    }
}
