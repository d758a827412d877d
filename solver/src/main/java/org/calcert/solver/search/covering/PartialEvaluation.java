package org.calcert.solver.search.covering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Covering;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates formulas at a point that is being extended by the variables of one tier. A formula has no valuation while
 * it still depends on a variable without a value. Recurses with the depth of a formula.
 */
final class PartialEvaluation {
    private static final int LEVEL_SHIFT = 44;

    /** Above the cost of any atom of its level. */
    private static final long SEARCH_COST = 1L << (LEVEL_SHIFT - 1);

    private final Traversal traversal;
    private final Tier tier;
    private final VariableOrder order;
    private final Map<Formula, Valuation> known = new HashMap<>();
    private final List<Formula> trail = new ArrayList<>();

    /** The formulas that this pass has found to have no valuation. */
    private Set<Formula> open = new HashSet<>();

    private boolean searching;
    private boolean pinned;

    /** The order has the variables of this tier and of those around it. */
    PartialEvaluation(Traversal traversal, Tier tier, VariableOrder order) {
        this.traversal = traversal;
        this.tier = tier;
        this.order = order;
    }

    /**
     * Starts a pass at the present point.
     *
     * @param search whether to decide quantifiers too, which a cheaper conflict may make needless
     */
    void begin(boolean search, boolean underSections) {
        open = new HashSet<>();
        searching = search;
        pinned = underSections;
    }

    int mark() {
        return trail.size();
    }

    void forgetSince(int mark) {
        while (trail.size() > mark) {
            known.remove(trail.remove(trail.size() - 1));
        }
    }

    /** The constraints that have been found false. */
    List<Literal> falseConstraints() {
        List<Literal> constraints = new ArrayList<>();
        for (Formula formula : trail) {
            Valuation valuation = Objects.requireNonNull(known.get(formula));
            if (valuation.direct) {
                constraints.add(valuation.refuted(formula));
            }
        }
        return constraints;
    }

    @Nullable
    Valuation of(Formula formula) {
        Work.spend(4);
        Valuation valuation = known.get(formula);
        if (valuation == null && !open.contains(formula)) {
            valuation = evaluate(formula);
            if (valuation != null) {
                known.put(formula, valuation);
                trail.add(formula);
            } else if (formula.args().length > 0) {
                open.add(formula);
            }
        }
        return valuation;
    }

    private @Nullable Valuation evaluate(Formula formula) {
        Literal[] args = formula.args();
        return switch (formula.kind()) {
            case TRUE -> constraint(formula.literal().not(), 0, false);
            case BOOL -> bool(formula.literal());
            case AND -> and(formula);
            case XOR -> {
                Valuation a = of(args[0].formula());
                Valuation b = of(args[1].formula());
                yield a == null || b == null
                        ? null
                        : connective(formula, -a.truth(args[0]) * b.truth(args[1]), List.of(args), List.of(a, b));
            }
            case ITE -> ite(formula);
            case EXISTS -> searching && isReady(formula) ? exists(formula) : null;
            case NEGATIVE, ZERO, POSITIVE -> atom(formula);
        };
    }

    private Valuation constraint(Literal refuted, long cost, boolean direct) {
        return new Valuation(
                refuted.isNegated() ? 1 : -1,
                cost,
                direct,
                unused -> new Conflict(traversal.algebra(), new Covering.FalseConstraint(refuted), List.of(refuted)));
    }

    private @Nullable Valuation bool(Literal constant) {
        Literal holding = traversal.assumed().contains(constant) ? constant : constant.not();
        if (!traversal.assumed().contains(holding)) {
            return null;
        }
        return new Valuation(holding == constant ? 1 : -1, 0, false, unused -> {
            Step either = traversal.definition(new Rule.Resolution(new Step[0]), List.of(constant, constant.not()));
            return new Conflict(traversal.algebra(), new Covering.FalseClause(either), List.of()).assuming(holding);
        });
    }

    private @Nullable Valuation and(Formula formula) {
        List<Valuation> all = new ArrayList<>();
        Valuation cheapest = null;
        Literal blamed = null;
        int truth = 1;
        for (Literal arg : formula.args()) {
            Valuation valuation = searching && cheapest != null ? null : of(arg.formula());
            if (valuation != null) {
                all.add(valuation);
                truth = Math.min(truth, valuation.truth(arg));
                if (valuation.truth(arg) < 0 && (cheapest == null || valuation.cost < cheapest.cost)) {
                    cheapest = valuation;
                    blamed = arg;
                }
            }
        }
        if (cheapest != null && blamed != null) {
            return connective(formula, -1, List.of(blamed), List.of(cheapest));
        }
        return all.size() < formula.args().length ? null : connective(formula, truth, List.of(formula.args()), all);
    }

    private @Nullable Valuation ite(Formula formula) {
        Literal[] args = formula.args();
        Valuation condition = of(args[0].formula());
        if (condition == null || condition.truth == 0) {
            return condition;
        }
        Literal branch = args[condition.truth(args[0]) > 0 ? 1 : 2];
        Valuation selected = of(branch.formula());
        return selected == null
                ? null
                : connective(formula, selected.truth(branch), List.of(args[0], branch), List.of(condition, selected));
    }

    /** The valuation that a defining clause gives a connective, from those of some of its arguments. */
    private Valuation connective(Formula formula, int truth, List<Literal> args, List<Valuation> valuations) {
        long cost = 0;
        for (Valuation valuation : valuations) {
            cost = Math.max(cost, valuation.cost);
        }
        return new Valuation(truth, cost + args.size(), false, underSections -> {
            List<Literal> clause = new ArrayList<>();
            for (int i = 0; i < args.size(); i++) {
                clause.add(valuations.get(i).refuted(args.get(i).formula()));
            }
            clause.add(truth > 0 ? formula.literal() : formula.literal().not());
            return cite(traversal.definition(new Rule.Connective(formula), clause), valuations, underSections);
        });
    }

    /** The conflict of a clause whose first literals are false by these valuations, and whose others are denied. */
    Conflict cite(Step step, List<Valuation> valuations, boolean underSections) {
        List<Literal> evaluated = new ArrayList<>();
        for (int i = 0; i < valuations.size(); i++) {
            if (valuations.get(i).direct) {
                evaluated.add(step.clause()[i]);
            }
        }
        Conflict conflict = new Conflict(traversal.algebra(), new Covering.FalseClause(step), evaluated);
        for (int i = 0; i < valuations.size(); i++) {
            if (!valuations.get(i).direct) {
                conflict = Conflict.split(step.clause()[i], valuations.get(i).conflict(underSections), conflict);
            }
        }
        return conflict;
    }

    private @Nullable Valuation atom(Formula atom) {
        Polynomial p = atom.polynomial();
        int last = p.variables()[0];
        for (int variable : p.variables()) {
            if (traversal.point().get(variable) == null) {
                return searching && !order.contains(variable) && isReady(atom) ? overAuxiliaries(atom) : null;
            }
            last = order.level(variable) > order.level(last) ? variable : last;
        }
        boolean holds = traversal.algebra().sign(p, traversal.point()) == atom.sign();
        Literal refuted = holds ? atom.literal().not() : atom.literal();
        boolean weakLast = traversal.closure() == Closure.PREFER_CLOSED && !refuted.isStrict();
        long degree = p.variables().length == 1 ? 0 : Math.min(p.degree(last), 255);
        long cost = (weakLast ? 1L << 42 : 0)
                + (degree << 33)
                + (refuted.isEquation() ? 0 : 1L << 32)
                + ((long) Math.min(p.totalDegree(), 255) << 22)
                + p.termCount();
        return constraint(refuted, (order.level(last) + 1L << LEVEL_SHIFT) + cost, true);
    }

    /** Whether all that the formula depends on has a value, but for auxiliary variables that no tier will cover. */
    private boolean isReady(Formula formula) {
        for (int variable : traversal.support(formula)) {
            if (traversal.point().get(variable) == null && order.contains(variable)) {
                return false;
            }
        }
        return true;
    }

    private long searchCost(Formula formula) {
        int level = -1;
        for (int variable : traversal.support(formula)) {
            level = order.contains(variable) ? Math.max(level, order.level(variable)) : level;
        }
        return (level + 1L << LEVEL_SHIFT) + SEARCH_COST;
    }

    private Valuation exists(Formula formula) {
        Tier inner = tier.inner.get(formula.literal());
        if (inner == null) {
            inner = Tier.of(traversal.occurrences(), formula, order);
            tier.inner.put(formula.literal(), inner);
        }
        Formula written = Objects.requireNonNull(inner.exists);
        TierSearch search = new TierSearch(traversal, inner, order);
        Valuation refutation = search.refute(pinned);
        if (refutation == null) {
            return new Valuation(1, searchCost(formula), false, search::chooseWitness);
        }
        return new Valuation(
                refutation.truth,
                searchCost(formula),
                false,
                underSections -> refutation.conflict(underSections).opening(written));
    }

    /** An atom is true if its negation fails at all values of its auxiliary variables that fit their definitions. */
    private Valuation overAuxiliaries(Formula atom) {
        Valuation.Prover vague = null;
        for (Literal literal : List.of(atom.literal(), atom.literal().not())) {
            Tier inner = tier.inner.get(literal);
            if (inner == null) {
                inner = auxiliaries(literal);
                tier.inner.put(literal, inner);
            }
            TierSearch search = new TierSearch(traversal, inner, order);
            Valuation refutation = search.refute(pinned);
            if (refutation != null && refutation.truth < 0) {
                return new Valuation(refutation.truth(literal), searchCost(atom), false, refutation::conflict);
            }
            vague = refutation == null ? search::markOut : refutation::conflict;
        }
        return new Valuation(0, searchCost(atom), false, Objects.requireNonNull(vague));
    }

    private Tier auxiliaries(Literal literal) {
        int[] variables = Arrays.stream(traversal.support(literal.formula()))
                .filter(variable -> !order.contains(variable))
                .toArray();
        List<Step> clauses = new ArrayList<>();
        for (int variable : variables) {
            for (Literal[] clause : traversal.context().formulas().definingClauses(variable)) {
                clauses.add(traversal.definition(new Rule.Auxiliary(variable), List.of(clause)));
            }
        }
        return new Tier(variables, null, List.of(literal), clauses, null);
    }
}
