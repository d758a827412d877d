package org.calcert.solver.search.linearize;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.ProductLemmas;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.linear.LinearTheory;
import org.calcert.solver.work.Work;

/** Lemmas about products that a spurious solution of the abstraction violates. */
final class Refinement {
    /** A product whose claimed value is not that of its factors. */
    private record Fault(Monomial left, Monomial right, Rational a, Rational b, Rational claimed) {}

    private static final int MAX_HALVINGS = 24;

    /** A factor with no more whole values than this is gone through one by one. */
    private static final int FEW_VALUES = 40;

    private final Formulas formulas;
    private final LinearTheory theory;
    private final Abstraction values;
    private final List<Fault> faults = new ArrayList<>();
    private final Set<Monomial> seen = new HashSet<>();

    /** Looks at the monomials of the given constraints. */
    Refinement(Formulas formulas, LinearTheory theory, Abstraction values, List<Literal> violated) {
        this.formulas = formulas;
        this.theory = theory;
        this.values = values;
        for (Literal constraint : violated) {
            Polynomial p = constraint.polynomial();
            for (int term = 0; term < p.termCount(); term++) {
                inspect(p.monomial(term));
            }
        }
    }

    private void inspect(Monomial monomial) {
        if (monomial.degree() < 2
                || !seen.add(monomial)
                || values.claimed(monomial).equals(values.actual(monomial))) {
            return;
        }
        Work.spend(60);
        Monomial left = factor(monomial);
        Monomial right = Objects.requireNonNull(monomial.divide(left));
        Fault fault = new Fault(left, right, values.claimed(left), values.claimed(right), values.claimed(monomial));
        if (!fault.a().multiply(fault.b()).equals(fault.claimed())) {
            faults.add(fault);
        }
        inspect(left);
        inspect(right);
    }

    /** The root of a square; else a variable that is fixed, or failing that, one whose cofactor is known. */
    private Monomial factor(Monomial monomial) {
        Monomial root = Monomial.ONE;
        Monomial best = Monomial.of(monomial.variable(0));
        int bestRank = -1;
        for (int i = 0; i < monomial.size(); i++) {
            Monomial variable = Monomial.of(monomial.variable(i));
            if (monomial.exponent(i) > 1) {
                root = root.multiply(Monomial.of(monomial.variable(i), monomial.exponent(i) / 2));
            }
            int rank = (theory.fixing(variable) != null ? 8 : theory.wholeValues(variable) <= FEW_VALUES ? 4 : 0)
                    + (theory.value(Objects.requireNonNull(monomial.divide(variable))) != null ? 2 : 0)
                    + monomial.exponent(i) % 2;
            best = rank > bestRank ? variable : best;
            bestRank = Math.max(rank, bestRank);
        }
        return 2 * root.degree() == monomial.degree() && bestRank < 4 ? root : best;
    }

    /** The rule of signs, and what the equations on the trail make linear. */
    List<Step> signs() {
        List<Step> lemmas = new ArrayList<>();
        for (Fault fault : faults) {
            Polynomial u = Polynomial.of(fault.left());
            Polynomial v = Polynomial.of(fault.right());
            Literal uFixed = theory.fixing(fault.left());
            Literal vFixed = theory.fixing(fault.right());
            if (uFixed != null) {
                lemmas.add(ProductLemmas.multiple(formulas, uFixed, v));
            } else if (vFixed != null) {
                lemmas.add(ProductLemmas.multiple(formulas, vFixed, u));
            } else if (theory.wholeValues(fault.left()) <= FEW_VALUES
                    && fault.a().isInteger()) {
                lemmas.add(ProductLemmas.multiple(formulas, formulas.zero(shifted(fault.left(), fault.a())), v));
            } else if (u.equals(v) && fault.claimed().signum() < 0) {
                lemmas.add(ProductLemmas.square(formulas, u));
            } else if (fault.a().isZero() || fault.b().isZero()) {
                boolean first = fault.a().isZero();
                lemmas.add(ProductLemmas.multiple(formulas, formulas.zero(first ? u : v), first ? v : u));
            } else if (fault.a().signum() * fault.b().signum()
                    != fault.claimed().signum()) {
                lemmas.add(ProductLemmas.product(
                        formulas,
                        formulas.hasSign(u, fault.a().signum()),
                        formulas.hasSign(v, fault.b().signum())));
            }
        }
        return lemmas;
    }

    /** Tangent planes, at the coarsest point of a binary grid that still cuts the claimed value off. */
    List<Step> tangents() {
        List<Step> lemmas = new ArrayList<>();
        for (Fault fault : faults) {
            Rational error = fault.a().multiply(fault.b()).subtract(fault.claimed());
            Rational step = Rational.ONE;
            for (int i = 0; i < MAX_HALVINGS; i++) {
                Work.spend(80);
                Rational a = fault.a().divide(step).floor().multiply(step);
                Rational b = fault.b().divide(step);
                b = (error.signum() > 0 ? b.floor() : b.ceil()).multiply(step);
                if (fault.a().subtract(a).multiply(fault.b().subtract(b)).abs().compareTo(error.abs()) < 0) {
                    tangent(shifted(fault.left(), a), shifted(fault.right(), b), error.signum(), lemmas);
                    break;
                }
                step = step.divide(Rational.of(2));
            }
        }
        return lemmas;
    }

    private void tangent(Polynomial u, Polynomial v, int sign, List<Step> lemmas) {
        if (sign > 0 && u.equals(v)) {
            lemmas.add(ProductLemmas.square(formulas, u));
            return;
        }
        for (int side = 1; side >= -1; side -= 2) {
            lemmas.add(ProductLemmas.product(
                    formulas,
                    formulas.hasSign(u, -side).not(),
                    formulas.hasSign(v, -side * sign).not()));
        }
    }

    private static Polynomial shifted(Monomial monomial, Rational by) {
        return Polynomial.of(by.denominator(), monomial).subtract(Polynomial.constant(by.numerator()));
    }
}
