package org.calcert.solver.search.covering;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Finds a direction for the slack rule. It moves only variables that occur linearly, and takes them greedily: one that
 * helps all remaining constraints that have it settles those. A linear program would find more, but seldom.
 */
final class Slack {
    private Slack() {}

    /** A direction above the level along which every inequality gains at a constant rate, or null. */
    static @Nullable Map<Integer, Rational> direction(List<Literal> weak, VariableOrder order, int level) {
        List<Map<Integer, Rational>> rates = new ArrayList<>();
        Set<Integer> nonlinear = new HashSet<>();
        for (Literal constraint : weak) {
            Polynomial p = constraint.polynomial();
            Work.spend(10L * p.termCount());
            Map<Integer, Rational> rate = new TreeMap<>();
            for (int term = 0; term < p.termCount(); term++) {
                Monomial monomial = p.monomial(term);
                for (int i = 0; i < monomial.size(); i++) {
                    if (monomial.degree() > 1) {
                        nonlinear.add(monomial.variable(i));
                    } else if (order.level(monomial.variable(i)) > level) {
                        Rational slope = Rational.of(p.coefficient(term));
                        rate.put(monomial.variable(i), constraint.direction() > 0 ? slope : slope.negate());
                    }
                }
            }
            rates.add(rate);
        }
        for (Map<Integer, Rational> rate : rates) {
            rate.keySet().removeAll(nonlinear);
            if (rate.isEmpty()) {
                return null;
            }
        }
        return solve(rates);
    }

    private static @Nullable Map<Integer, Rational> solve(List<Map<Integer, Rational>> rates) {
        Map<Integer, Integer> signs = new TreeMap<>();
        for (Map<Integer, Rational> rate : rates) {
            Work.spend(8L * rate.size());
            for (Map.Entry<Integer, Rational> entry : rate.entrySet()) {
                int sign = entry.getValue().signum();
                signs.put(entry.getKey(), signs.getOrDefault(entry.getKey(), sign) == sign ? sign : 0);
            }
        }
        for (Map.Entry<Integer, Integer> entry : signs.entrySet()) {
            if (entry.getValue() != 0) {
                return move(entry.getKey(), entry.getValue(), rates);
            }
        }
        return rates.isEmpty() ? new TreeMap<>() : null;
    }

    /** Solves the constraints without the variable first, then moves it far enough to outweigh that in the others. */
    private static @Nullable Map<Integer, Rational> move(int variable, int sign, List<Map<Integer, Rational>> rates) {
        List<Map<Integer, Rational>> others = new ArrayList<>(rates);
        others.removeIf(rate -> rate.containsKey(variable));
        Map<Integer, Rational> direction = solve(others);
        if (direction != null) {
            Rational step = Rational.ONE;
            for (Map<Integer, Rational> rate : rates) {
                Rational own = rate.get(variable);
                if (own != null) {
                    Rational loss = Rational.ZERO;
                    for (Map.Entry<Integer, Rational> entry : rate.entrySet()) {
                        loss = loss.subtract(
                                entry.getValue().multiply(direction.getOrDefault(entry.getKey(), Rational.ZERO)));
                    }
                    Rational enough = loss.divide(own.abs()).floor().add(Rational.ONE);
                    step = enough.compareTo(step) > 0 ? enough : step;
                }
            }
            direction.put(variable, sign > 0 ? step : step.negate());
        }
        return direction;
    }
}
