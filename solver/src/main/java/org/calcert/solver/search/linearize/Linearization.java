package org.calcert.solver.search.linearize;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.core.proof.Deduction;
import org.calcert.solver.core.proof.SignLemmas;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.cdclt.Driver;
import org.calcert.solver.search.sat.Sat;
import org.calcert.solver.work.Statistics.Counter;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * CDCL on the linear abstraction. A solution of it that is spurious is cut off by lemmas about products; and when the
 * cheap ones run out, the constraints that it relies on go to a complete procedure, as far as that pays.
 */
public final class Linearization implements Strategy {
    private static final long LEAST_CHECK_BUDGET = 100_000;

    private final Context context;
    private final Problem problem;
    private final Function<List<Literal>, Strategy> complete;
    private final Driver driver;
    private final Sat sat;
    private final Set<Literal> split = new HashSet<>();
    /** Such a lemma may have products that were new to the simplex, so the values can violate it once more. */
    private final Set<List<Literal>> shared = new HashSet<>();

    private final List<Step> theoryLemmas = new ArrayList<>();
    /** Work done, less twice that of the complete checks that found nothing: so these get half of it. */
    private long credit;

    private boolean exhausted;
    private long checkBudget = LEAST_CHECK_BUDGET;

    /**
     * Prepares the search.
     *
     * @param lemmas consequences of the problem
     * @param complete makes a complete strategy for a conjunction
     */
    public Linearization(
            Context context, Problem problem, List<Step> lemmas, Function<List<Literal>, Strategy> complete) {
        this.context = context;
        this.problem = problem;
        this.complete = complete;
        this.driver = Driver.of(context, problem);
        this.sat = driver.sat();
        for (Step lemma : lemmas) {
            sat.add(lemma);
        }
        credit = checkBudget;
    }

    @Override
    public @Nullable Finding run(long budget) {
        long end = Work.spent() + budget;
        Finding finding = null;
        while (finding == null && !exhausted && Work.spent() < end) {
            long start = Work.spent();
            Sat.Result result = driver.solve(end);
            if (result == Sat.Result.FAILED) {
                finding = new Finding.Refutation(sat.failure());
            } else if (result == Sat.Result.CONSISTENT) {
                finding = examine(budget);
            }
            credit += Work.spent() - start;
        }
        return finding;
    }

    /** Accepts the abstraction's solution, or adds lemmas against it. */
    private @Nullable Finding examine(long budget) {
        Abstraction values = new Abstraction(driver);
        List<Literal> needed = driver.implicant(values::reallyHolds);
        List<Literal> violated = new ArrayList<>(needed);
        violated.removeIf(values::reallyHolds);
        if (violated.isEmpty()) {
            return new Finding.Solution(driver.solution(problem.variables()));
        }
        Refinement refinement = new Refinement(context.formulas(), driver.linear(), values, violated);
        List<Step> lemmas = refinement.signs();
        splitDisequations(violated, values, lemmas);
        if (context.formulas().has(Feature.INTEGERS)) {
            SharedFactors.lemmas(context.formulas(), values, needed, violated).stream()
                    .filter(lemma -> shared.add(List.of(lemma.clause())))
                    .forEach(lemmas::add);
        }
        if (lemmas.isEmpty()) {
            lemmas = refinement.tangents();
            if (lemmas.isEmpty() || credit >= checkBudget) {
                Finding finding = check(needed, budget, lemmas.isEmpty());
                if (finding instanceof Finding.Solution solution) {
                    return unlessClashing(driver.withTables(driver.withBools(solution.values())), needed);
                }
                if (finding instanceof Finding.Refutation refutation) {
                    Step lemma = Deduction.discharge(refutation.step());
                    theoryLemmas.add(lemma);
                    driver.add(lemma);
                    return null;
                }
            }
        }
        add(lemmas);
        return null;
    }

    /** The complete procedure knows of no functions. Where its values give one two results, lemmas are added instead. */
    private @Nullable Finding unlessClashing(Assignment values, List<Literal> needed) {
        boolean refined = false;
        if (context.formulas().has(Feature.FUNCTIONS)) {
            Interpretation model = new Interpretation(context.formulas(), context.algebra(), values);
            needed.forEach(model::holds);
            for (Step lemma : model.fitsDefinitions() ? Step.congruences(model) : List.<Step>of()) {
                refined |= driver.addLemma(lemma);
            }
            model.addSitesTo(values);
        }
        return refined ? null : new Finding.Solution(values);
    }

    private void splitDisequations(List<Literal> violated, Abstraction values, List<Step> lemmas) {
        for (Literal constraint : violated) {
            if (constraint.isDisequation()
                    && values.claimed(constraint.polynomial()).isZero()
                    && split.add(constraint)) {
                lemmas.add(SignLemmas.someSign(context.formulas(), constraint.polynomial()));
            }
        }
    }

    /** A lemma that rests on x = 0 only bites if x ≠ 0 has a meaning for the simplex. */
    private void add(List<Step> lemmas) {
        context.statistics().add(Counter.LEMMAS, lemmas.size());
        for (Step lemma : lemmas) {
            driver.addImplication(lemma);
            Literal first = lemma.clause().length == 2 ? lemma.clause()[0] : null;
            if (first != null && first.isDisequation() && sat.value(first) >= 0 && split.add(first)) {
                driver.add(SignLemmas.someSign(context.formulas(), first.polynomial()));
            }
        }
    }

    private @Nullable Finding check(List<Literal> conjunction, long budget, boolean lastResort) {
        long start = Work.spent();
        Finding finding = Work.within(checkBudget, () -> {
            Strategy search = complete.apply(conjunction);
            Finding found = search.run(Long.MAX_VALUE);
            exhausted = found == null && lastResort;
            return found;
        });
        if (finding == null) {
            credit -= 2 * (Work.spent() - start);
            checkBudget = Math.max(checkBudget, Math.min(2 * checkBudget, budget / 2));
        }
        return finding;
    }

    @Override
    public boolean isExhausted() {
        return exhausted;
    }

    @Override
    public List<Step> learnedClauses() {
        List<Step> learned = new ArrayList<>(theoryLemmas);
        learned.addAll(sat.learned());
        return learned;
    }
}
