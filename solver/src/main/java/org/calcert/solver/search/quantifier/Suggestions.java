package org.calcert.solver.search.quantifier;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Application;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.FunctionSymbol;
import org.calcert.solver.core.formula.Instantiation;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.formula.Variable;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** The polynomials that axioms suggest for functions: 2x + 1 by f(x) = 2x + 1, and x + 1 by f(x) &gt; x. */
final class Suggestions {
    /** A value for an application whose arguments are distinct bound variables. */
    private record Suggestion(Application application, RationalPolynomial value) {}

    private final Occurrences occurrences;
    private final Formulas formulas;
    private final Interpretation solution;
    private final Map<FunctionSymbol, Suggestion> found = new HashMap<>();
    private final Set<Literal> seen = new HashSet<>();

    /** The solution gives the values of constants. */
    Suggestions(Occurrences occurrences, Interpretation solution) {
        this.occurrences = occurrences;
        this.formulas = occurrences.formulas();
        this.solution = solution;
    }

    void add(Literal universal) {
        visit(universal.formula().body().not(), occurrences.binders(universal));
    }

    /** The last disjunct comes first, as it is the conclusion of an implication. */
    private void visit(Literal wanted, int[] binders) {
        Work.spend(10);
        Literal[] args = wanted.formula().args();
        if (!seen.add(wanted)) {
            return;
        }
        if (wanted.isConstraint() && !wanted.isDisequation()) {
            Arrays.stream(wanted.polynomial().variables()).forEach(variable -> solve(wanted, variable, binders));
        }
        for (int i = args.length - 1; i >= 0 && wanted.formula().kind() == Formula.Kind.AND; i--) {
            visit(wanted.isNegated() ? args[i].not() : args[i], binders);
        }
    }

    private void solve(Literal constraint, int variable, int[] binders) {
        Polynomial[] coefficients = constraint.polynomial().coefficients(variable);
        if (!(formulas.variable(variable) instanceof Application application)
                || !application.function().result().isNumeric()
                || coefficients.length > 2
                || !coefficients[1].isConstant()) {
            return;
        }
        List<Integer> parameters = application.arguments().stream()
                .map(RationalPolynomial::asVariable)
                .distinct()
                .filter(argument -> Occurrences.contains(binders, argument))
                .toList();
        Map<Integer, RationalPolynomial> constants = new HashMap<>();
        for (int other : coefficients[0].variables()) {
            Rational value = formulas.variable(other) instanceof Variable.Declared
                    ? solution.value(other).exactRational()
                    : null;
            if (value != null) {
                constants.put(other, RationalPolynomial.of(value));
            } else if (!parameters.contains(other)) {
                return;
            }
        }
        Rational slope = Rational.of(coefficients[1].constantTerm());
        Rational margin = Rational.of(constraint.isStrict() ? constraint.direction() * slope.signum() : 0);
        RationalPolynomial value = new Instantiation(occurrences, constants)
                .apply(coefficients[0])
                .scale(slope.inverse().negate())
                .add(RationalPolynomial.of(margin));
        if (parameters.size() == application.arguments().size()
                && !value.isConstant()
                && application.function().result().accepts(formulas.sortOf(value))) {
            found.putIfAbsent(application.function(), new Suggestion(application, value));
        }
    }

    /** The first for a function, in these parameters; null if there is none. */
    @Nullable
    RationalPolynomial of(FunctionSymbol function, List<Integer> parameters) {
        Suggestion suggestion = found.get(function);
        if (suggestion == null) {
            return null;
        }
        Map<Integer, RationalPolynomial> renaming = new HashMap<>();
        for (int i = 0; i < parameters.size(); i++) {
            renaming.put(
                    suggestion.application.arguments().get(i).asVariable(),
                    RationalPolynomial.variable(parameters.get(i)));
        }
        RationalPolynomial value = new Instantiation(occurrences, renaming).apply(suggestion.value);
        return function.result().accepts(formulas.sortOf(value)) ? value : null;
    }
}
