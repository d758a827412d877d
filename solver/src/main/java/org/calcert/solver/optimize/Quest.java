package org.calcert.solver.optimize;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Conjunction;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.proof.Deduction;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.search.inexact.InexactModel;
import org.calcert.solver.search.quantifier.QuantifiedEngine;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one objective: the best solution, a bound that none is below, and perhaps a prospect between the two.
 * Each change is complete before more work is charged, so the state is always one that can be certified.
 */
final class Quest {
    /** What all quests of a query share. */
    record Means(QuantifiedEngine engine, Context context, EngineOptions engineOptions, OptimizationOptions options) {}

    /** How a question ended. */
    enum Reply {
        FOUND,
        REFUTED,
        PAUSED,
        GAVE_UP
    }

    /** No solution is below the level, nor on it if that is excluded. */
    private record LowerBound(Level level, boolean excluded, Supplier<Step> refutation) {}

    /** The scope of what is assumed for one query. */
    private static final int QUESTION = -3;

    /** How far above an inexact cost its level is, as a part of its size. */
    private static final Rational MARGIN = Rational.of(1, 1_000_000_000);

    private static final double LARGEST = 1e100;

    final Means means;
    final Formulas formulas;
    final Objective objective;
    final RationalPolynomial cost;
    final Conjunction context;

    /** Those of the context and the cost, outside quantifiers. */
    final Symbols symbols;

    /** False with transcendental functions: then a model's cost is only enclosed, and it cannot be moved. */
    final boolean exact;

    private final int index;
    private final Set<Literal> given;
    private final QuantifierFree quantifierFree;
    private Outcome.Sat model;
    private @Nullable Level best;
    private @Nullable Patch patch;
    private @Nullable LowerBound lower;
    private @Nullable Prospect prospect;
    private boolean withinTolerance;

    Quest(Means means, int index, Objective objective, Conjunction context, Outcome.Sat start) {
        this.means = means;
        this.index = index;
        this.formulas = objective.formulas();
        this.objective = objective;
        this.cost = objective.cost();
        this.context = context;
        this.given = new HashSet<>(context.toList());
        this.model = start;
        this.quantifierFree = new QuantifierFree(formulas, means.engineOptions());
        this.symbols = new Symbols(formulas, false).add(cost.numerator());
        boolean plain = !symbols.quantified && symbols.constants().size() == symbols.variables.size();
        symbols.add(context.toList());
        this.exact = !formulas.has(Feature.TRANSCENDENTAL)
                || !new Symbols(formulas, true)
                        .add(cost.numerator())
                        .add(context.toList())
                        .has(Feature.TRANSCENDENTAL);
        // Where there are quantifiers, a model can be trusted only with the terms that its query had.
        if (exact && (plain || !symbols.quantified)) {
            offer(start);
        }
    }

    Outcome.Sat model() {
        return model;
    }

    /** What the model is known to reach. */
    @Nullable
    Level best() {
        return best;
    }

    @Nullable
    Level lower() {
        return lower == null ? null : lower.level;
    }

    @Nullable
    Prospect prospect() {
        return prospect;
    }

    /** The lowest cost that is reached or in prospect; null if there is none, or it is −∞. */
    @Nullable
    Level frontier() {
        return prospect != null ? prospect.level() : best;
    }

    /** Whether there is a prospect that nothing can beat or attain, so that all depends on its approach. */
    boolean hasFinalProspect() {
        return prospect != null
                && (prospect.level() == null || lower != null && lower.excluded && lower.level.isAt(prospect.level()));
    }

    /** The proof that the optimum is not attained, once that is known. */
    @Nullable
    Approach approach() {
        return prospect != null && hasFinalProspect() ? prospect.approach() : null;
    }

    private boolean isAttained() {
        return best != null && best.isAt(lower());
    }

    boolean isSettled() {
        return withinTolerance || isAttained() || approach() != null;
    }

    /** Whether the model has exact values, and a known cost, from which to move on. */
    boolean canMove() {
        return exact && best != null && !hasFinalProspect();
    }

    /** The patch around the model. */
    Patch patch() {
        if (patch == null) {
            patch = new Patch(
                    this, model.model(), symbols.quantified ? quantifierFree.of(context.toList()) : context.toList());
        }
        return patch;
    }

    /** Asks the engine for a solution below a level, or also on it unless strictly, and takes note of the answer. */
    Reply ask(Level level, boolean strictly, long budget) {
        Outcome outcome = check(List.of(objective.question(level, strictly)), budget);
        if (outcome instanceof Outcome.Unsat unsat) {
            raise(level, !strictly, unsat::refutation);
            return Reply.REFUTED;
        } else if (outcome instanceof Outcome.Sat sat) {
            Level reached = exact ? null : enclosed(sat);
            if (reached != null && reached.isBelow(level)) {
                take(sat, reached);
            } else if (!exact && !strictly) {
                take(sat, level);
            }
            return Reply.FOUND;
        }
        return outcome == null ? Reply.PAUSED : Reply.GAVE_UP;
    }

    /** A simple level just above an inexact solution's cost, if a checker's enclosures show that it is reached. */
    private @Nullable Level enclosed(Outcome.Sat solution) {
        InexactModel values = solution.inexact();
        // To follow a larger cost would lead to levels whose exponentials no memory holds.
        Rational high = values == null || values.range(cost).size() > LARGEST
                ? null
                : values.range(cost).highest();
        if (values == null || high == null) {
            return null;
        }
        Rational tolerance = means.options().tolerance();
        Rational margin = tolerance.isZero()
                ? high.abs().add(Rational.ONE).multiply(MARGIN)
                : tolerance.multiply(Rational.of(1, 16));
        Level level = objective.level(
                Rational.simplestBetween(high.add(margin), high.add(margin).add(margin)));
        return values.truth(objective.asGood(level.value())) > 0 ? level : null;
    }

    /** The engine's outcome for the context and some more literals, or null if it has paused. A solution is offered. */
    @Nullable
    Outcome check(List<Literal> assumed, long budget) {
        Conjunction query = context;
        for (Literal literal : assumed) {
            query = query.and(literal, QUESTION);
        }
        Outcome outcome = means.engine().check(query, budget);
        if (outcome instanceof Outcome.Sat sat && exact) {
            offer(sat);
        }
        return outcome;
    }

    /** The clause that denies what a refutation has assumed beyond the context. It must not be about quantifiers. */
    Step denial(Step refutation) {
        return Deduction.discharge(Step.resolution(List.of(refutation)), given);
    }

    /** What a refutation has assumed beyond the context. */
    List<Literal> core(Step refutation) {
        return refutation.inputs().stream()
                .filter(input -> !given.contains(input))
                .toList();
    }

    /** Keeps a solution with exact values if it is the best so far. */
    void offer(Outcome.Sat solution) {
        solution.model().settle();
        Real reached = solution.model().value(cost);
        if (best == null || reached.compareTo(best.cost()) < 0) {
            Level level = objective.level(reached);
            solution.model().reach(level.value());
            take(solution, level);
        }
    }

    private void take(Outcome.Sat solution, Level level) {
        boolean ahead = prospect != null && prospect.isBelow(level);
        model = solution;
        best = level;
        patch = null;
        prospect = ahead ? prospect : null;
        narrowed();
    }

    /** Keeps a bound if it is the highest so far. The refutation is made only for the last, and must be cheap. */
    void raise(Level level, boolean excluded, Supplier<Step> refutation) {
        if (lower == null || lower.level.isBelow(level) || excluded && lower.level.isAt(level)) {
            boolean mistaken = prospect != null && prospect.isBelow(level);
            lower = new LowerBound(level, excluded, refutation);
            prospect = mistaken ? null : prospect;
            narrowed();
        }
    }

    /** Keeps a prospect if it is the lowest so far. */
    void propose(Prospect next) {
        if ((best == null || next.isBelow(best))
                && (lower == null || !next.isBelow(lower.level))
                && (prospect == null || next.isBetterThan(prospect))) {
            prospect = next;
        }
    }

    void dropProspect() {
        prospect = null;
    }

    private void narrowed() {
        double low =
                lower == null ? Double.NEGATIVE_INFINITY : lower.level.cost().doubleValue();
        double high = best == null ? Double.POSITIVE_INFINITY : best.cost().doubleValue();
        boolean maximize = objective.maximize();
        means.options().listener().narrowed(index, maximize ? 0 - high : low, maximize ? 0 - low : high);
        Rational tolerance = means.options().tolerance();
        if (best != null && lower != null && !tolerance.isZero()) {
            Rational width = tolerance.multiply(Rational.of(1, 16));
            withinTolerance |= best.enclosure(width)[1]
                            .subtract(lower.level.enclosure(width)[0])
                            .compareTo(tolerance)
                    <= 0;
        }
    }

    Extremum extremum() {
        RationalPolynomial bound = lower == null ? null : lower.level.value();
        Step refutation = lower == null ? null : lower.refutation.get();
        Approach approach = approach();
        if (approach != null) {
            Extremum.Kind kind = bound == null ? Extremum.Kind.UNBOUNDED : Extremum.Kind.APPROACHED;
            return new Extremum(kind, model, bound, bound, refutation, approach);
        }
        Extremum.Kind gap = withinTolerance ? Extremum.Kind.WITHIN_TOLERANCE : Extremum.Kind.OPEN;
        return new Extremum(
                isAttained() ? Extremum.Kind.ATTAINED : gap,
                model,
                best == null ? null : best.value(),
                bound,
                refutation,
                null);
    }
}
