package org.calcert.solver.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Instantiation;
import org.calcert.solver.core.formula.IntStack;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.QuantifierLemmas;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.quantifier.Existential;
import org.calcert.solver.search.quantifier.QuantifiedProver;
import org.calcert.solver.search.sat.Entailment;
import org.jspecify.annotations.Nullable;

/**
 * Proves that solutions approach a final prospect for which no path is known. It refutes the formula that a checker builds
 * for a limit: that for some t short of the optimum, no values of the constants are a solution better than t.
 */
final class LimitProof implements Narrowing {
    private final Quest quest;
    private final Formulas formulas;
    private @Nullable QuantifiedProver prover;

    LimitProof(Quest quest) {
        this.quest = quest;
        this.formulas = quest.formulas;
    }

    @Override
    public double share() {
        return quest.hasFinalProspect() ? 1 : 0;
    }

    /** If the prover gives up, the prospect is dropped, and a later model may suggest another. */
    @Override
    public boolean advance(long budget) {
        Prospect prospect = Objects.requireNonNull(quest.prospect());
        return Narrowing.within(budget, () -> {
            Approach limit = prove(prospect);
            quest.dropProspect();
            if (limit != null) {
                quest.propose(new Prospect(prospect.level(), prospect.start(), prospect.moving(), limit));
            }
        });
    }

    private @Nullable Approach prove(Prospect prospect) {
        if (prover == null) {
            prover = new QuantifiedProver(quest.means.context(), quest.means.engineOptions());
        }
        Symbols symbols =
                new Symbols(formulas, true).add(quest.cost.numerator()).add(quest.context.toList());
        List<Integer> constants = symbols.constants();
        List<Formula> bools = List.copyOf(symbols.bools);
        int t = formulas.bound("t");

        // The constants that need not move get their values back at once, which leaves the prover a small problem.
        Map<Integer, RationalPolynomial> twins = new LinkedHashMap<>();
        Map<Integer, RationalPolynomial> fixed = new HashMap<>();
        IntStack bound = new IntStack();
        for (int constant : constants) {
            int twin = formulas.bound("y", formulas.sort(constant));
            bound.add(twin);
            twins.put(constant, variable(twin));
            Real value = prospect.start().value(constant);
            if (!prospect.moving().contains(constant)
                    && value.isRational()
                    && formulas.sort(constant).isNumeric()) {
                fixed.put(twin, RationalPolynomial.of(value.rational()));
            }
        }
        Instantiation renaming = new Instantiation(prover.occurrences(), twins);
        for (Formula bool : bools) {
            int twin = formulas.bound("y");
            bound.add(twin);
            renaming.replace(bool, formulas.positive(Polynomial.variable(twin)));
            fixed.put(twin, prospect.start().holds(bool.literal()) ? RationalPolynomial.ONE : RationalPolynomial.ZERO);
        }
        if (bound.size() == 0) {
            return null;
        }
        List<Literal> conjuncts = new ArrayList<>(quest.context.toList());
        conjuncts.add(quest.objective.better(variable(t)));
        Literal reachable = formulas.exists(
                bound.toArray(),
                formulas.and(conjuncts.stream().map(renaming::apply).toList()));
        Step refutation = refute(prover, reachable, fixed, t, prospect.level());
        return refutation == null ? null : new Approach.Limit(constants, bools, refutation);
    }

    private @Nullable Step refute(
            QuantifiedProver by,
            Literal reachable,
            Map<Integer, RationalPolynomial> fixed,
            int t,
            @Nullable Level level) {
        Step instance = QuantifierLemmas.instance(by.occurrences(), reachable.formula(), fixed);
        int[] moving = Arrays.stream(reachable.formula().boundVariables())
                .filter(twin -> !fixed.containsKey(twin))
                .toArray();
        Existential smaller = Existential.of(formulas, moving, instance.clause()[1].not());
        List<Literal> apart = new ArrayList<>();
        if (level != null) {
            apart.add(new Objective(formulas, variable(t), quest.objective.maximize())
                    .asGood(level.value())
                    .not());
        }
        List<Literal> denied = new ArrayList<>(apart);
        denied.add(smaller.literal().not());
        Step denial = by.denial(denied);
        if (denial == null) {
            return null;
        }
        apart.add(reachable.not());
        Literal body = level == null ? reachable.not() : formulas.and(apart);
        Entailment reasoning = new Entailment();
        reasoning.add(denial);
        if (!fixed.isEmpty()) {
            reasoning.add(smaller.generalize(instance));
        }
        reasoning.unfold(body.formula());
        Existential staysAway = Existential.of(formulas, new int[] {t}, body);
        Step never = staysAway.generalize(Objects.requireNonNull(reasoning.refute(List.of(body))));
        return Step.resolution(List.of(Step.input(staysAway.literal()), never));
    }

    private static RationalPolynomial variable(int index) {
        return RationalPolynomial.of(Polynomial.variable(index));
    }
}
