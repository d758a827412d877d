package org.calcert.solver.frontend.term;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Application;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.FunctionSymbol;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Sort;

/**
 * What each operator makes of its lowered arguments: the certificate format's table "From script to formulas", with no
 * further simplification, because the checker must reach the same formulas. A value is a {@link Literal} or a
 * {@link Sum}, as the sort of its term says.
 */
final class Meanings {
    private final Formulas formulas;
    private final IntegerMeanings integers;
    private final TranscendentalMeanings transcendentals;

    Meanings(Formulas formulas) {
        this.formulas = formulas;
        this.integers = new IntegerMeanings(formulas);
        this.transcendentals = new TranscendentalMeanings(formulas);
    }

    Object apply(Operator operator, Object[] args) {
        return switch (operator) {
            case TRUE -> formulas.truth();
            case FALSE -> formulas.truth().not();
            case NOT -> ((Literal) args[0]).not();
            case AND -> conjunction(args, args.length);
            case OR -> conjunction(args, 0).not();
            case IMPLIES -> conjunction(args, args.length - 1).not();
            case XOR -> xor(args);
            case EQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> chain(operator, args);
            case DISTINCT -> distinct(args);
            case ITE -> ite((Literal) args[0], args[1], args[2]);
            case PLUS -> Sum.of(sums(args), args.length);
            case MINUS -> Sum.of(sums(args), args.length == 1 ? 0 : 1);
            case TIMES -> product(args, 0, args.length);
            case DIVIDE -> quotient(args);
            case POWER -> power(sums(args));
            case SQUARE_ROOT -> squareRoot((Sum) args[0]);
            case DIV, MOD -> integers.division(operator, sums(args));
            case TO_INT -> integers.floor((Sum) args[0]);
            case IS_INT -> integers.isWhole((Sum) args[0]);
            case TO_REAL -> args[0];
            default -> transcendentals.apply(operator, sums(args));
        };
    }

    private Sum power(Sum[] args) {
        RationalPolynomial exponent = args[1].polynomial();
        if (exponent.equals(RationalPolynomial.of(Rational.of(1, 2)))) {
            return squareRoot(args[0]);
        }
        return exponent.isConstant() && exponent.constantValue().isInteger()
                ? power(args[0], exponent.constantValue())
                : transcendentals.apply(Operator.POWER, args);
    }

    /** A Bool argument is 1 or 0, and a Bool result is true where the variable is positive. */
    Object apply(FunctionSymbol function, Object[] args) {
        List<RationalPolynomial> arguments = new ArrayList<>(args.length);
        for (Object arg : args) {
            Object number =
                    arg instanceof Literal literal ? ite(literal, Sum.of(Rational.ONE), Sum.of(Rational.ZERO)) : arg;
            arguments.add(((Sum) number).polynomial());
        }
        int variable = formulas.index(new Application(function, arguments));
        return function.result() == Sort.BOOL
                ? formulas.positive(Polynomial.variable(variable))
                : Sum.variable(variable);
    }

    private Sum power(Sum base, Rational exponent) {
        if (exponent.isZero()) {
            return Sum.of(Rational.ONE);
        }
        BigInteger size = exponent.numerator().abs();
        if (size.bitLength() >= Integer.SIZE) {
            throw new Limits.Exceeded("an exponent of more than 31 bits");
        }
        Sum result = base;
        for (int bit = size.bitLength() - 2; bit >= 0; bit--) {
            result = result.times(result);
            result = size.testBit(bit) ? result.times(base) : result;
        }
        return exponent.signum() > 0 ? result : quotient(new Object[] {Sum.of(Rational.ONE), result});
    }

    private Sum squareRoot(Sum radicand) {
        return Sum.variable(formulas.squareRoot(radicand.polynomial()));
    }

    private static Sum[] sums(Object[] args) {
        Sum[] sums = new Sum[args.length];
        System.arraycopy(args, 0, sums, 0, args.length);
        return sums;
    }

    private Literal conjunction(Object[] args, int firstNegated) {
        Literal[] literals = new Literal[args.length];
        for (int i = 0; i < args.length; i++) {
            literals[i] = i < firstNegated ? (Literal) args[i] : ((Literal) args[i]).not();
        }
        return formulas.and(Arrays.asList(literals));
    }

    private Literal xor(Object[] args) {
        Literal result = (Literal) args[0];
        for (int i = 1; i < args.length; i++) {
            result = formulas.xor(result, (Literal) args[i]);
        }
        return result;
    }

    private Literal chain(Operator relation, Object[] args) {
        if (args.length == 2) {
            return compare(relation, args[0], args[1]);
        }
        List<Literal> pairs = new ArrayList<>();
        for (int i = 1; i < args.length; i++) {
            pairs.add(compare(relation, args[i - 1], args[i]));
        }
        return formulas.and(pairs);
    }

    private Literal distinct(Object[] args) {
        if (args.length * (args.length - 1L) / 2 > Limits.TERMS) {
            throw new Limits.Exceeded("a distinct of more than " + Limits.TERMS + " pairs");
        }
        List<Literal> pairs = new ArrayList<>();
        for (int i = 0; i < args.length; i++) {
            for (int j = i + 1; j < args.length; j++) {
                pairs.add(compare(Operator.EQUAL, args[i], args[j]).not());
            }
        }
        return args.length == 2 ? pairs.get(0) : formulas.and(pairs);
    }

    private Literal compare(Operator relation, Object a, Object b) {
        if (a instanceof Literal left) {
            return formulas.xor(left, (Literal) b).not();
        }
        Polynomial difference =
                Sum.of(new Sum[] {(Sum) a, (Sum) b}, 1).polynomial().numerator();
        return switch (relation) {
            case LESS -> formulas.negative(difference);
            case AT_MOST -> formulas.positive(difference).not();
            case GREATER -> formulas.positive(difference);
            case AT_LEAST -> formulas.negative(difference).not();
            default -> formulas.zero(difference);
        };
    }

    private Object ite(Literal condition, Object then, Object otherwise) {
        if (then instanceof Literal literal) {
            return formulas.ite(condition, literal, (Literal) otherwise);
        }
        return Sum.variable(formulas.choice(condition, ((Sum) then).polynomial(), ((Sum) otherwise).polynomial()));
    }

    private static Sum product(Object[] args, int from, int to) {
        int middle = (from + to) >>> 1;
        return to - from == 1 ? (Sum) args[from] : product(args, from, middle).times(product(args, middle, to));
    }

    private Sum quotient(Object[] args) {
        Sum result = (Sum) args[0];
        for (int i = 1; i < args.length; i++) {
            result = quotient(formulas, result, (Sum) args[i]);
        }
        return result;
    }

    static Sum quotient(Formulas formulas, Sum numerator, Sum denominator) {
        RationalPolynomial divisor = denominator.polynomial();
        return divisor.isConstant() && !divisor.numerator().isZero()
                ? numerator.times(Sum.of(divisor.constantValue().inverse()))
                : Sum.variable(formulas.quotient(numerator.polynomial(), divisor));
    }
}
