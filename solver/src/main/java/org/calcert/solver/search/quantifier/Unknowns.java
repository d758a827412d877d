package org.calcert.solver.search.quantifier;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Floor;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.IntegerDivision;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.work.Work;

/**
 * The Int variables that a projection has still to eliminate, their values in its model, and the floors of terms in
 * them. Such a floor is <i>pending</i>: it is a bare name until its argument has no unknown left, and only then
 * becomes a variable of the table.
 */
final class Unknowns {
    /** A term as an integral part and a fraction, in which each coefficient of an integral monomial lies within ±1. */
    record Split(Polynomial whole, RationalPolynomial fraction) {}

    private final Formulas formulas;
    private final Interpretation model;
    private final Set<Integer> open = new LinkedHashSet<>();
    /** Of the unknowns and the pending floors. */
    private final Map<Integer, Rational> values = new HashMap<>();

    private final Map<Integer, RationalPolynomial> pending = new HashMap<>();
    private final Map<RationalPolynomial, Integer> names = new HashMap<>();

    Unknowns(Interpretation model, Collection<Integer> variables) {
        this.formulas = model.formulas();
        this.model = model;
        open.addAll(variables);
        variables.forEach(variable -> values.put(variable, model.value(variable).floor()));
    }

    Set<Integer> open() {
        return open;
    }

    /** A new unknown with this value. */
    int fresh(Rational value) {
        int variable = formulas.bound("n", Sort.INT);
        open.add(variable);
        values.put(variable, value);
        return variable;
    }

    /** The value of an integral polynomial. */
    Rational value(Polynomial p) {
        return model.value(evaluated(RationalPolynomial.of(p))).floor();
    }

    int sign(Polynomial p) {
        return model.sign(evaluated(RationalPolynomial.of(p)).numerator());
    }

    private RationalPolynomial evaluated(RationalPolynomial p) {
        RationalPolynomial result = p;
        for (int variable : p.numerator().variables()) {
            Rational value = values.get(variable);
            Work.spend(value == null ? 1 : 10L * p.numerator().termCount());
            result = value == null ? result : result.substitute(variable, RationalPolynomial.of(value));
        }
        return result;
    }

    /** Whether it has an unknown, also under a floor. */
    boolean occurIn(Polynomial p) {
        return Arrays.stream(p.variables()).anyMatch(values::containsKey);
    }

    boolean hasPendingFloor(Polynomial p) {
        return Arrays.stream(p.variables()).anyMatch(pending::containsKey);
    }

    /** The arguments of the floors in p, at any depth, in which the unknown stands outside of further floors. */
    List<RationalPolynomial> floorsOver(int unknown, Polynomial p) {
        List<RationalPolynomial> found = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        Deque<Polynomial> waiting = new ArrayDeque<>(List.of(p));
        while (!waiting.isEmpty()) {
            Work.spend(3L * waiting.peek().termCount());
            for (int variable : waiting.pop().variables()) {
                RationalPolynomial argument = pending.get(variable);
                if (argument != null && seen.add(variable)) {
                    waiting.push(argument.numerator());
                    if (argument.numerator().contains(unknown)) {
                        found.add(argument);
                    }
                }
            }
        }
        return found;
    }

    Split split(RationalPolynomial term) {
        Polynomial top = term.numerator();
        Work.spend(20L * top.termCount());
        List<Polynomial> whole = new ArrayList<>();
        for (int i = 0; i < top.termCount(); i++) {
            Monomial monomial = top.monomial(i);
            if (monomial.size() == 0) {
                whole.add(Polynomial.constant(Rational.of(top.coefficient(i), term.denominator())
                        .floor()
                        .numerator()));
            } else if (formulas.isIntegral(Polynomial.of(monomial))) {
                whole.add(Polynomial.of(monomial).scale(top.coefficient(i).divide(term.denominator())));
            }
        }
        Polynomial sum = Polynomial.sum(whole);
        return new Split(sum, term.subtract(RationalPolynomial.of(sum)));
    }

    /** The greatest whole number up to the term. Floors that differ by a polynomial mostly share their variable. */
    Polynomial floor(RationalPolynomial term) {
        Split split = split(term);
        Polynomial top = split.fraction.numerator();
        BigInteger bottom = split.fraction.denominator();
        if (top.isConstant()) {
            return split.whole;
        } else if (!formulas.isIntegral(top)) {
            return split.whole.add(name(split.fraction));
        }
        Polynomial moving = top.withoutConstant();
        BigInteger common = moving.content().abs().gcd(bottom);
        BigInteger divisor = bottom.divide(common);
        Polynomial dividend = moving.divideCoefficients(common)
                .add(Polynomial.constant(top.constantTerm().divide(common)));
        Rational unit = Rational.of(BigInteger.ONE, divisor);
        if (moving.leadingSign() > 0) {
            return split.whole.add(name(RationalPolynomial.of(dividend).scale(unit)));
        }
        Polynomial mirrored =
                Polynomial.constant(divisor.subtract(BigInteger.ONE)).subtract(dividend);
        return split.whole.subtract(name(RationalPolynomial.of(mirrored).scale(unit)));
    }

    private Polynomial name(RationalPolynomial argument) {
        Polynomial top = argument.numerator();
        if (!occurIn(top)) {
            RationalPolynomial divisor = RationalPolynomial.of(Rational.of(argument.denominator()));
            return Polynomial.variable(formulas.index(
                    formulas.isIntegral(top)
                            ? new IntegerDivision(RationalPolynomial.of(top), divisor)
                            : new Floor(argument)));
        }
        Integer name = names.get(argument);
        if (name == null) {
            name = formulas.bound("floor", Sort.INT);
            values.put(name, model.value(evaluated(argument)).floor());
            pending.put(name, argument);
            names.put(argument, name);
        }
        return Polynomial.variable(name);
    }

    /** What puts an integral term that lacks the unknown in its place, also under floors. */
    UnaryOperator<RationalPolynomial> substitution(int unknown, Polynomial term) {
        Map<Integer, Polynomial> images = new HashMap<>(Map.of(unknown, term));
        return p -> substitute(p, images);
    }

    private RationalPolynomial substitute(RationalPolynomial p, Map<Integer, Polynomial> images) {
        RationalPolynomial result = p;
        for (int variable : p.numerator().variables()) {
            Work.spend(5);
            RationalPolynomial argument = pending.get(variable);
            if (argument != null && !images.containsKey(variable)) {
                images.put(variable, floor(substitute(argument, images)));
            }
            Polynomial image = images.get(variable);
            result = image == null ? result : result.substitute(variable, RationalPolynomial.of(image));
        }
        return result;
    }
}
