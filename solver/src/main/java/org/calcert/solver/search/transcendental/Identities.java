package org.calcert.solver.search.transcendental;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.calcert.solver.algebra.enclosure.Elementary;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Transcendental;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Expands exp, or sin and cos, by their addition laws, until arguments that have something in common are made of the same
 * units. With x/2 and x + y, say, the units are x/2 and y. Identities then become polynomial ones.
 */
final class Identities {
    /** No argument is split into more units than this. */
    private static final int MOST_UNITS = 16;

    private static final int MOST_LEMMAS = 80;

    private final Formulas formulas;
    private final Laws laws;
    private final List<Elementary> family;
    private final Map<Monomial, Rational> units = new HashMap<>();
    private final Set<Monomial> shared = new HashSet<>();
    private final Set<RationalPolynomial> expanded = new HashSet<>();
    private final List<Step> lemmas = new ArrayList<>();

    private Identities(Formulas formulas, List<Elementary> family) {
        this.formulas = formulas;
        this.laws = new Laws(formulas);
        this.family = family;
    }

    /** For the family of exp alone, or of sin and cos, with all its arguments. */
    static List<Step> of(Formulas formulas, List<Elementary> family, Set<RationalPolynomial> arguments) {
        Identities identities = new Identities(formulas, family);
        Set<RationalPolynomial> counted = new HashSet<>();
        for (RationalPolynomial argument : arguments) {
            Work.spend(30L * argument.numerator().termCount());
            // An argument and its negative alone need no more than a reflection.
            if (!counted.contains(argument.negate())) {
                counted.add(argument);
                identities.count(argument);
            } else {
                identities.expanded.add(argument);
                identities.reflect(argument);
            }
        }
        arguments.forEach(identities::expand);
        return identities.lemmas;
    }

    private static Rational coefficient(RationalPolynomial p, int term) {
        return Rational.of(p.numerator().coefficient(term), p.denominator());
    }

    private static RationalPolynomial multiple(Rational factor, Monomial monomial) {
        return RationalPolynomial.of(Polynomial.of(monomial)).scale(factor);
    }

    private void count(RationalPolynomial argument) {
        for (int term = 0; term < argument.numerator().termCount(); term++) {
            Monomial monomial = argument.numerator().monomial(term);
            Rational size = coefficient(argument, term).abs();
            Rational unit = units.get(monomial);
            if (unit != null || turns(monomial) != null) {
                shared.add(monomial);
            }
            units.put(
                    monomial,
                    unit == null
                            ? size
                            : unit.divide(Rational.of(size.divide(unit).denominator())));
        }
    }

    /** For an angle that is π times a monomial of Int variables, that monomial. */
    private @Nullable Monomial turns(Monomial monomial) {
        for (int i = 0; i < monomial.size() && family.size() > 1; i++) {
            if (formulas.variable(monomial.variable(i)) instanceof Transcendental function
                    && function.elementary() == Elementary.PI) {
                Monomial rest = Objects.requireNonNull(monomial.divide(Monomial.of(monomial.variable(i))));
                return formulas.isIntegral(Polynomial.of(rest)) ? rest : null;
            }
        }
        return null;
    }

    private void expand(RationalPolynomial argument) {
        if (lemmas.size() >= MOST_LEMMAS || !expanded.add(argument)) {
            return;
        }
        Polynomial p = argument.numerator();
        for (int term = 0; term < p.termCount(); term++) {
            Monomial turning = turns(p.monomial(term));
            Rational whole = coefficient(argument, term).divide(Rational.of(2)).floor();
            if (turning != null
                    && !whole.isZero()
                    && (coefficient(argument, term).abs().compareTo(Rational.of(2)) >= 0)) {
                RationalPolynomial rest = argument.subtract(multiple(whole.add(whole), p.monomial(term)));
                family.forEach(function -> lemmas.add(laws.period(function, argument, rest, multiple(whole, turning))));
                expand(rest);
                return;
            }
        }
        for (int term = 0; term < p.termCount(); term++) {
            if (shared.contains(p.monomial(term))) {
                split(argument, coefficient(argument, term), p.monomial(term));
                return;
            }
        }
    }

    /** Splits off one term; or if that is all, halves it. */
    private void split(RationalPolynomial argument, Rational coefficient, Monomial monomial) {
        Rational unit = Objects.requireNonNull(units.get(monomial));
        Rational count = coefficient.divide(unit);
        RationalPolynomial part = multiple(coefficient, monomial);
        if (part.equals(argument) && count.signum() < 0) {
            reflect(argument);
            expand(argument.negate());
            return;
        } else if (part.equals(argument)) {
            if (count.compareTo(Rational.of(2)) < 0 || count.compareTo(Rational.of(MOST_UNITS)) > 0) {
                return;
            }
            part = multiple(count.divide(Rational.of(2)).floor().multiply(unit), monomial);
        }
        RationalPolynomial rest = argument.subtract(part);
        for (Elementary function : family) {
            lemmas.add(laws.addition(function, part, rest));
        }
        expand(part);
        expand(rest);
    }

    private void reflect(RationalPolynomial argument) {
        for (Elementary function : family) {
            lemmas.add(
                    function == Elementary.EXP
                            ? laws.addition(function, argument, argument.negate())
                            : laws.reflection(function, argument, argument.negate()));
        }
    }
}
