package org.calcert.solver.frontend.session;

import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.frontend.term.Lowering;
import org.calcert.solver.frontend.term.Printer;
import org.calcert.solver.frontend.term.Syntax;
import org.calcert.solver.frontend.term.Term;

/**
 * One {@code minimize}, {@code maximize} or {@code assert-soft}.
 *
 * @param weight 1 unless it is soft
 * @param label what {@code get-objectives} calls its objective: for a soft one, the name of its group, which may be empty
 */
public record Preference(Kind kind, Term term, Rational weight, String label) {
    /** Which command it is. */
    public enum Kind {
        MINIMIZE,
        MAXIMIZE,
        SOFT
    }

    /** Its part of its objective's polynomial. Throws {@link Limits.Exceeded}. */
    RationalPolynomial lower(Lowering lowering) {
        if (kind != Kind.SOFT) {
            return lowering.polynomial(term);
        }
        int penalty =
                lowering.formulas().choice(lowering.literal(term), RationalPolynomial.ZERO, RationalPolynomial.ONE);
        return RationalPolynomial.of(Polynomial.variable(penalty)).scale(weight);
    }

    /** Prints the command, with a printer that knows its term. */
    void print(Printer printer) {
        if (kind == Kind.SOFT) {
            String group = label.isEmpty() ? "" : " :id " + label;
            printer.printCommand("assert-soft", term, " :weight " + Syntax.number(weight) + group);
        } else {
            printer.printCommand(kind == Kind.MINIMIZE ? "minimize" : "maximize", term, "");
        }
    }
}
