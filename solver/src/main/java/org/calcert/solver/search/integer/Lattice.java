package org.calcert.solver.search.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.IntStack;
import org.calcert.solver.search.linear.Tableau.Form;
import org.calcert.solver.search.linear.Tableau.Limit;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The solutions of the equations among some bounds, in terms of parameters. The variables here are numbers of its own:
 * first the monomials, then what Euclid's algorithm brings in. Each whole one is an integral polynomial of the problem, and
 * any whole values of the parameters give whole values to the monomials.
 */
final class Lattice {
    /** p ≥ 0, or p &gt; 0 if it is strict, for a linear p in the parameters. */
    record Inequality(Polynomial p, boolean strict) {}

    private final Formulas formulas;
    private final Map<Monomial, Integer> numbers = new LinkedHashMap<>();
    /** By variable: the polynomial of the problem that it stands for. */
    private final List<Polynomial> meanings = new ArrayList<>();

    private final BitSet whole = new BitSet();
    /** In the order of elimination. A solution has only variables that were eliminated later, or never. */
    private final Map<Integer, RationalPolynomial> solutions = new HashMap<>();

    private final IntStack eliminated = new IntStack();
    private final List<Inequality> inequalities = new ArrayList<>();
    private @Nullable Polynomial obstacle;

    /** For feasible bounds; the other forms only bring their monomials. */
    Lattice(Formulas formulas, List<Form> bounded, List<Form> others) {
        this(formulas);
        others.forEach(form -> local(form.polynomial()));
        fix(bounded.stream()
                .filter(Form::isFixed)
                .sorted(Comparator.comparingInt(form -> form.polynomial().termCount()))
                .toList());
        if (obstacle != null) {
            return;
        }
        for (int i = eliminated.size() - 1; i >= 0; i--) {
            solutions.computeIfPresent(eliminated.get(i), (variable, solution) -> substituted(solution));
        }
        for (Form form : bounded) {
            if (!form.isFixed()) {
                addInequalities(form);
            }
        }
    }

    private Lattice(Formulas formulas) {
        this.formulas = formulas;
    }

    /**
     * A cut from a proof, after Dillig, Dillig and Aiken: the {@link #obstacle} if the forms that are at a bound were fixed there.
     * Those with two bounds come first, since an obstacle among them has a finite range; and plain branches come last.
     */
    static @Nullable Polynomial obstacleAtVertex(Formulas formulas, List<Form> bounded) {
        Lattice lattice = new Lattice(formulas);
        lattice.fix(bounded.stream()
                .filter(form -> form.isAt(-1) || form.isAt(1))
                .sorted(Comparator.comparingInt(form -> form.isFixed()
                        ? 0
                        : (form.lower() != null && form.upper() != null ? 1 : 3)
                                + (form.polynomial().termCount() > 1 ? 0 : 1)))
                .toList());
        return lattice.obstacle;
    }

    /** Holds the forms at their values, until that is seen to leave no whole point. */
    private void fix(List<Form> forms) {
        for (int i = 0; i < forms.size() && obstacle == null; i++) {
            Form form = forms.get(i);
            solve(reduced(local(form.polynomial()).subtract(RationalPolynomial.of(form.value())))
                    .numerator());
        }
    }

    private void addInequalities(Form form) {
        RationalPolynomial image = reduced(local(form.polynomial()));
        for (int direction = -1; direction <= 1 && !image.isConstant(); direction += 2) {
            Limit limit = form.limit(direction);
            if (limit != null) {
                Polynomial p =
                        image.subtract(RationalPolynomial.of(limit.value())).numerator();
                inequalities.add(new Inequality(direction > 0 ? p.negate() : p, limit.strict()));
            }
        }
    }

    private RationalPolynomial local(Polynomial form) {
        List<Polynomial> terms = new ArrayList<>();
        for (int term = 0; term < form.termCount(); term++) {
            int variable = numbers.computeIfAbsent(form.monomial(term), monomial -> introduce(Polynomial.of(monomial)));
            terms.add(Polynomial.of(form.coefficient(term), Monomial.of(variable)));
        }
        return RationalPolynomial.of(Polynomial.sum(terms));
    }

    private int introduce(Polynomial meaning) {
        whole.set(meanings.size(), formulas.isIntegral(meaning));
        meanings.add(meaning);
        return meanings.size() - 1;
    }

    /** Without any variable that has been eliminated so far. */
    private RationalPolynomial reduced(RationalPolynomial p) {
        RationalPolynomial rest = p;
        while (Arrays.stream(rest.numerator().variables()).anyMatch(solutions::containsKey)) {
            rest = substituted(rest);
        }
        return rest;
    }

    private RationalPolynomial substituted(RationalPolynomial p) {
        Polynomial top = p.numerator();
        List<RationalPolynomial> terms = new ArrayList<>();
        Work.spend(20L * top.termCount());
        for (int term = 0; term < top.termCount(); term++) {
            Monomial monomial = top.monomial(term);
            RationalPolynomial image = monomial.size() == 0 ? null : solutions.get(monomial.variable(0));
            terms.add((image != null ? image : RationalPolynomial.of(Polynomial.of(monomial)))
                    .scale(Rational.of(top.coefficient(term), p.denominator())));
        }
        return RationalPolynomial.sum(terms);
    }

    /** Eliminates a real variable if there is one. Else the least coefficient reduces the others, until one is ±1. */
    private void solve(Polynomial equation) {
        for (Polynomial e = equation.isConstant() ? equation : equation.primitive(); !e.isConstant(); ) {
            Work.spend(40L * e.termCount());
            int pivot = pivot(e);
            int variable = e.monomial(pivot).variable(0);
            BigInteger least = e.coefficient(pivot);
            RationalPolynomial own = RationalPolynomial.of(Polynomial.variable(variable));
            if (!whole.get(variable) || least.abs().equals(BigInteger.ONE)) {
                eliminate(variable, own.subtract(RationalPolynomial.of(e).scale(Rational.of(BigInteger.ONE, least))));
                return;
            } else if (!e.withoutConstant().content().abs().equals(BigInteger.ONE)) {
                obstacle = meaning(e.withoutConstant().primitive());
                return;
            }
            List<Polynomial> terms = new ArrayList<>();
            for (int term = 0; term < e.termCount() && e.monomial(term).size() > 0; term++) {
                terms.add(Polynomial.of(e.monomial(term))
                        .scale(nearest(Rational.of(e.coefficient(term), least)).numerator()));
            }
            Polynomial quotient = Polynomial.sum(terms);
            Polynomial change =
                    Polynomial.variable(introduce(meaning(quotient))).subtract(quotient);
            eliminate(variable, own.add(RationalPolynomial.of(change)));
            e = e.add(change.scale(least));
        }
    }

    private int pivot(Polynomial e) {
        int best = 0;
        for (int term = 0; term < e.termCount() && e.monomial(term).size() > 0; term++) {
            if (!whole.get(e.monomial(term).variable(0))) {
                return term;
            }
            best = e.coefficient(term).abs().compareTo(e.coefficient(best).abs()) < 0 ? term : best;
        }
        return best;
    }

    private void eliminate(int variable, RationalPolynomial solution) {
        solutions.put(variable, solution);
        eliminated.add(variable);
    }

    static Rational nearest(Rational number) {
        return number.add(Rational.of(1, 2)).floor();
    }

    /** An integral form to which the equations give a fractional value, if there is one. Nothing else may be asked then. */
    @Nullable
    Polynomial obstacle() {
        return obstacle;
    }

    List<Inequality> inequalities() {
        return inequalities;
    }

    boolean isWhole(int variable) {
        return whole.get(variable);
    }

    boolean isIntegral(Polynomial p) {
        return Arrays.stream(p.variables()).allMatch(whole::get);
    }

    /** The polynomial of the problem for which a linear form without a constant stands. */
    Polynomial meaning(Polynomial form) {
        List<Polynomial> terms = new ArrayList<>();
        for (int term = 0; term < form.termCount(); term++) {
            terms.add(meanings.get(form.monomial(term).variable(0)).scale(form.coefficient(term)));
        }
        return Polynomial.sum(terms);
    }

    /** The values of all monomials, given those of the parameters. */
    Map<Monomial, Rational> point(IntFunction<Rational> parameters) {
        Map<Monomial, Rational> point = new HashMap<>();
        numbers.forEach((monomial, variable) -> {
            RationalPolynomial solution = solutions.get(variable);
            point.put(
                    monomial,
                    solution == null
                            ? parameters.apply(variable)
                            : solution.numerator().evaluate(parameters).divide(Rational.of(solution.denominator())));
        });
        return point;
    }
}
