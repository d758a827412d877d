package org.calcert.solver.derive.simplify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.calcert.solver.algebra.factor.Factor;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.derive.condition.Connectives;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Simplifies each part of a formula under what its neighbours say, and keeps its structure (Dolzmann and Sturm, 1997).
 * Within a conjunction the other conjuncts may be taken for true, and within a disjunction the others for false. It asks
 * no queries, and takes about one pass over the formula as it is written out.
 */
public final class InContext {
    private final Workspace space;
    private final Connectives connectives;
    private final KnownSigns known;
    private final List<Literal> assumptions = new ArrayList<>();

    public InContext(Workspace space, List<Literal> assumptions) {
        this.space = space;
        this.connectives = space.connectives();
        this.known = new KnownSigns(space);
        assume(assumptions);
    }

    private void assume(List<Literal> more) {
        assumptions.addAll(more);
        more.forEach(assumption -> Connectives.allConjuncts(assumption).forEach(known::assume));
    }

    public List<Literal> assumptions() {
        return List.copyOf(assumptions);
    }

    /** The result of a task, during which there are more assumptions. */
    public @Nullable Literal assuming(List<Literal> more, Supplier<@Nullable Literal> task) {
        int mark = known.mark();
        int count = assumptions.size();
        try {
            assume(more);
            return task.get();
        } finally {
            known.undo(mark);
            assumptions.subList(count, assumptions.size()).clear();
        }
    }

    /** A formula that is equivalent wherever the assumptions hold. Its connectives must be conjunctions. */
    public Literal simplify(Literal literal) {
        Work.spend(10);
        if (known.isAssumed(literal) || known.isAssumed(literal.not())) {
            return connectives.of(known.isAssumed(literal));
        } else if (literal.isConstraint()) {
            return constraint(literal);
        } else if (literal.formula().kind() != Formula.Kind.AND) {
            return literal;
        }
        int mark = known.mark();
        try {
            Literal conjunction =
                    conjunction(Connectives.allConjuncts(literal.formula().literal()));
            return literal.isNegated() ? conjunction.not() : conjunction;
        } finally {
            known.undo(mark);
        }
    }

    /** The simplest go first, and each may rely on those before it. A constraint that turns up late starts it anew. */
    private Literal conjunction(List<Literal> conjuncts) {
        int mark = known.mark();
        Deque<Literal> waiting = new ArrayDeque<>(conjuncts.stream()
                .sorted(Comparator.comparingLong(InContext::weight))
                .toList());
        List<Literal> kept = new ArrayList<>();
        boolean compound = false;
        boolean late = false;
        while (!waiting.isEmpty()) {
            Literal simpler = simplify(waiting.poll());
            if (simpler.isFalse()) {
                return simpler;
            }
            for (Literal part : Connectives.allConjuncts(simpler)) {
                late |= compound && !part.formula().isConnective();
                compound |= part.formula().isConnective();
                known.assume(part);
                kept.add(part);
            }
        }
        known.undo(mark);
        return late ? conjunction(kept) : connectives.and(kept);
    }

    private static long weight(Literal literal) {
        if (literal.isConstraint()) {
            return (long) literal.polynomial().totalDegree()
                    * literal.polynomial().termCount();
        }
        return (long) literal.formula().args().length << Integer.SIZE;
    }

    /** Drops the factors whose sign is known, and the exponents. A factor with one sign beside 0 is asked only if it is 0. */
    private Literal constraint(Literal given) {
        Literal constraint = rounded(given);
        if (!constraint.isConstraint()) {
            return constraint;
        }
        Polynomial p = constraint.polynomial();
        int allowed = KnownSigns.allowed(constraint);
        Literal whole = compare(p, allowed, known.signs(p));
        if (!whole.isConstraint() || p.totalDegree() == 1) {
            return whole;
        }
        allowed = KnownSigns.allowed(whole);
        boolean zeroIsAllowed = (allowed & KnownSigns.ZERO) != 0;
        List<Literal> parts = new ArrayList<>();
        Polynomial rest = Polynomial.ONE;
        int possible = KnownSigns.POSITIVE;
        for (Factor factor : space.algebra().factors(p)) {
            Polynomial f = factor.polynomial();
            int signs = known.signs(f);
            int side = KnownSigns.power(signs, factor.exponent()) & ~KnownSigns.ZERO;
            if (side == KnownSigns.POSITIVE || side == KnownSigns.NEGATIVE || side == 0) {
                Literal vanishes = compare(f, KnownSigns.ZERO, signs);
                parts.add(zeroIsAllowed ? vanishes : vanishes.not());
                allowed = side == 0 ? allowed : KnownSigns.times(allowed, side);
            } else {
                rest = rest.multiply(f);
                possible = KnownSigns.times(possible, signs);
            }
        }
        parts.add(compare(rest, allowed, rest.isConstant() ? possible : possible & known.signs(rest)));
        return zeroIsAllowed ? connectives.or(parts) : connectives.and(parts);
    }

    /** That p has an allowed sign, where it has a possible one. An equation is preferred, which can be solved. */
    private Literal compare(Polynomial p, int allowed, int possible) {
        int both = allowed & possible;
        if (both == 0 || both == possible) {
            return connectives.of(both != 0);
        }
        int signs = both == KnownSigns.ZERO ? both : allowed;
        return connectives.signs(p, sign -> (signs & KnownSigns.mask(sign)) != 0);
    }

    /** Over Int, 2x &gt; 3 is x ≥ 2. */
    private Literal rounded(Literal constraint) {
        Formulas formulas = space.formulas();
        Polynomial p = constraint.polynomial();
        if (!formulas.has(Feature.INTEGERS) || !formulas.isIntegral(p)) {
            return constraint;
        }
        Polynomial terms = p.withoutConstant();
        Rational threshold =
                Rational.of(p.constantTerm().negate(), terms.content().abs());
        int direction = constraint.direction();
        if (threshold.isInteger() || direction == 0) {
            return threshold.isInteger() ? constraint : connectives.of(constraint.isDisequation());
        }
        Rational bound = direction > 0 ? threshold.ceil() : threshold.floor();
        return connectives.signs(
                terms.primitive().subtract(Polynomial.constant(bound.numerator())), sign -> sign != -direction);
    }
}
