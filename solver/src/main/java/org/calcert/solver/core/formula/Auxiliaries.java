package org.calcert.solver.core.formula;

import java.util.List;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.RationalPolynomial;

/** What is known of the auxiliary variables: those that stand for a term, as neither a constant nor a bound one does. */
public final class Auxiliaries {
    private Auxiliaries() {}

    /** The clauses that the rule {@code definition} allows; none for a variable that is not auxiliary. */
    public static List<Literal[]> definingClauses(Formulas formulas, int variable) {
        RealVariable meaning = formulas.variable(variable);
        if (meaning instanceof RealVariable.Choice choice) {
            return List.of(
                    new Literal[] {choice.condition().not(), formulas.equal(variable, choice.then())},
                    new Literal[] {choice.condition(), formulas.equal(variable, choice.otherwise())});
        } else if (meaning instanceof RealVariable.Quotient quotient) {
            Literal undefined = formulas.zero(quotient.denominator().numerator());
            return List.<Literal[]>of(new Literal[] {undefined, formulas.zero(Formulas.remainder(variable, quotient))});
        } else if (meaning instanceof RealVariable.SquareRoot root) {
            Literal undefined = formulas.negative(root.radicand().numerator());
            Literal nonnegative =
                    formulas.negative(Polynomial.variable(variable)).not();
            return List.of(
                    new Literal[] {undefined, formulas.zero(squareEquation(variable, root))},
                    new Literal[] {undefined, nonnegative});
        } else if (meaning instanceof RealVariable.Algebraic number) {
            IndexedRoot root = number.root();
            return List.of(
                    new Literal[] {formulas.zero(root.in(variable))},
                    new Literal[] {formulas.positive(Formulas.difference(variable, RationalPolynomial.of(root.lower())))
                    },
                    new Literal[] {formulas.negative(Formulas.difference(variable, RationalPolynomial.of(root.upper())))
                    });
        }
        return List.of();
    }

    /** The clause that two quotients, or two square roots, are equal if their parts are. */
    public static Literal[] congruence(Formulas formulas, int first, int second) {
        Literal equal = formulas.equal(first, RationalPolynomial.of(Polynomial.variable(second)));
        RealVariable a = formulas.variable(first);
        RealVariable b = formulas.variable(second);
        Literal arguments = differ(formulas, argument(a), argument(b));
        return a instanceof RealVariable.Quotient left && b instanceof RealVariable.Quotient right
                ? new Literal[] {arguments, differ(formulas, left.denominator(), right.denominator()), equal}
                : new Literal[] {arguments, equal};
    }

    private static Literal differ(Formulas formulas, RationalPolynomial a, RationalPolynomial b) {
        return formulas.zero(a.subtract(b).numerator()).not();
    }

    /** A quotient's numerator or a square root's radicand: what its value is a function of where it is undefined. */
    public static RationalPolynomial argument(RealVariable partial) {
        return partial instanceof RealVariable.Quotient quotient
                ? quotient.numerator()
                : ((RealVariable.SquareRoot) partial).radicand();
    }

    /** A positive multiple of v² − a, for the square root of a. */
    static Polynomial squareEquation(int variable, RealVariable.SquareRoot root) {
        RationalPolynomial a = root.radicand();
        return Polynomial.variable(variable).pow(2).scale(a.denominator()).subtract(a.numerator());
    }
}
