package org.calcert.solver.frontend.term;

import java.util.Arrays;
import org.calcert.solver.algebra.enclosure.Elementary;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Transcendental;

/** The part of {@link Meanings} for transcendental functions, which reduces them to the {@link Elementary} ones. */
record TranscendentalMeanings(Formulas formulas) {
    private static final Sum ONE = Sum.of(Rational.ONE);
    private static final Sum TWO = Sum.of(Rational.of(2));

    Sum apply(Operator operator, Sum[] args) {
        return switch (operator) {
            case PI -> call(Elementary.PI);
            case ARCTAN2 -> call(Elementary.ARCTAN2, args);
            case POWER -> call(Elementary.POW, args);
            default -> apply(operator, args[0]);
        };
    }

    private Sum apply(Operator operator, Sum a) {
        return switch (operator) {
            case TAN -> over(call(Elementary.SIN, a), call(Elementary.COS, a));
            case COT -> over(call(Elementary.COS, a), call(Elementary.SIN, a));
            case SEC -> over(ONE, call(Elementary.COS, a));
            case CSC -> over(ONE, call(Elementary.SIN, a));
            case ARCSEC -> call(Elementary.ARCCOS, over(ONE, a));
            case ARCCSC -> call(Elementary.ARCSIN, over(ONE, a));
            case ARCCOT -> minus(half(call(Elementary.PI)), call(Elementary.ARCTAN, a));
            case SINH -> half(minus(exp(a), exp(negated(a))));
            case COSH -> half(plus(exp(a), exp(negated(a))));
            case TANH -> minus(ONE, over(TWO, plus(exp(TWO.times(a)), ONE)));
            case ASINH -> call(Elementary.LOG, plus(a, root(plus(a.times(a), ONE))));
            case ACOSH -> call(Elementary.LOG, plus(a, root(minus(a.times(a), ONE))));
            case ATANH -> half(call(Elementary.LOG, over(plus(ONE, a), minus(ONE, a))));
            default -> call(Elementary.valueOf(operator.name()), a);
        };
    }

    private Sum call(Elementary elementary, Sum... args) {
        return Sum.variable(Transcendental.of(
                formulas, elementary, Arrays.stream(args).map(Sum::polynomial).toArray(RationalPolynomial[]::new)));
    }

    private Sum exp(Sum a) {
        return call(Elementary.EXP, a);
    }

    private Sum root(Sum a) {
        return Sum.variable(formulas.squareRoot(a.polynomial()));
    }

    private Sum over(Sum a, Sum b) {
        return Meanings.quotient(formulas, a, b);
    }

    private Sum half(Sum a) {
        return over(a, TWO);
    }

    private static Sum plus(Sum a, Sum b) {
        return Sum.of(new Sum[] {a, b}, 2);
    }

    private static Sum minus(Sum a, Sum b) {
        return Sum.of(new Sum[] {a, b}, 1);
    }

    private static Sum negated(Sum a) {
        return Sum.of(new Sum[] {a}, 0);
    }
}
