package org.calcert.solver.derive.eliminate;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.derive.condition.Connectives;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.derive.simplify.InContext;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** The ways to take one real variable out of a conjunction by its structure, and what each costs. */
final class VariableElimination {
    /**
     * @param cases formulas of which one holds for some value of the variable just if the conjunction does. Each lacks
     *     the variable, or has it in fewer equations or in lower degrees.
     */
    record Way(long cost, Supplier<List<Literal>> cases) {}

    /** What a way costs beyond any of the kind before it. */
    private static final long RANK = 1L << 32;

    private final Workspace space;
    private final Connectives connectives;
    private final InContext rules;
    private final int variable;
    private final List<Literal> own = new ArrayList<>();
    private final List<Literal> others = new ArrayList<>();
    /** The constraints on the variable, each negated as often as the formula negates it. */
    private final Set<Literal> constraints = new LinkedHashSet<>();

    private VariableElimination(Workspace space, InContext rules, int variable, List<Literal> conjuncts) {
        this.space = space;
        this.connectives = space.connectives();
        this.rules = rules;
        this.variable = variable;
        conjuncts.forEach(conjunct -> (has(conjunct) ? own : others).add(conjunct));
        Set<Literal> seen = new HashSet<>();
        Deque<Literal> open = new ArrayDeque<>(own);
        while (!open.isEmpty()) {
            Work.spend(10);
            Literal next = open.poll();
            if (has(next) && seen.add(next)) {
                Arrays.stream(next.formula().args()).forEach(arg -> open.add(next.isNegated() ? arg.not() : arg));
                if (next.isConstraint()) {
                    constraints.add(next);
                }
            }
        }
    }

    /** The cheapest way; null if the variable's degree is too high for all. */
    static @Nullable Way of(Workspace space, InContext rules, int variable, List<Literal> conjuncts) {
        return new VariableElimination(space, rules, variable, conjuncts).cheapest();
    }

    private boolean has(Literal literal) {
        return Occurrences.contains(space.occurrences().free(literal), variable);
    }

    private int degree(Literal constraint) {
        return constraint.polynomial().degree(variable);
    }

    private Polynomial lead(Literal constraint) {
        return VirtualPoint.lead(constraint.polynomial(), variable);
    }

    private @Nullable Way cheapest() {
        long weight = constraints.stream()
                .mapToLong(each -> (long) degree(each) * each.polynomial().totalDegree())
                .sum();
        Optional<Literal> equation = own.stream()
                .filter(Literal::isEquation)
                .min(Comparator.comparingInt(this::degree)
                        .thenComparingInt(each -> lead(each).totalDegree())
                        .thenComparingInt(each -> each.polynomial().termCount()));
        int stride = stride();
        if (equation.isPresent() && degree(equation.get()) == 1) {
            int rank = lead(equation.get()).isConstant()
                    ? 0
                    : vanishes(equation.get()).isFalse() ? 1 : 3;
            return way(rank * RANK + weight, () -> solve(equation.get()));
        } else if (own.stream().allMatch(conjunct -> side(conjunct) != 0)) {
            long lower = own.stream().filter(bound -> side(bound) > 0).count();
            return way(2 * RANK + lower * (own.size() - lower), () -> List.of(pairs()));
        } else if (stride > 1) {
            return way(4 * RANK + weight, () -> List.of(shifted(stride)));
        }
        for (Literal conjunct : own) {
            if (conjunct.isEquation()
                    && space.algebra().factors(conjunct.polynomial()).size() > 1) {
                return way(4 * RANK + weight, () -> factors(conjunct));
            }
        }
        if (equation.isPresent() && degree(equation.get()) == 2) {
            return way(5 * RANK + weight, () -> solve(equation.get()));
        }
        TestSet set = TestSet.of(space, variable, constraints);
        boolean linear = constraints.stream().allMatch(each -> degree(each) == 1);
        return set == null
                ? null
                : new Way(
                        (linear ? 4 : 6) * RANK + set.size() * weight,
                        () -> besideOthers(set.cases(connectives.and(own), rules)));
    }

    private Way way(long cost, Supplier<List<Literal>> cases) {
        return new Way(
                cost,
                () -> cases.get().stream()
                        .map(each -> connectives.and(connectives.and(others), each))
                        .toList());
    }

    /** Cases that are apart keep degrees low. Linear ones stay together, so that what they share is written once. */
    private List<Literal> besideOthers(List<Literal> cases) {
        boolean linear = constraints.stream().allMatch(each -> each.polynomial().totalDegree() == 1);
        return way(0, () -> linear ? List.of(connectives.or(cases)) : cases)
                .cases
                .get();
    }

    private Literal vanishes(Literal constraint) {
        return rules.simplify(space.formulas().zero(lead(constraint)));
    }

    private Literal allBut(Literal conjunct) {
        return connectives.and(own.stream().filter(other -> other != conjunct).toList());
    }

    private List<Literal> solve(Literal equation) {
        Polynomial e = equation.polynomial();
        Literal rest = allBut(equation);
        Literal vanishes = vanishes(equation);
        List<Literal> cases = new ArrayList<>();
        Literal reduced = degree(equation) == 1
                ? rest
                : connectives.replace(
                        rest,
                        leaf -> leaf.isAtom()
                                ? space.formulas()
                                        .hasSign(VirtualPoint.remainder(leaf.polynomial(), e, variable), leaf.sign())
                                : leaf.literal());
        if (reduced != rest
                && Connectives.allConjuncts(reduced).stream().anyMatch(each -> each.isEquation() && has(each))) {
            cases.add(connectives.and(List.of(vanishes.not(), equation, reduced)));
        } else {
            cases.addAll(TestSet.roots(space, variable, e).cases(rest, rules));
        }
        cases.add(
                connectives.and(List.of(vanishes, space.formulas().zero(VirtualPoint.withoutLead(e, variable)), rest)));
        return cases;
    }

    private List<Literal> factors(Literal equation) {
        return space.algebra().factors(equation.polynomial()).stream()
                .map(factor -> connectives.and(space.formulas().zero(factor.polynomial()), allBut(equation)))
                .toList();
    }

    /** 1 for a lower bound, −1 for an upper one, and 0 for anything else. */
    private int side(Literal conjunct) {
        if (!conjunct.isConstraint() || degree(conjunct) > 1) {
            return 0;
        }
        Polynomial slope = lead(conjunct);
        return conjunct.direction()
                * (rules.simplify(space.formulas().positive(slope)).isTrue()
                        ? 1
                        : rules.simplify(space.formulas().negative(slope)).isTrue() ? -1 : 0);
    }

    /** Each lower bound lies below each upper one (Fourier and Motzkin). */
    private Literal pairs() {
        Map<Boolean, List<Literal>> lower = own.stream().collect(Collectors.partitioningBy(bound -> side(bound) > 0));
        List<Literal> pairs = new ArrayList<>();
        for (Literal low : lower.getOrDefault(true, List.of())) {
            Polynomial[] l = low.polynomial().coefficients(variable);
            for (Literal high : lower.getOrDefault(false, List.of())) {
                Polynomial[] h = high.polynomial().coefficients(variable);
                int least = low.isStrict() || high.isStrict() ? 1 : 0;
                int direction = low.direction() * high.direction();
                pairs.add(connectives.signs(
                        l[1].multiply(h[0]).subtract(h[1].multiply(l[0])), sign -> sign * direction >= least));
            }
        }
        return connectives.and(pairs);
    }

    /** The greatest common divisor of the variable's exponents. */
    private int stride() {
        BigInteger stride = BigInteger.ZERO;
        for (Literal constraint : constraints) {
            Polynomial p = constraint.polynomial();
            Work.spend(5L * p.termCount());
            for (int term = 0; term < p.termCount(); term++) {
                stride = stride.gcd(BigInteger.valueOf(p.monomial(term).degree(variable)));
            }
        }
        return stride.intValue();
    }

    /** The variable in the place of its power. */
    private Literal shifted(int stride) {
        Literal lowered = connectives.replace(connectives.and(own), leaf -> {
            if (!has(leaf.literal())) {
                return leaf.literal();
            }
            Polynomial[] all = leaf.polynomial().coefficients(variable);
            Polynomial[] kept = new Polynomial[all.length / stride + 1];
            Arrays.setAll(kept, power -> all[power * stride]);
            return space.formulas().hasSign(Polynomial.of(kept, variable), leaf.sign());
        });
        return stride % 2 == 1
                ? lowered
                : connectives.and(
                        lowered,
                        space.formulas().negative(Polynomial.variable(variable)).not());
    }
}
