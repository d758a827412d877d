package org.calcert.solver.search.congruence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;

/**
 * Turns an {@link Explanation} into steps, once a certificate needs them: a rewrite for each chain, a congruence for each
 * pair of applications, and a resolution of them all. Lemmas have most of these in common, so each is made only once.
 */
final class EqualityProofs {
    private final Formulas formulas;
    private final Map<Long, Step> congruences = new HashMap<>();
    private final Map<Set<Literal>, Step> rewrites = new HashMap<>();

    EqualityProofs(Formulas formulas) {
        this.formulas = formulas;
    }

    /**
     * The rule for the clause that denies the chains' equations, and has the conclusion of the first.
     *
     * @param chains the first, and one for each pair of different arguments of congruent nodes in any of them
     * @param ofPredicates whether the conclusion is not that the ends are equal, but that the last is true if the first is
     */
    synchronized Rule prove(Chain[] chains, boolean ofPredicates) {
        Map<Long, Chain> byEnds = new HashMap<>();
        for (int i = 1; i < chains.length; i++) {
            byEnds.put(ENode.key(chains[i].first(), chains[i].last()), chains[i]);
        }
        Set<Step> hints = new LinkedHashSet<>();
        Set<Chain> entered = new HashSet<>();
        Deque<Chain> open = new ArrayDeque<>(List.of(chains[0]));
        while (!open.isEmpty()) {
            Chain chain = open.element();
            if (entered.add(chain)) {
                forArguments(chain, byEnds).stream()
                        .filter(needed -> !entered.contains(needed))
                        .forEach(open::push);
            } else {
                addSteps(open.pop(), ofPredicates && open.isEmpty(), hints);
            }
        }
        Step[] steps = hints.toArray(new Step[0]);
        return steps.length == 1 ? steps[0].rule() : new Rule.Resolution(steps);
    }

    private static List<Chain> forArguments(Chain chain, Map<Long, Chain> byEnds) {
        List<Chain> needed = new ArrayList<>();
        for (int i = 0; i < chain.links().length; i++) {
            ENode[] left = chain.nodes()[i].args;
            ENode[] right = chain.nodes()[i + 1].args;
            for (int k = 0; chain.links()[i] == null && k < left.length; k++) {
                if (left[k] != right[k]) {
                    needed.add(Objects.requireNonNull(byEnds.get(ENode.key(left[k], right[k]))));
                }
            }
        }
        return needed;
    }

    private void addSteps(Chain chain, boolean ofPredicates, Set<Step> hints) {
        List<Literal> equations = new ArrayList<>();
        for (int i = 0; i < chain.links().length; i++) {
            Literal equation = chain.links()[i];
            if (equation == null) {
                Step congruence = congruence(chain.nodes()[i], chain.nodes()[i + 1]);
                hints.add(congruence);
                equation = congruence.clause()[congruence.clause().length - 1];
            }
            equations.add(equation);
        }
        if (ofPredicates || equations.size() > 1) {
            hints.add(rewrite(chain, equations, ofPredicates));
        }
    }

    private Step congruence(ENode a, ENode b) {
        int first = a.term.asVariable();
        int second = b.term.asVariable();
        return congruences.computeIfAbsent(ENode.key(a, b), key -> Step.congruence(formulas, first, second));
    }

    /** The differences of neighbours add up to that of the ends. */
    private Step rewrite(Chain chain, List<Literal> equations, boolean ofPredicates) {
        RationalPolynomial difference = chain.last().term.subtract(chain.first().term);
        Polynomial from = ofPredicates ? chain.first().term.numerator() : Polynomial.ZERO;
        // An atom's own polynomial needs no further definition.
        Polynomial to = ofPredicates
                ? chain.last().term.numerator()
                : difference.isConstant()
                        ? Polynomial.ONE
                        : difference.numerator().primitive();
        int sign = ofPredicates ? 1 : 0;
        Set<Literal> clause = new LinkedHashSet<>();
        clause.add(formulas.hasSign(from, sign).not());
        clause.add(formulas.hasSign(to, sign));
        equations.forEach(equation -> clause.add(equation.not()));
        return rewrites.computeIfAbsent(clause, key -> {
            Rational scale = ofPredicates ? Rational.ONE : ratio(difference, to).inverse();
            List<Rule.Equation> sum = new ArrayList<>();
            for (int i = 0; i < equations.size(); i++) {
                RationalPolynomial gap = chain.nodes()[i + 1].term.subtract(chain.nodes()[i].term);
                Rational weight = ratio(gap, equations.get(i).polynomial()).multiply(scale);
                sum.add(new Rule.Equation(equations.get(i), weight, Polynomial.ONE));
            }
            return new Step(new Rule.Rewrite(sign, from, to, Rational.ONE, sum), clause.toArray(new Literal[0]));
        });
    }

    private static Rational ratio(RationalPolynomial multiple, Polynomial p) {
        return Rational.of(
                multiple.numerator().coefficient(0), multiple.denominator().multiply(p.coefficient(0)));
    }
}
