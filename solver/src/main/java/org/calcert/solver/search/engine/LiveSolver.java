package org.calcert.solver.search.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.IntStack;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Clausifier;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.core.proof.SignLemmas;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.engine.Dependencies.Node;
import org.calcert.solver.search.linear.LinearTheory;
import org.calcert.solver.search.sat.Sat;
import org.calcert.solver.work.Statistics.Counter;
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
    private final Clausifier clausifier;
    private final FactStack facts;
    private final Sat sat = new Sat();
    private final LinearTheory theory = LinearTheory.of(sat);
    private final BitSet loadedLiterals = new BitSet();
    private final BitSet loadedVariables = new BitSet();
    private final Set<List<Literal>> loadedLemmas = new HashSet<>();
    /** For each fact that it has taken in, the number of assumptions before it. */
    private final IntStack assumptionsBefore = new IntStack();

    private int keptAssumptions;

    /** False while it works, since an exception may leave it torn, and for good once a fact that it fixed has gone. */
    private boolean usable = true;

    /** The number of its variables that were not dead when it was made. */
    private int neededVariables = -1;

    /** The search whose goals the solver has. */
    private @Nullable Strategy current;

    private long reportedConflicts;
    private long reportedPivots;

    private LiveSolver(Context context, Clausifier clausifier, FactStack facts) {
        this.context = context;
        this.clausifier = clausifier;
        this.facts = facts;
    }

    /** A solver that has all the facts: the old one if that is fit, else one with its live learned clauses. */
    static LiveSolver upToDate(@Nullable LiveSolver old, Context context, Clausifier clausifier, FactStack facts) {
        boolean sound = old != null && old.usable && old.sat.conflicts() < LIFETIME;
        if (old != null && sound && !old.isMostlyDead()) {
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
            Fact fact = facts.get(position);
            assumptionsBefore.add(sat.assumptionCount());
            if (fact.standing == Fact.Standing.RETRACTABLE) {
                sat.assume(fact.step.clause()[0]);
            } else if (fact.standing == Fact.Standing.PERMANENT || loadedLemmas.add(List.of(fact.step.clause()))) {
                sat.addPassive(fact.step);
            }
            load(fact.step, null);
        }
        keptAssumptions = sat.assumptionCount();
        usable = true;
    }

    private void load(Step clause, @Nullable Literal guard) {
        for (Literal literal : clause.clause()) {
            if (literal != guard && !loadedLiterals.get(literal.index())) {
                loadedLiterals.set(literal.index());
                load(literal);
            }
        }
    }

    private void load(Literal literal) {
        List<Step> obligations;
        if (literal.isConstraint()) {
            theory.enforce(literal);
            obligations = auxiliaryDefinitions(literal);
            if (literal.isDisequation()) {
                // To split only when the values violate it costs several times the conflicts.
                Step sides = SignLemmas.someSign(context.formulas(), literal.polynomial());
                add(List.of(sides), literal.not());
                obligations.add(sides);
            }
        } else {
            obligations = clausifier.definition(literal);
            add(obligations, literal.not());
        }
        if (!obligations.isEmpty()) {
            sat.oblige(literal, obligations);
        }
    }

    private List<Step> auxiliaryDefinitions(Literal constraint) {
        List<Step> all = new ArrayList<>(0);
        for (int variable : constraint.polynomial().variables()) {
            List<Step> definition = clausifier.definition(variable);
            if (!definition.isEmpty()) {
                all.addAll(definition);
                if (!loadedVariables.get(variable)) {
                    loadedVariables.set(variable);
                    add(definition, null);
                }
            }
        }
        return all;
    }

    private void add(List<Step> clauses, @Nullable Literal guard) {
        for (Step clause : clauses) {
            sat.addPassive(clause);
            load(clause, guard);
        }
    }

    /** A refutation that takes no decision and about no more than the given work, or null. */
    @Nullable
    Step propagate(long budget) {
        usable = false;
        Step refutation = sat.propagate(Work.spent() + budget) == Sat.Result.FAILED ? refutation() : null;
        report();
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

    private void report() {
        context.statistics().add(Counter.CONFLICTS, sat.conflicts() - reportedConflicts);
        context.statistics().add(Counter.PIVOTS, theory.pivots() - reportedPivots);
        reportedConflicts = sat.conflicts();
        reportedPivots = theory.pivots();
    }

    /** A search for a linear part, which may take turns with others while the facts stay as they are. */
    Strategy search(Part part) {
        return new Strategy() {
            @Override
            public @Nullable Finding run(long budget) {
                usable = false;
                if (current != this) {
                    current = this;
                    sat.setGoals(Fact.steps(part.facts()));
                }
                Finding finding = solve(part, Work.spent() + Math.min(budget, Long.MAX_VALUE / 2));
                report();
                usable = true;
                return finding;
            }
        };
    }

    private @Nullable Finding solve(Part part, long end) {
        Sat.Result result = sat.solve(end);
        if (result != Sat.Result.CONSISTENT) {
            return result == Sat.Result.FAILED ? new Finding.Refutation(refutation()) : null;
        }
        theory.settleOn(sat.needed());
        return new Finding.Solution(solution(part));
    }

    /** An auxiliary variable that nothing needed has no fitting value in the simplex, so all are left to be computed. */
    private Assignment solution(Part part) {
        Assignment values = new Assignment();
        Work.spend(10L * part.leaves().size());
        for (Node leaf : part.leaves()) {
            if (leaf.formula != null) {
                if (sat.value(leaf.formula.literal()) > 0) {
                    values.add(leaf.formula.literal());
                }
            } else if (!context.formulas().variable(leaf.variable).isAuxiliary()) {
                Rational value = theory.value(Monomial.of(leaf.variable));
                values.add(leaf.variable, value == null ? Rational.ZERO : value);
            }
        }
        return values;
    }
}
