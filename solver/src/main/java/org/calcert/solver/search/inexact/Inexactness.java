package org.calcert.solver.search.inexact;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Transcendental;
import org.calcert.solver.core.formula.Variable;
import org.calcert.solver.work.Work;

/** Tells which terms have a transcendental function, or one of some given variables, in them. Recurses with their depth. */
public final class Inexactness {
    private final Formulas formulas;
    private final Set<Integer> given;

    /** Keyed by a formula or the index of a variable. */
    private final Map<Object, Boolean> known = new HashMap<>();

    /** The set may grow by variables that nothing has been asked about yet. */
    public Inexactness(Formulas formulas, Set<Integer> given) {
        this.formulas = formulas;
        this.given = given;
    }

    public boolean of(Literal literal) {
        Formula formula = literal.formula();
        Boolean inexact = known.get(formula);
        if (inexact == null) {
            Work.spend(10L + formula.args().length);
            inexact = formula.isAtom()
                    ? of(formula.polynomial())
                    : formula.kind() == Formula.Kind.EXISTS && of(formula.body());
            for (Literal arg : formula.args()) {
                inexact = inexact || of(arg);
            }
            known.put(formula, inexact);
        }
        return inexact;
    }

    public boolean of(Polynomial p) {
        for (int variable : p.variables()) {
            if (of(variable)) {
                return true;
            }
        }
        return false;
    }

    public boolean of(int variable) {
        Boolean inexact = known.get(variable);
        if (inexact == null) {
            Work.spend(10);
            Variable meaning = formulas.variable(variable);
            inexact = meaning instanceof Transcendental || given.contains(variable);
            for (RationalPolynomial part : meaning.parts()) {
                inexact = inexact || of(part.numerator());
            }
            for (Literal condition : meaning.conditions()) {
                inexact = inexact || of(condition);
            }
            known.put(variable, inexact);
        }
        return inexact;
    }
}
