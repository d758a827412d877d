package org.calcert.solver.core.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    /** The quotients that divide by zero, and the square roots of negative numbers. */
    private final List<Integer> undefined = new ArrayList<>();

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
     * Whether the literals are true, and every proposed value of an auxiliary variable that they reach fits its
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

    /** Two undefined values of one function at one argument that yet differ, or null. */
    public int @Nullable [] clash() {
        for (int variable : undefined) {
            int first = firstEqualApplication(variable);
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
            case BOOL, EXISTS -> takeBool(formula);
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
                if (formulas.variable(variable).isAuxiliary()) {
                    proposedAuxiliaries.add(variable);
                }
            }
            used.add(value);
            point.set(variable, value.number());
        }
        return value.number();
    }

    /** The variables whose functions have no meaning of their own at their arguments, as far as they were needed. */
    public List<Integer> undefined() {
        return undefined;
    }

    private Value byDefinition(int variable) {
        RealVariable meaning = formulas.variable(variable);
        if (meaning instanceof RealVariable.Choice choice) {
            return root(variable, branchEquation(variable, choice));
        } else if (meaning instanceof RealVariable.Algebraic number) {
            Polynomial p = number.root().in(variable);
            int index = number.root().index();
            return new Value(variable, roots(p, variable).get(index - 1), p, index);
        } else if (isUndefined(meaning)) {
            int first = firstEqualApplication(variable);
            if (first != variable) {
                return root(variable, Polynomial.variable(variable).subtract(Polynomial.variable(first)));
            }
            undefined.add(variable);
        } else if (meaning instanceof RealVariable.Quotient quotient) {
            return root(variable, Formulas.remainder(variable, quotient));
        } else if (meaning instanceof RealVariable.SquareRoot root) {
            Polynomial p = Auxiliaries.squareEquation(variable, root);
            List<Real> roots = roots(p, variable);
            return new Value(variable, roots.get(roots.size() - 1), p, roots.size());
        }
        return new Value(variable, Real.of(Rational.ZERO), null, 0);
    }

    private boolean fitsDefinition(int variable) {
        RealVariable meaning = formulas.variable(variable);
        if (meaning instanceof RealVariable.Choice choice) {
            return sign(branchEquation(variable, choice)) == 0;
        } else if (isUndefined(meaning)) {
            undefined.add(variable);
            return true;
        }
        for (Literal[] clause : Auxiliaries.definingClauses(formulas, variable)) {
            if (!holds(clause[clause.length - 1])) {
                return false;
            }
        }
        return true;
    }

    private Polynomial branchEquation(int variable, RealVariable.Choice choice) {
        assignOthers(choice.then().numerator(), variable);
        assignOthers(choice.otherwise().numerator(), variable);
        return Formulas.difference(variable, holds(choice.condition()) ? choice.then() : choice.otherwise());
    }

    private boolean isUndefined(RealVariable meaning) {
        if (meaning instanceof RealVariable.Quotient quotient) {
            assignOthers(quotient.numerator().numerator(), -1);
            return sign(quotient.denominator().numerator()) == 0;
        }
        return meaning instanceof RealVariable.SquareRoot root
                && sign(root.radicand().numerator()) < 0;
    }

    /** The first known undefined value of the same function at the same argument as this one, or else this one. */
    private int firstEqualApplication(int variable) {
        RealVariable meaning = formulas.variable(variable);
        RationalPolynomial argument = Auxiliaries.argument(meaning);
        for (int other : undefined) {
            RealVariable earlier = formulas.variable(other);
            if (other == variable
                    || earlier.getClass() == meaning.getClass()
                            && sign(Auxiliaries.argument(earlier)
                                            .subtract(argument)
                                            .numerator())
                                    == 0) {
                return other;
            }
        }
        return variable;
    }

    private int sign(Polynomial p) {
        assignOthers(p, -1);
        return algebra.sign(p, point);
    }

    /** The root of a polynomial that is linear in the variable, with a leading coefficient that is not 0 here. */
    private Value root(int variable, Polynomial linear) {
        List<Real> roots = roots(linear, variable);
        if (roots.size() != 1) {
            throw new IllegalStateException("no single root: " + linear);
        }
        return new Value(variable, roots.get(0), roots.get(0).isRational() ? null : linear, 1);
    }

    private List<Real> roots(Polynomial p, int variable) {
        assignOthers(p, variable);
        return Objects.requireNonNull(algebra.roots(p, variable, point));
    }

    private void assignOthers(Polynomial p, int except) {
        for (int variable : p.variables()) {
            if (variable != except) {
                value(variable);
            }
        }
    }
}
