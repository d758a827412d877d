package org.calcert.solver.search.hull;

import java.util.List;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Choice;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;

/** The variable that stands for (ite condition 1 0). */
record Indicator(Polynomial variable, Literal isOne, Literal isZero, List<Step> definition) {
    static Indicator of(Formulas formulas, Literal condition) {
        Work.spend(200);
        int index = formulas.choice(condition, RationalPolynomial.ONE, RationalPolynomial.ZERO);
        Literal isOne = formulas.equal(index, RationalPolynomial.ONE);
        Literal isZero = formulas.equal(index, RationalPolynomial.ZERO);
        Rule rule = new Rule.Auxiliary(index);
        List<Step> definition = List.of(new Step(rule, condition.not(), isOne), new Step(rule, condition, isZero));
        return new Indicator(Polynomial.variable(index), isOne, isZero, definition);
    }

    static boolean isIndicator(Formulas formulas, int variable) {
        return formulas.variable(variable) instanceof Choice choice
                && choice.then().equals(RationalPolynomial.ONE)
                && choice.otherwise().equals(RationalPolynomial.ZERO);
    }

    Literal is(boolean one) {
        return one ? isOne : isZero;
    }

    /** The unit clauses that put it between 0 and 1. */
    List<Step> bounds(Formulas formulas) {
        return FormBounds.of(
                formulas,
                definition.stream().map(step -> new Problem.Clause(step, null)).toList(),
                List.of(Threshold.of(isOne), Threshold.of(isZero)));
    }
}
