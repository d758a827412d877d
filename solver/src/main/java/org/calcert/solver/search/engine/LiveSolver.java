package org.calcert.solver.search.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.calcert.solver.core.formula.Application;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Auxiliary;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.IntStack;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Clausifier;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.cdclt.Driver;
import org.calcert.solver.search.engine.Dependencies.Node;
import org.calcert.solver.search.portfolio.Selection;
import org.calcert.solver.search.sat.Sat;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The SAT solver and simplex that live from query to query. Definitions are valid, so they stay; a retractable fact is
 * an assumption, so what was learned from it stays too, and applies again if it returns. It decides linear parts, and
 * propagates in the others with each monomial as a variable.
 */
final class LiveSolver {
    /** So many variables may be dead beyond as many as are alive, before the solver is made anew. */
    private static final int DEAD_VARIABLES = 1000;

    /** A learned clause keeps all that it was derived from in memory. After so many conflicts, all start afresh. */
    private static final long LIFETIME = 400_000;

    private final Context context;
    private final FactStack facts;
    private final Driver driver;
    private final Sat sat;
    private final Set<List<Literal>> loadedLemmas = new HashSet<>();
    /** For each fact that it has taken in, the number of assumptions before it. */
    private final IntStack assumptionsBefore = new IntStack();

    /** Whether there were functions when it was made. The driver defines choices otherwise if there are none. */
    private final boolean hasFunctions;

    private int keptAssumptions;

    /** False while it works, since an exception may leave it torn, and for good once a fact that it fixed has gone. */
    private boolean usable = true;

    /** The number of its variables that were not dead when it was made. */
    private int neededVariables = -1;

    /** The search whose goals the solver has. */
    private @Nullable Strategy current;

    private LiveSolver(Context context, Clausifier clausifier, FactStack facts) {
        this.context = context;
        this.hasFunctions = context.formulas().has(Feature.FUNCTIONS);
        this.driver = Driver.goalDirected(context, clausifier);
        this.sat = driver.sat();
        this.facts = facts;
    }

    /** A solver that has all the facts: the old one if that is fit, else one with its live learned clauses. */
    static LiveSolver upToDate(@Nullable LiveSolver old, Context context, Clausifier clausifier, FactStack facts) {
        boolean sound = old != null && old.usable && old.sat.conflicts() < LIFETIME;
        if (old != null
                && sound
                && !old.isMostlyDead()
                && old.hasFunctions == context.formulas().has(Feature.FUNCTIONS)) {
            old.load();
            return old;
        }
        LiveSolver solver = new LiveSolver(context, clausifier, facts);
        solver.load();
        solver.neededVariables = solver.sat.variableCount();
        if (old != null && sound) {
            solver.usable = false;
            for (Step clause : old.sat.learned()) {
                if (solver.sat.knows(clause)) {
                    solver.sat.adopt(clause);
                }
            }
            solver.usable = true;
        }
        return solver;
    }

    private boolean isMostlyDead() {
        return sat.variableCount() > DEAD_VARIABLES + 3 * Math.max(neededVariables, facts.dependencies.formulaCount());
    }

    void retracting(Fact fact) {
        if (fact.position < assumptionsBefore.size()) {
            keptAssumptions = assumptionsBefore.pop();
            usable &= fact.standing != Fact.Standing.PERMANENT;
        }
    }

    private void load() {
        usable = false;
        sat.retractTo(keptAssumptions);
        for (int position = assumptionsBefore.size(); position < facts.size(); position++) {
            driver.expect(facts.get(position).step);
        }
        for (int position = assumptionsBefore.size(); position < facts.size(); position++) {
            Fact fact = facts.get(position);
            assumptionsBefore.add(sat.assumptionCount());
            if (fact.standing == Fact.Standing.RETRACTABLE) {
                sat.assume(fact.step.clause()[0]);
            } else if (fact.standing == Fact.Standing.PERMANENT || loadedLemmas.add(List.of(fact.step.clause()))) {
                sat.addPassive(fact.step);
            }
            driver.define(fact.step);
        }
        keptAssumptions = sat.assumptionCount();
        usable = true;
    }

    /** A refutation that takes no decision and about no more than the given work, or null. */
    @Nullable
    Step propagate(long budget) {
        usable = false;
        Step refutation = context.statistics()
                .charge(
                        Selection.SIMPLEX,
                        () -> driver.propagate(Work.spent() + budget) == Sat.Result.FAILED ? refutation() : null);
        usable = true;
        return refutation;
    }

    private Step refutation() {
        Step failure = sat.failure();
        List<Step> hints = new ArrayList<>();
        for (Literal denied : failure.clause()) {
            if (!denied.isFalse()) {
                hints.add(facts.unit(denied.not()));
            }
        }
        hints.add(failure);
        return failure.clause().length == 0 ? failure : Step.resolution(hints);
    }

    /** A search for a linear part, which may take turns with others while the facts stay as they are. */
    Strategy search(Part part) {
        return new Strategy() {
            private boolean exhausted;

            @Override
            public boolean isExhausted() {
                return exhausted;
            }

            @Override
            public @Nullable Finding run(long budget) {
                usable = false;
                if (current != this) {
                    current = this;
                    driver.setGoals(Fact.steps(part.facts()));
                }
                Sat.Result result = driver.solve(Work.spent() + Math.min(budget, Long.MAX_VALUE / 2));
                exhausted = result == Sat.Result.CONSISTENT && driver.gaveUp();
                Finding finding = null;
                if (result == Sat.Result.FAILED) {
                    finding = new Finding.Refutation(refutation());
                } else if (result == Sat.Result.CONSISTENT && !exhausted) {
                    finding = new Finding.Solution(solution(part));
                }
                usable = true;
                return finding;
            }
        };
    }

    /** An auxiliary variable that nothing needed has no fitting value in the simplex, so all that can be are left to be computed. Applications get theirs from the tables, so that the idle ones agree with the needed. */
    private Assignment solution(Part part) {
        Assignment values = new Assignment();
        Work.spend(10L * part.leaves().size());
        for (Node leaf : part.leaves()) {
            if (leaf.formula != null) {
                if (sat.value(leaf.formula.literal()) > 0) {
                    values.add(leaf.formula.literal());
                }
            } else if (!(context.formulas().variable(leaf.variable) instanceof Auxiliary auxiliary)
                    || auxiliary.isPartial() && !(auxiliary instanceof Application)) {
                values.add(leaf.variable, driver.value(leaf.variable));
            }
        }
        return driver.withTables(values);
    }
}
