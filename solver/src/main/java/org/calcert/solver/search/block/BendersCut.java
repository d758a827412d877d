package org.calcert.solver.search.block;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Contradiction;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;

/**
 * With the weights that refute a block at some coefficients, its constraints add up to L₀ + Σ mⱼ·Lⱼ ≥ 0, where the mⱼ are
 * multipliers and each L is linear in the coefficients. So the L cannot all be at most 0, as they are there, with one
 * below it unless the sum is strict.
 */
final class BendersCut {
    private final Formulas formulas;
    private final Set<Integer> multipliers;
    private final Contradiction lemma = new Contradiction();
    /** The weighted constraints, other than the multipliers' signs. */
    private final List<RationalPolynomial> summands = new ArrayList<>();

    /** Variables that the refutation takes to be 0, whose L does not matter. */
    private final Set<Integer> zero = new HashSet<>();
    /** A multiplier that it takes to be positive, or −1. */
    private int positive = -1;

    private boolean strict;

    private BendersCut(Formulas formulas, Set<Integer> multipliers) {
        this.formulas = formulas;
        this.multipliers = multipliers;
    }

    static Step of(Formulas formulas, WeightedSum contradiction, Set<Integer> multipliers) {
        BendersCut cut = new BendersCut(formulas, multipliers);
        int constant = contradiction.polynomial.constantTerm().signum();
        Rational sign = Rational.of(constant > 0 ? -1 : 1);
        contradiction
                .weights()
                .forEach((constraint, weight) ->
                        cut.add(constraint, weight.constantValue().multiply(sign)));
        return cut.finish(constant != 0);
    }

    private void add(Literal constraint, Rational weight) {
        int variable = constraint.polynomial().variables()[0];
        boolean isSign = BlockElimination.isSign(constraint);
        if (isSign && constraint.isEquation()) {
            zero.add(variable);
        } else if (isSign && constraint.direction() > 0 && multipliers.contains(variable)) {
            positive = constraint.isStrict() ? variable : positive;
        } else {
            lemma.add(constraint, weight);
            summands.add(RationalPolynomial.of(constraint.polynomial()).scale(weight));
            strict |= constraint.isStrict();
        }
    }

    /** Takes whether L₀ is below 0 at the coefficients. */
    private Step finish(boolean negative) {
        RationalPolynomial sum = RationalPolynomial.sum(summands);
        Rational unit = Rational.of(BigInteger.ONE, sum.denominator());
        Polynomial rest = sum.numerator();
        for (int variable : sum.numerator().variables()) {
            if (zero.contains(variable) || multipliers.contains(variable)) {
                Polynomial[] parts = rest.coefficients(variable);
                Polynomial m = Polynomial.variable(variable);
                if (zero.contains(variable)) {
                    lemma.equation(formulas.zero(m), unit.negate(), parts[1]);
                } else if (!strict && !negative && variable == positive) {
                    cancel(unit, parts[1], true, List.of(formulas.positive(m)));
                } else {
                    cancel(unit, parts[1], false, List.of(formulas.negative(m).not()));
                }
                rest = parts[0];
            }
        }
        cancel(unit, rest, !strict && negative, List.of());
        return lemma.step();
    }

    /** Adds −unit·form·factors, for a form that is negative if strictly, and otherwise not positive. */
    private void cancel(Rational unit, Polynomial form, boolean strictly, List<Literal> factors) {
        Work.spend(60 + 10L * form.termCount());
        List<Literal> all = new ArrayList<>(factors);
        if (!form.isConstant()) {
            all.add(strictly ? formulas.negative(form) : formulas.positive(form).not());
        }
        if (!form.isZero()) {
            lemma.product(unit.multiply(Rational.of(form.content())), null, all.toArray(new Literal[0]));
        }
    }
}
