package org.calcert.solver.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Choice;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Raises the bound on the weight of false soft constraints: it assumes them all, pays for each core that the engine
 * finds, and goes on with weaker ones until those have a solution. Heavy ones are assumed before light ones.
 */
final class CoreRelaxation implements Narrowing {
    /** What leaving one member out of a core may take. */
    private static final long SHRINKING_BUDGET = 200_000;

    private static final int LARGE_CORE = 8;

    private final Quest quest;

    private @Nullable Penalties penalties;

    /** The least weight that is assumed; null before the first question. */
    private @Nullable Rational stratum;

    /** New soft literals wait until the others have a solution, since disjoint cores are easier to find. */
    private final Set<Literal> waiting = new HashSet<>();

    private boolean ended;

    /** Where arithmetic makes the cores, as in a knapsack, they are many and hard, and better left to the other narrowings. */
    private int pauses;

    CoreRelaxation(Quest quest) {
        this.quest = quest;
    }

    /** Whether the cost is a weighted count. A proof about quantifiers cannot be turned into a core's clause. */
    static boolean suits(Quest quest) {
        Polynomial cost = quest.cost.numerator();
        return quest.exact
                && !quest.symbols.quantified
                && cost.totalDegree() == 1
                && Arrays.stream(cost.variables())
                        .allMatch(variable -> quest.formulas.variable(variable) instanceof Choice choice
                                && choice.then().isConstant()
                                && choice.otherwise().isConstant());
    }

    @Override
    public double share() {
        return ended ? 0 : 6.0 / (1 + 5 * pauses);
    }

    @Override
    public boolean advance(long budget) {
        if (penalties == null) {
            penalties = new Penalties(quest.objective);
            announce(penalties);
            descend(penalties);
            return true;
        }
        List<Literal> assumed = new ArrayList<>();
        Work.spend(10L * penalties.weights().size());
        penalties.weights().forEach((soft, weight) -> {
            if (!waiting.contains(soft) && weight.compareTo(Objects.requireNonNull(stratum)) >= 0) {
                assumed.add(soft);
            }
        });
        Outcome outcome = quest.check(assumed, budget);
        if (outcome instanceof Outcome.Unsat unsat) {
            Step refutation = shrink(unsat.refutation());
            waiting.addAll(penalties.relax(quest.core(refutation), quest.denial(refutation)));
            announce(penalties);
        } else if (outcome instanceof Outcome.Sat && waiting.isEmpty()) {
            descend(penalties);
        } else if (outcome instanceof Outcome.Sat) {
            waiting.clear();
        } else {
            ended = outcome != null;
            pauses++;
        }
        return outcome != null;
    }

    private void announce(Penalties current) {
        quest.raise(quest.objective.level(current.paid()), false, current.refutation());
    }

    /** Takes in the heaviest literals that are not assumed yet, and all that have half their weight. */
    private void descend(Penalties current) {
        Optional<Rational> next = current.weights().values().stream()
                .filter(weight -> stratum == null || weight.compareTo(stratum) < 0)
                .max(Comparator.naturalOrder());
        ended = next.isEmpty();
        next.ifPresent(weight -> stratum = weight.multiply(Rational.of(1, 2)));
    }

    /** Each member that a core loses is one new soft literal less. It stops at the first test that is too hard. */
    private Step shrink(Step found) {
        Step refutation = found;
        for (Literal member : quest.core(found)) {
            List<Literal> rest = new ArrayList<>(quest.core(refutation));
            if (rest.size() > 2 && rest.remove(member)) {
                Outcome outcome = quest.check(rest, SHRINKING_BUDGET);
                if (outcome instanceof Outcome.Unsat unsat) {
                    refutation = unsat.refutation();
                } else if (outcome == null) {
                    pauses += rest.size() > LARGE_CORE ? 1 : 0;
                    break;
                }
            }
        }
        return refutation;
    }
}
