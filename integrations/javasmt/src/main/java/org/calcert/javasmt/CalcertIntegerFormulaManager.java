package org.calcert.javasmt;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import org.calcert.solver.api.BoolTerm;
import org.calcert.solver.api.IntTerm;
import org.sosy_lab.common.rationals.Rational;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.IntegerFormulaManager;
import org.sosy_lab.java_smt.api.NumeralFormula.IntegerFormula;

/** Integer arithmetic, with SMT-LIB's division. A number that is not whole is rounded down. */
final class CalcertIntegerFormulaManager extends Comparisons<IntegerFormula, IntegerFormula>
        implements IntegerFormulaManager {
    CalcertIntegerFormulaManager(CalcertFormulaCreator creator) {
        super(creator);
    }

    private IntTerm whole(IntegerFormula formula) {
        return (IntTerm) real(formula);
    }

    @Override
    public IntegerFormula makeNumber(long number) {
        return wrap(IntTerm.of(number));
    }

    @Override
    public IntegerFormula makeNumber(BigInteger number) {
        return wrap(IntTerm.of(number));
    }

    @Override
    public IntegerFormula makeNumber(double number) {
        return makeNumber(BigDecimal.valueOf(number));
    }

    @Override
    public IntegerFormula makeNumber(BigDecimal number) {
        return makeNumber(number.setScale(0, RoundingMode.FLOOR).toBigInteger());
    }

    @Override
    public IntegerFormula makeNumber(String number) {
        return makeNumber(new BigInteger(number));
    }

    @Override
    public IntegerFormula makeNumber(Rational number) {
        return makeNumber(
                new BigDecimal(number.getNum()).divide(new BigDecimal(number.getDen()), 0, RoundingMode.FLOOR));
    }

    @Override
    public IntegerFormula negate(IntegerFormula number) {
        return wrap(whole(number).negate());
    }

    @Override
    public IntegerFormula sum(List<IntegerFormula> operands) {
        return operands.size() == 1
                ? operands.get(0)
                : wrap(IntTerm.total(operands.stream().map(this::whole).toList()));
    }

    @Override
    public IntegerFormula add(IntegerFormula left, IntegerFormula right) {
        return wrap(whole(left).plus(whole(right)));
    }

    @Override
    public IntegerFormula subtract(IntegerFormula left, IntegerFormula right) {
        return wrap(whole(left).minus(whole(right)));
    }

    @Override
    public IntegerFormula multiply(IntegerFormula left, IntegerFormula right) {
        return wrap(whole(left).times(whole(right)));
    }

    @Override
    public IntegerFormula divide(IntegerFormula left, IntegerFormula right) {
        return wrap(whole(left).div(whole(right)));
    }

    @Override
    public IntegerFormula modulo(IntegerFormula left, IntegerFormula right) {
        return wrap(whole(left).mod(whole(right)));
    }

    /** As in JavaSMT's other solvers, it is true if the modulus is not positive. */
    @Override
    public BooleanFormula modularCongruence(IntegerFormula left, IntegerFormula right, BigInteger modulus) {
        return creator.encapsulateBoolean(
                modulus.signum() > 0
                        ? whole(left)
                                .minus(whole(right))
                                .mod(IntTerm.of(modulus))
                                .eq(0)
                        : BoolTerm.TRUE);
    }

    @Override
    public BooleanFormula modularCongruence(IntegerFormula left, IntegerFormula right, long modulus) {
        return modularCongruence(left, right, BigInteger.valueOf(modulus));
    }
}
