package org.calcert.solver.search.combination;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Buchberger's algorithm, one pair at a time, with the sugar strategy and the criteria of Gebauer and Möller. */
final class GroebnerBasis {
    /** Two elements whose leading terms are to cancel; or an equation that is still to be taken in, twice. */
    private record CriticalPair(Consequence first, Consequence second, Monomial lcm, int sugar) {}

    private final Queue<CriticalPair> pairs = new PriorityQueue<>(
            Comparator.comparingInt(CriticalPair::sugar).thenComparing(CriticalPair::lcm, GradedSum.ORDER));
    /** No leading monomial here divides another. */
    private final List<Consequence> elements = new ArrayList<>();

    private @Nullable Consequence one;

    /** Starts from the equations among the constraints. */
    GroebnerBasis(List<Literal> constraints) {
        for (Literal constraint : constraints) {
            if (constraint.isEquation()) {
                add(Consequence.of(constraint.polynomial(), constraint, List.of()));
            }
        }
    }

    void add(Consequence equation) {
        pairs.add(new CriticalPair(equation, equation, equation.lead, equation.sugar));
    }

    /** The consequence 1 = 0, once it has turned up. */
    @Nullable
    Consequence one() {
        return one;
    }

    /** The degree up to which, exclusively, no pair is left; the greatest int if the basis is complete. */
    int degree() {
        return one != null || pairs.isEmpty()
                ? Integer.MAX_VALUE
                : pairs.element().sugar();
    }

    /** Takes the next pair. */
    void step() {
        CriticalPair pair = pairs.remove();
        GradedSum sum = new GradedSum();
        List<Consequence.Multiple> summands = new ArrayList<>();
        add(sum, summands, pair.first(), Rational.ONE, pair.lcm());
        if (pair.first() != pair.second()) {
            add(sum, summands, pair.second(), Rational.ONE.negate(), pair.lcm());
        }
        summands.addAll(reduce(sum));
        if (!sum.isZero()) {
            insert(summands.size() == 1 ? pair.first() : Consequence.of(sum, summands));
        }
    }

    /** Adds the multiple of an element that has the given leading term. */
    private static void add(
            GradedSum sum, List<Consequence.Multiple> added, Consequence element, Rational coefficient, Monomial lead) {
        Consequence.Multiple multiple = new Consequence.Multiple(
                element,
                coefficient.divide(element.leadingCoefficient),
                Objects.requireNonNull(lead.divide(element.lead)));
        sum.add(multiple.coefficient(), multiple.monomial(), element.polynomial);
        added.add(multiple);
    }

    /**
     * Turns the sum into its remainder. A monomial is always reduced by the same element, so that the remainder is
     * linear in the sum even while the basis is incomplete.
     *
     * @return the multiples that were added to it
     */
    List<Consequence.Multiple> reduce(GradedSum sum) {
        List<Consequence.Multiple> added = new ArrayList<>();
        Map.Entry<Monomial, Rational> term =
                elements.isEmpty() ? null : sum.terms().lastEntry();
        while (term != null) {
            Monomial monomial = term.getKey();
            Consequence reducer = reducer(monomial);
            if (reducer != null) {
                add(sum, added, reducer, term.getValue().negate(), monomial);
            }
            term = sum.terms().lowerEntry(monomial);
        }
        return added;
    }

    /** Whether the monomial is its own remainder. */
    boolean isStandard(Monomial monomial) {
        return reducer(monomial) == null;
    }

    private @Nullable Consequence reducer(Monomial monomial) {
        Work.spend(10 + 2L * elements.size());
        for (Consequence element : elements) {
            if (divides(element.lead, monomial)) {
                return element;
            }
        }
        return null;
    }

    private void insert(Consequence element) {
        if (element.polynomial.isConstant()) {
            one = element;
            return;
        }
        Monomial lead = element.lead;
        Work.spend(5L * pairs.size() + (40L + elements.size()) * elements.size());
        pairs.removeIf(pair -> pair.first() != pair.second()
                && divides(lead, pair.lcm())
                && !lcm(pair.first().lead, lead).equals(pair.lcm())
                && !lcm(pair.second().lead, lead).equals(pair.lcm()));
        List<CriticalPair> candidates = new ArrayList<>();
        for (Consequence other : elements) {
            Monomial lcm = lcm(other.lead, lead);
            int excess = Math.max(other.sugar - other.lead.degree(), element.sugar - lead.degree());
            candidates.add(new CriticalPair(other, element, lcm, lcm.degree() + excess));
        }
        // A pair with coprime leads reduces to 0. It comes first among its equals, so that it rules them out too.
        candidates.sort(
                Comparator.comparing(CriticalPair::lcm, GradedSum.ORDER).thenComparing(pair -> !isCoprime(pair)));
        List<CriticalPair> kept = new ArrayList<>();
        for (CriticalPair candidate : candidates) {
            if (kept.stream().noneMatch(pair -> divides(pair.lcm(), candidate.lcm()))) {
                kept.add(candidate);
            }
        }
        kept.removeIf(GroebnerBasis::isCoprime);
        pairs.addAll(kept);
        elements.removeIf(other -> divides(lead, other.lead));
        elements.add(element);
    }

    private static boolean isCoprime(CriticalPair pair) {
        return pair.lcm().degree()
                == pair.first().lead.degree() + pair.second().lead.degree();
    }

    private static boolean divides(Monomial divisor, Monomial monomial) {
        for (int i = 0; i < divisor.size(); i++) {
            if (monomial.degree(divisor.variable(i)) < divisor.exponent(i)) {
                return false;
            }
        }
        return true;
    }

    private static Monomial lcm(Monomial a, Monomial b) {
        Monomial lcm = a;
        for (int i = 0; i < b.size(); i++) {
            lcm = lcm.multiply(Monomial.of(b.variable(i), Math.max(0, b.exponent(i) - a.degree(b.variable(i)))));
        }
        return lcm;
    }
}
