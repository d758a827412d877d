package org.calcert.solver.search.bits;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Application;
import org.calcert.solver.core.formula.Auxiliary;
import org.calcert.solver.core.formula.BuiltIn;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.problem.Domains;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;

/**
 * The range that each variable is searched in. A free one gets so many bits around zero, within its bounds. One that an
 * equation or its own meaning defines gets the range of its definition, so that it does not cramp the others.
 */
final class Widths {
    /** Whole numbers from low to high. */
    record Span(BigInteger low, BigInteger high) {
        Span times(Span other) {
            List<BigInteger> ends = List.of(
                    low.multiply(other.low),
                    low.multiply(other.high),
                    high.multiply(other.low),
                    high.multiply(other.high));
            return new Span(Collections.min(ends), Collections.max(ends));
        }

        Span hull(Span other) {
            return new Span(low.min(other.low), high.max(other.high));
        }
    }

    private final Formulas formulas;
    private final Domains domains;
    private final int width;
    /** By variable, the term that an asserted equation gives it. */
    private final Map<Integer, Polynomial> definitions = new HashMap<>();

    private final Map<Integer, Span> spans = new HashMap<>();
    private boolean cramped;

    Widths(Formulas formulas, Problem problem, int width) {
        this.formulas = formulas;
        this.domains = new Domains(formulas, problem);
        this.width = width;
        for (Step unit : problem.units()) {
            if (unit.clause()[0].isEquation()) {
                define(unit.clause()[0].polynomial());
            }
        }
    }

    /** Takes the equation for the definition of the one variable whose sign differs from all other terms', if there is one. */
    private void define(Polynomial e) {
        Work.spend(10L * e.termCount());
        for (int sign = -1; sign <= 1; sign += 2) {
            int wanted = sign;
            int[] terms = IntStream.range(0, e.termCount())
                    .filter(term -> e.coefficient(term).signum() == wanted
                            && e.monomial(term).size() > 0)
                    .toArray();
            if (terms.length == 1
                    && e.monomial(terms[0]).degree() == 1
                    && e.coefficient(terms[0]).abs().equals(BigInteger.ONE)) {
                int variable = e.monomial(terms[0]).variable(0);
                definitions.putIfAbsent(
                        variable, Polynomial.variable(variable).subtract(e.scale(BigInteger.valueOf(sign))));
            }
        }
    }

    /** Whether some variable that was asked for has less room than its bounds allow. */
    boolean isCramped() {
        return cramped;
    }

    Span of(int variable) {
        Span known = spans.get(variable);
        if (known != null) {
            return known;
        }
        List<Rational> listed = domains.isListed(variable) ? domains.candidates(variable) : List.of();
        if (!listed.isEmpty()) {
            known = new Span(
                    Collections.min(listed).floor().numerator(),
                    Collections.max(listed).ceil().numerator());
            spans.put(variable, known);
            return known;
        }
        BigInteger size = BigInteger.ONE.shiftLeft(width);
        Span span = new Span(size.negate(), size.subtract(BigInteger.ONE));
        // A definition that leads back to the variable sees it as free.
        spans.put(variable, bounded(variable, span));
        List<Polynomial> terms = Stream.ofNullable(definitions.get(variable)).toList();
        if (formulas.variable(variable) instanceof Auxiliary meaning && !(meaning instanceof Application)) {
            terms = meaning.arguments().stream()
                    .map(RationalPolynomial::numerator)
                    .toList();
        }
        if (!terms.isEmpty()) {
            span = terms.stream().map(this::of).reduce(Span::hull).orElseThrow();
            span = formulas.variable(variable) instanceof BuiltIn
                    ? span.times(new Span(BigInteger.ONE.negate(), BigInteger.ONE))
                    : span;
            BigInteger largest =
                    BigInteger.ONE.shiftLeft(formulas.variable(variable).isAuxiliary() ? 64 + width : 2 * width + 2);
            span = new Span(
                    span.low.max(largest.negate()).min(largest),
                    span.high.min(largest.subtract(BigInteger.ONE)).max(largest.negate()));
        }
        span = bounded(variable, span);
        spans.put(variable, span);
        return span;
    }

    /** A span that lies outside the bounds is moved to the nearer one. */
    private Span bounded(int variable, Span span) {
        Rational lower = domains.limit(variable, -1);
        Rational upper = domains.limit(variable, 1);
        BigInteger room = BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE);
        BigInteger low =
                upper == null ? span.low : span.low.min(upper.numerator().subtract(room));
        BigInteger high =
                lower == null ? span.high : span.high.max(lower.numerator().add(room));
        low = lower == null ? low : low.max(lower.numerator());
        high = upper == null ? high : high.min(upper.numerator());
        cramped |= lower == null || upper == null || !low.equals(lower.numerator()) || !high.equals(upper.numerator());
        return new Span(low, high.max(low));
    }

    private Span of(Polynomial p) {
        BigInteger low = BigInteger.ZERO;
        BigInteger high = BigInteger.ZERO;
        for (int term = 0; term < p.termCount(); term++) {
            Span product = new Span(p.coefficient(term), p.coefficient(term));
            Monomial monomial = p.monomial(term);
            for (int i = 0; i < monomial.size(); i++) {
                for (int k = 0; k < monomial.exponent(i); k++) {
                    Work.spend(40);
                    product = product.times(of(monomial.variable(i)));
                }
            }
            low = low.add(product.low);
            high = high.add(product.high);
        }
        return new Span(low, high);
    }
}
