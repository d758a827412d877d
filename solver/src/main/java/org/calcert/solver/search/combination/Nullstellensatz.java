package org.calcert.solver.search.combination;

import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Contradiction;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Shows that equations have no complex solution, or none at which the strict constraints' polynomials are not 0. */
final class Nullstellensatz implements Refuter {
    private final Formulas formulas;
    private final GroebnerBasis basis;
    /** Strict constraints, each of which is refuted if its polynomial is in the ideal. */
    private final List<Literal> goals = new ArrayList<>();

    private int checkedDegree;

    private Nullstellensatz(Formulas formulas, List<Literal> constraints) {
        this.formulas = formulas;
        this.basis = new GroebnerBasis(constraints);
    }

    /** Looks for a strict constraint's polynomial among the consequences of the equations. */
    static Nullstellensatz byMembership(Formulas formulas, List<Literal> constraints) {
        Nullstellensatz search = new Nullstellensatz(formulas, constraints);
        constraints.stream().filter(Literal::isStrict).forEach(search.goals::add);
        return search;
    }

    /**
     * Gives the polynomial of each strict constraint an inverse, as Rabinowitsch did. That finds powers and products of
     * them in the ideal, as when a theorem of geometry holds for figures that are not degenerate.
     */
    static Nullstellensatz byInverses(Formulas formulas, List<Literal> constraints) {
        Nullstellensatz search = new Nullstellensatz(formulas, constraints);
        constraints.stream().filter(Literal::isStrict).forEach(search::invert);
        return search;
    }

    private void invert(Literal strict) {
        Polynomial p = strict.polynomial();
        int inverse = formulas.quotient(RationalPolynomial.ONE, RationalPolynomial.of(p));
        Literal[] definition = formulas.definingClauses(inverse).get(0);
        List<Step> lemmas = new ArrayList<>();
        if (!strict.isDisequation()) {
            lemmas.add(new Contradiction()
                    .add(strict, Rational.ONE)
                    .add(formulas.zero(p), Rational.of(-strict.direction()))
                    .step());
        }
        lemmas.add(new Step(new Rule.Auxiliary(inverse), definition));
        basis.add(Consequence.of(definition[1].polynomial(), strict, lemmas));
    }

    @Override
    public @Nullable Step run(long budget) {
        long end = Work.spent() + budget;
        while (!isExhausted() && Work.spent() < end) {
            if (basis.degree() > checkedDegree) {
                checkedDegree = basis.degree();
                Step lemma = check();
                if (lemma != null) {
                    return lemma;
                }
            } else {
                basis.step();
            }
        }
        return null;
    }

    private @Nullable Step check() {
        Consequence one = basis.one();
        if (one != null) {
            return one.absurdity(formulas);
        }
        for (Literal goal : goals) {
            GradedSum remainder = GradedSum.of(goal.polynomial());
            List<Consequence.Multiple> multiples = basis.reduce(remainder);
            if (remainder.isZero()) {
                Consequence zero = Consequence.of(GradedSum.of(goal.polynomial().negate()), multiples);
                return zero.against(formulas, goal);
            }
        }
        return null;
    }

    @Override
    public boolean isExhausted() {
        return checkedDegree == Integer.MAX_VALUE;
    }
}
