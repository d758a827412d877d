package org.calcert.solver.derive.simplify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Modulus;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.work.Work;

/**
 * What a stack of assumed literals says about the signs of polynomials, as far as that shows without a search: by a
 * bound on the same terms, by the signs of the monomials, or by those of the factors. A set of signs is a mask.
 */
final class KnownSigns {
    static final int NEGATIVE = 1;
    static final int ZERO = 2;
    static final int POSITIVE = 4;
    static final int ANY = 7;

    /** The signs that a form minus the threshold may have. */
    private record Fact(Rational threshold, int signs) {}

    private final Workspace space;
    private final Algebra algebra;
    private final Set<Integer> seen = new HashSet<>();
    /** By the primitive polynomial without a constant term. */
    private final Map<Polynomial, Deque<Fact>> facts = new HashMap<>();

    private final Set<Literal> assumed = new HashSet<>();
    private final Deque<Runnable> trail = new ArrayDeque<>();

    KnownSigns(Workspace space) {
        this.space = space;
        this.algebra = space.algebra();
    }

    static int mask(int sign) {
        return 1 << (sign + 1);
    }

    static int allowed(Literal constraint) {
        int own = mask(constraint.formula().sign());
        return constraint.isNegated() ? ANY - own : own;
    }

    /** The signs of a product. */
    static int times(int a, int b) {
        int mirrored = (b & ZERO) | (b & NEGATIVE) << 2 | (b & POSITIVE) >> 2;
        return ((a & POSITIVE) != 0 ? b : 0) | ((a & NEGATIVE) != 0 ? mirrored : 0) | (a & ZERO);
    }

    static int power(int signs, int exponent) {
        return exponent % 2 == 1 ? signs : (signs & ZERO) | (signs == ZERO ? 0 : POSITIVE);
    }

    private static int plus(int a, int b) {
        int both = a | b;
        return (both & NEGATIVE) != 0 && (both & POSITIVE) != 0 ? ANY : (both & ~ZERO) | (a & b & ZERO);
    }

    int mark() {
        return trail.size();
    }

    /** Takes back all that was assumed since the mark. */
    void undo(int mark) {
        while (trail.size() > mark) {
            trail.pop().run();
        }
    }

    void assume(Literal literal) {
        if (assumed.add(literal)) {
            trail.push(() -> assumed.remove(literal));
            if (literal.isConstraint()) {
                assume(literal.polynomial(), allowed(literal));
            }
        }
    }

    private void assume(Polynomial p, int signs) {
        note(p, signs);
        if ((signs & ZERO) == 0 && p.totalDegree() > 1) {
            algebra.factors(p).forEach(factor -> note(factor.polynomial(), ANY - ZERO));
        }
    }

    private void note(Polynomial primitive, int signs) {
        Polynomial terms = terms(primitive);
        Deque<Fact> own = facts.computeIfAbsent(terms.primitive(), unused -> new ArrayDeque<>());
        own.push(new Fact(threshold(primitive, terms), signs));
        trail.push(own::pop);
    }

    private static Polynomial terms(Polynomial p) {
        Work.spend(10L + 5L * p.termCount());
        return p.withoutConstant();
    }

    private static Rational threshold(Polynomial p, Polynomial terms) {
        return Rational.of(p.constantTerm().negate(), terms.content().abs());
    }

    boolean isAssumed(Literal literal) {
        return assumed.contains(literal);
    }

    /** The signs that a primitive polynomial may have, apart from what its factors tell. */
    int signs(Polynomial primitive) {
        for (int variable : primitive.variables()) {
            if (seen.add(variable) && space.isRounding(variable)) {
                noteRange(variable);
            }
        }
        int byTerms = ZERO;
        for (int term = 0; term < primitive.termCount() && byTerms != ANY; term++) {
            Monomial monomial = primitive.monomial(term);
            int own = mask(primitive.coefficient(term).signum());
            for (int i = 0; i < monomial.size(); i++) {
                own = times(own, power(byBounds(Polynomial.variable(monomial.variable(i))), monomial.exponent(i)));
            }
            byTerms = plus(byTerms, own);
        }
        return byTerms & byBounds(primitive);
    }

    /** What the definition of a rounding says holds for good, so it goes under all assumptions. */
    private void noteRange(int rounding) {
        List<Literal> range = new ArrayList<>();
        for (Literal[] clause : space.formulas().definingClauses(rounding)) {
            if (clause.length == 1 || clause[0].isFalse()) {
                range.add(clause[clause.length - 1]);
            }
        }
        if (space.formulas().variable(rounding) instanceof Modulus modulus) {
            range.add(space.formulas().negative(Polynomial.variable(rounding)).not());
            Rational greatest =
                    modulus.division().divisor().constantValue().abs().subtract(Rational.ONE);
            range.add(space.formulas()
                    .positive(Formulas.difference(rounding, RationalPolynomial.of(greatest)))
                    .not());
        }
        for (Literal constraint : range) {
            if (constraint.isConstraint()) {
                Polynomial terms = terms(constraint.polynomial());
                facts.computeIfAbsent(terms.primitive(), unused -> new ArrayDeque<>())
                        .addLast(new Fact(threshold(constraint.polynomial(), terms), allowed(constraint)));
            }
        }
    }

    private int byBounds(Polynomial primitive) {
        Polynomial terms = terms(primitive);
        Deque<Fact> own = facts.get(terms.primitive());
        int signs = ANY;
        if (own != null) {
            Work.spend(5L * own.size());
            Rational threshold = threshold(primitive, terms);
            for (Fact fact : own) {
                signs &= plus(fact.signs, mask(Integer.signum(fact.threshold.compareTo(threshold))));
            }
        }
        return signs;
    }
}
