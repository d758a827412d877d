package org.calcert.solver.search.linearize;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.ProductLemmas;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;

/**
 * Lemmas on products that share a factor. Over Int, 0 ≤ b·x − b·y &lt; b means x = y, which no lemma on one product shows. For a
 * variable b and a form t that constraints multiply it by, these say that b·(t − k) has the sign of its factors, for a k near 0.
 */
final class SharedFactors {
    private static final int MOST_COFACTORS = 8;
    private static final int MOST_LEMMAS = 30;
    /** So there are finitely many lemmas, and tangents get their turn. */
    private static final Rational FARTHEST = Rational.of(2);

    private SharedFactors() {}

    /** Those that the values violate, for the factors of the violated constraints. */
    static List<Step> lemmas(Formulas formulas, Abstraction values, List<Literal> needed, List<Literal> violated) {
        Map<Integer, Set<Polynomial>> cofactors = new LinkedHashMap<>();
        for (List<Literal> constraints : List.of(violated, needed)) {
            for (Literal constraint : constraints) {
                Polynomial p = constraint.polynomial();
                for (int i = 0; i < p.variables().length && p.totalDegree() > 1; i++) {
                    int factor = p.variables()[i];
                    Set<Polynomial> known = constraints == violated
                            ? cofactors.computeIfAbsent(factor, key -> new LinkedHashSet<>())
                            : cofactors.get(factor);
                    Polynomial cofactor =
                            known == null || known.size() >= MOST_COFACTORS ? Polynomial.ZERO : cofactor(p, factor);
                    if (known != null && !cofactor.isZero() && formulas.isIntegral(cofactor)) {
                        known.add(cofactor.primitive());
                    }
                }
            }
        }
        List<Step> lemmas = new ArrayList<>();
        cofactors.forEach((factor, known) -> {
            List<Polynomial> forms = List.copyOf(known);
            for (int i = 0; i < forms.size() && lemmas.size() < MOST_LEMMAS; i++) {
                addLemma(formulas, values, factor, forms.get(i), lemmas);
                for (int j = 0; j < i; j++) {
                    addLemma(formulas, values, factor, forms.get(i).subtract(forms.get(j)), lemmas);
                }
            }
        });
        return lemmas;
    }

    /** What p multiplies the variable by, without a constant. */
    private static Polynomial cofactor(Polynomial p, int factor) {
        Work.spend(5L * p.termCount());
        List<Polynomial> terms = new ArrayList<>();
        for (int term = 0; term < p.termCount(); term++) {
            Monomial rest = p.monomial(term).degree() > 1 ? p.monomial(term).divide(Monomial.of(factor)) : null;
            if (rest != null) {
                terms.add(Polynomial.of(p.coefficient(term), rest));
            }
        }
        return Polynomial.sum(terms);
    }

    private static void addLemma(
            Formulas formulas, Abstraction values, int variable, Polynomial form, List<Step> lemmas) {
        Polynomial factor = Polynomial.variable(variable);
        Rational b = values.claimed(factor);
        if (form.termCount() < 2 || b.isZero()) {
            return;
        }
        // The threshold lies from the form's value up to, but not at, the one that the claimed product would have it
        // take.
        Rational value = values.claimed(form);
        Rational implied = values.claimed(form.multiply(factor)).divide(b);
        int side = Integer.signum(value.compareTo(implied));
        Rational low = side > 0 ? implied.floor().add(Rational.ONE) : value.ceil();
        Rational high = side > 0 ? value.floor() : implied.ceil().subtract(Rational.ONE);
        Rational threshold = low.signum() > 0 ? low : high.signum() < 0 ? high : Rational.ZERO;
        if (side != 0 && low.compareTo(high) <= 0 && threshold.abs().compareTo(FARTHEST) <= 0) {
            Literal beyond = formulas.hasSign(form.subtract(Polynomial.constant(threshold.numerator())), -side)
                    .not();
            lemmas.add(ProductLemmas.product(
                    formulas, formulas.hasSign(factor, -b.signum()).not(), beyond));
        }
    }
}
