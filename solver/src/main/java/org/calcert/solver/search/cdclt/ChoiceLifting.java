package org.calcert.solver.search.cdclt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Choice;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.sat.Entailment;
import org.calcert.solver.work.Work;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Turns a constraint on nested choices into a choice between constraints: x = (ite c a b) into (ite c (x = a) (x = b)). The simplex
 * then needs neither the choices nor their equations, which are most of a transition relation's columns and rows.
 *
 * <p>A choice is lifted only in the polynomial in which it is first met, so that atoms do not multiply. One that has no other in
 * its branches, and is in none, is left alone: it saves little, and {@link ChoiceBounds} often has bounds for it.
 */
final class ChoiceLifting {
    /** Each branch gets a copy of the rest of the constraint. */
    private static final int MOST_VARIABLES = 4;

    private final Formulas formulas;
    /** By variable, the polynomial in which a choice was first met. */
    private final IntObjectHashMap<Polynomial> homes = new IntObjectHashMap<>();
    /** The polynomials that lifting has made. */
    private final Set<Polynomial> images = new HashSet<>();

    ChoiceLifting(Formulas formulas) {
        this.formulas = formulas;
    }

    /** Clauses with the constraint's negation which say all that it means; null if it is left to the theories. */
    @Nullable
    List<Step> definition(Literal constraint) {
        Polynomial p = constraint.polynomial();
        int atHome = -1;
        int count = 0;
        for (int variable : p.variables()) {
            if (isChoice(variable) && p.equals(homes.getIfAbsentPut(variable, p))) {
                atHome = variable;
                count++;
            }
        }
        boolean lifts = count == 1
                && p.totalDegree() == 1
                && p.variables().length <= MOST_VARIABLES
                && (images.contains(p) || isNested(atHome));
        return lifts ? cases(constraint, atHome) : null;
    }

    private boolean isChoice(int variable) {
        return formulas.variable(variable) instanceof Choice;
    }

    private boolean isNested(int variable) {
        return ((Choice) formulas.variable(variable))
                .arguments().stream()
                        .flatMapToInt(branch -> Arrays.stream(branch.numerator().variables()))
                        .anyMatch(this::isChoice);
    }

    /** For each branch, that the constraint and the branch's condition imply the constraint on the branch. */
    private List<Step> cases(Literal constraint, int variable) {
        Choice choice = (Choice) formulas.variable(variable);
        List<Step> cases = new ArrayList<>(2);
        for (Literal condition : List.of(choice.condition(), choice.condition().not())) {
            RationalPolynomial branch = condition == choice.condition() ? choice.then() : choice.otherwise();
            Literal image = image(constraint, variable, branch);
            if (image.isConstraint()) {
                images.add(image.polynomial());
            }
            Set<Literal> clause = new LinkedHashSet<>(List.of(constraint.not(), condition.not(), image));
            clause.removeIf(Literal::isFalse);
            if (clause.stream().noneMatch(literal -> literal.isTrue() || clause.contains(literal.not()))) {
                cases.add(Step.lemma(
                        () -> {
                            Step taken = new Step(
                                    new Rule.Auxiliary(variable), condition.not(), formulas.equal(variable, branch));
                            return Entailment.prove(
                                            List.copyOf(clause),
                                            List.of(taken, rewriting(constraint, variable, branch)),
                                            List.of())
                                    .rule();
                        },
                        clause.toArray(new Literal[0])));
            }
        }
        return cases;
    }

    private static Polynomial substituted(Polynomial p, int variable, RationalPolynomial branch) {
        return p.scale(branch.denominator())
                .subtract(Formulas.difference(variable, branch).multiply(p.derivative(variable)));
    }

    private Literal image(Literal constraint, int variable, RationalPolynomial branch) {
        Work.spend(60);
        Literal atom = formulas.hasSign(
                substituted(constraint.polynomial(), variable, branch),
                constraint.formula().sign());
        return constraint.isNegated() ? atom.not() : atom;
    }

    private Step rewriting(Literal constraint, int variable, RationalPolynomial branch) {
        Polynomial p = constraint.polynomial();
        Literal equation = formulas.equal(variable, branch);
        Rational scale = Rational.of(branch.denominator());
        Rational weight = scale.multiply(Rational.of(
                p.derivative(variable).constantTerm().negate(),
                equation.polynomial().derivative(variable).constantTerm()));
        Rule rule = new Rule.Rewrite(
                constraint.formula().sign(),
                p,
                substituted(p, variable, branch),
                scale,
                List.of(new Rule.Equation(equation, weight, Polynomial.ONE)));
        return new Step(rule, image(constraint, variable, branch), constraint.not(), equation.not());
    }
}
