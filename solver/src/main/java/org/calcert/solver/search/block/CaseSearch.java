package org.calcert.solver.search.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.core.proof.SignLemmas;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.cdclt.Driver;
import org.calcert.solver.search.sat.Sat;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Decides a linear problem that consists of a few long disjunctions of conjunctions. Denying a case or a constraint says
 * next to nothing there, so this search only ever chooses cases. It takes them from the disjunction that has the fewest
 * left in proportion to its part in recent failures (dom/wdeg, after Boussemart et al.).
 */
public final class CaseSearch implements Strategy {
    /** A clause that needs a true case once its guard, if it has one, is false. */
    private static final class Alternatives {
        final @Nullable Literal guard;
        final Literal[] cases;
        /** For each case, and last for all together, how much it took part in failures. */
        final double[] weights;

        Alternatives(@Nullable Literal guard, Literal[] cases) {
            this.guard = guard;
            this.cases = cases;
            this.weights = new double[cases.length + 1];
            weights[cases.length] = 1;
        }
    }

    private record ChosenCase(Alternatives among, int index) {
        Literal literal() {
            return among.cases[index];
        }
    }

    /** Each failure counts this much more than the one before. */
    private static final double GROWTH = 1.02;

    private static final double LARGEST_WEIGHT = 1e100;
    private static final int FIRST_RESTART = 50;

    private final Problem problem;
    private final Driver driver;
    private final Sat sat;
    private final List<Alternatives> disjunctions = new ArrayList<>();
    /** The solver's assumptions. */
    private final List<ChosenCase> path = new ArrayList<>();

    private final Joins joins;
    private double increment = 1;
    private long failures;
    private long nextRestart = FIRST_RESTART;

    /** For a linear problem. */
    public CaseSearch(Context context, Problem problem) {
        this.problem = problem;
        this.driver = Driver.of(context, problem);
        this.sat = driver.sat();
        this.joins = new Joins(context, problem, driver);
        for (Problem.Clause clause : problem.clauses()) {
            file(clause.step(), clause.guard());
            for (Literal literal : clause.literals()) {
                if (literal.isDisequation()) {
                    Step sides = SignLemmas.someSign(context.formulas(), literal.polynomial());
                    driver.add(sides);
                    file(sides, literal.not());
                }
            }
        }
    }

    private void file(Step clause, @Nullable Literal guard) {
        Literal[] cases = Arrays.stream(clause.clause())
                .filter(literal -> literal != guard)
                .toArray(Literal[]::new);
        if (cases.length > 1) {
            disjunctions.add(new Alternatives(guard, cases));
        }
    }

    @Override
    public @Nullable Finding run(long budget) {
        long end = Work.spent() + budget;
        while (Work.spent() < end) {
            if (joins.step()) {
                continue;
            }
            Sat.Result result = driver.propagate(Long.MAX_VALUE);
            if (result == Sat.Result.CONSISTENT) {
                if (choose()) {
                    continue;
                }
                result = driver.hasFinalChecks() ? driver.solve(end) : result;
            }
            if (result == Sat.Result.FAILED) {
                if (sat.failure().clause().length == 0) {
                    return new Finding.Refutation(sat.failure());
                }
                retreat(sat.failure().clause());
            } else if (result == Sat.Result.CONSISTENT) {
                return new Finding.Solution(driver.solution(problem.variables()));
            }
        }
        return null;
    }

    /** Takes back the last of the choices that a failure blames, or now and then all. */
    private void retreat(Literal[] blamed) {
        Work.spend(10L + (long) path.size() * blamed.length);
        List<Literal> denied = Arrays.asList(blamed);
        int last = 0;
        for (int i = 0; i < path.size(); i++) {
            ChosenCase choice = path.get(i);
            if (denied.contains(choice.literal().not())) {
                choice.among().weights[choice.index()] += increment;
                choice.among().weights[choice.among().cases.length] += increment;
                last = i;
            }
        }
        increment *= GROWTH;
        if (increment > LARGEST_WEIGHT) {
            increment /= LARGEST_WEIGHT;
            disjunctions.forEach(each -> Arrays.setAll(each.weights, i -> each.weights[i] / LARGEST_WEIGHT));
        }
        if (++failures == nextRestart) {
            nextRestart += FIRST_RESTART + failures / 10;
            last = 0;
        }
        path.subList(last, path.size()).clear();
        sat.retractTo(last);
    }

    /** Whether a disjunction was still open. */
    private boolean choose() {
        Alternatives best = null;
        double bestScore = -1;
        for (Alternatives each : disjunctions) {
            int open = each.guard == null || sat.value(each.guard) < 0 ? openCases(each) : 0;
            if (open > 0 && each.weights[each.cases.length] / open > bestScore) {
                best = each;
                bestScore = each.weights[each.cases.length] / open;
            }
        }
        Work.spend(disjunctions.size());
        if (best == null) {
            return false;
        }
        int index = -1;
        for (int i = 0; i < best.cases.length; i++) {
            if (sat.value(best.cases[i]) == 0 && (index < 0 || best.weights[i] > best.weights[index])) {
                index = i;
            }
        }
        path.add(new ChosenCase(best, index));
        sat.assume(best.cases[index]);
        return true;
    }

    /** 0 if one is true. */
    private int openCases(Alternatives alternatives) {
        Work.spend(alternatives.cases.length);
        int open = 0;
        for (Literal literal : alternatives.cases) {
            int value = sat.value(literal);
            if (value > 0) {
                return 0;
            }
            open += value == 0 ? 1 : 0;
        }
        return open;
    }
}
