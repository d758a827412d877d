package org.calcert.solver.core.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Assignment.Value;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates anything of one {@link Formulas} table exactly. A variable gets its value when it is first needed: from the
 * proposal if that has one, else from its definition, else 0. Evaluation recurses with the depth of a formula, and
 * shares the {@link Algebra} with the engine that made the model, so one thread at a time may use either.
 */
public final class Interpretation {
    private final Formulas formulas;
    private final Algebra algebra;
    private Assignment proposal;
    private final Assignment used = new Assignment();
    private final Point point = new Point();
    private final Map<Formula, Boolean> truths = new HashMap<>();
    private final List<Integer> divisionsByZero = new ArrayList<>();
    private final List<Integer> proposedAuxiliaries = new ArrayList<>();

    public Interpretation(Formulas formulas, Algebra algebra, Assignment proposal) {
        this.formulas = formulas;
        this.algebra = algebra;
        this.proposal = proposal;
    }

    /** The values that have been needed so far. */
    public Assignment assignment() {
        return used;
    }

    /**
     * Whether the literals are true, and every proposed value of a choice or quotient that they reach fits its
     * definition. After a true result, {@link #assignment} has all that the literals reach.
     */
    public boolean satisfies(List<Literal> literals) {
        for (Literal literal : literals) {
            if (!holds(literal)) {
                return false;
            }
        }
        for (int i = 0; i < proposedAuxiliaries.size(); i++) {
            if (!fitsDefinition(proposedAuxiliaries.get(i))) {
                return false;
            }
        }
        proposedAuxiliaries.clear();
        return clash() == null;
    }

    /** Drops the proposed values that have not been needed: nothing has seen that they fit their definitions. */
    public void settle() {
        proposal = new Assignment();
    }

    /** Two quotients that divide equal numerators by zero and yet differ, or null. */
    public int @Nullable [] clash() {
        for (int variable : divisionsByZero) {
            int first = firstEqualDivision(variable);
            if (first != variable && value(first).compareTo(value(variable)) != 0) {
                return new int[] {first, variable};
            }
        }
        return null;
    }

    public boolean holds(Literal literal) {
        Formula formula = literal.formula();
        Boolean known = truths.get(formula);
        if (known == null) {
            known = evaluate(formula);
            truths.put(formula, known);
        }
        return known != literal.isNegated();
    }

    /** No connective stops early: a certificate needs a value for every variable that a formula reaches. */
    private boolean evaluate(Formula formula) {
        Literal[] args = formula.args();
        Work.spend(5 + args.length);
        int trueArgs = 0;
        for (Literal arg : args) {
            trueArgs += holds(arg) ? 1 : 0;
        }
        return switch (formula.kind()) {
            case TRUE -> true;
            case BOOL -> takeBool(formula);
            case AND -> trueArgs == args.length;
            case XOR -> trueArgs == 1;
            case ITE -> holds(holds(args[0]) ? args[1] : args[2]);
            case NEGATIVE, ZERO, POSITIVE -> sign(formula.polynomial()) == formula.sign();
        };
    }

    private boolean takeBool(Formula bool) {
        if (proposal.isTrue(bool)) {
            used.add(bool.literal());
        }
        return proposal.isTrue(bool);
    }

    public Real value(RationalPolynomial p) {
        int unused = formulas.variableCount();
        return root(unused, Formulas.difference(unused, p)).number();
    }

    public Real value(int variable) {
        Value value = used.get(variable);
        if (value == null) {
            value = proposal.get(variable);
            if (value == null) {
                value = byDefinition(variable);
            } else {
                Polynomial defining = value.polynomial();
                if (defining != null) {
                    assignOthers(defining, variable);
                }
                if (!(formulas.variable(variable) instanceof RealVariable.Declared)) {
                    proposedAuxiliaries.add(variable);
                }
            }
            used.add(value);
            point.set(variable, value.number());
        }
        return value.number();
    }

    private Value byDefinition(int variable) {
        RealVariable meaning = formulas.variable(variable);
        if (meaning instanceof RealVariable.Choice choice) {
            return root(variable, branchEquation(variable, choice));
        }
        if (meaning instanceof RealVariable.Quotient quotient) {
            if (!dividesByZero(quotient)) {
                return root(variable, Formulas.remainder(variable, quotient));
            }
            int first = firstEqualDivision(variable);
            if (first != variable) {
                return root(variable, Polynomial.variable(variable).subtract(Polynomial.variable(first)));
            }
            divisionsByZero.add(variable);
        }
        return new Value(variable, Real.of(Rational.ZERO), null, 0);
    }

    private boolean fitsDefinition(int variable) {
        RealVariable meaning = formulas.variable(variable);
        if (meaning instanceof RealVariable.Choice choice) {
            return sign(branchEquation(variable, choice)) == 0;
        }
        RealVariable.Quotient quotient = (RealVariable.Quotient) meaning;
        if (dividesByZero(quotient)) {
            divisionsByZero.add(variable);
            return true;
        }
        return sign(Formulas.remainder(variable, quotient)) == 0;
    }

    private Polynomial branchEquation(int variable, RealVariable.Choice choice) {
        assignOthers(choice.then().numerator(), variable);
        assignOthers(choice.otherwise().numerator(), variable);
        return Formulas.difference(variable, holds(choice.condition()) ? choice.then() : choice.otherwise());
    }

    private boolean dividesByZero(RealVariable.Quotient quotient) {
        assignOthers(quotient.numerator().numerator(), -1);
        return sign(quotient.denominator().numerator()) == 0;
    }

    /** The first known division by zero with the same numerator as this one, or else this one. */
    private int firstEqualDivision(int variable) {
        for (int other : divisionsByZero) {
            if (other == variable
                    || sign(numerator(other).subtract(numerator(variable)).numerator()) == 0) {
                return other;
            }
        }
        return variable;
    }

    private RationalPolynomial numerator(int quotient) {
        return ((RealVariable.Quotient) formulas.variable(quotient)).numerator();
    }

    private int sign(Polynomial p) {
        assignOthers(p, -1);
        return algebra.sign(p, point);
    }

    /** The root of a polynomial that is linear in the variable, with a leading coefficient that is not 0 here. */
    private Value root(int variable, Polynomial linear) {
        assignOthers(linear, variable);
        List<Real> roots = algebra.roots(linear, variable, point);
        if (roots == null || roots.size() != 1) {
            throw new IllegalStateException("no single root: " + linear);
        }
        return new Value(variable, roots.get(0), roots.get(0).isRational() ? null : linear, 1);
    }

    private void assignOthers(Polynomial p, int except) {
        for (int variable : p.variables()) {
            if (variable != except) {
                value(variable);
            }
        }
    }
}
