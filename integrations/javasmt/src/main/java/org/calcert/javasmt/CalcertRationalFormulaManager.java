package org.calcert.javasmt;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.calcert.solver.api.Expression;
import org.calcert.solver.api.RealTerm;
import org.sosy_lab.common.rationals.Rational;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.NumeralFormula;
import org.sosy_lab.java_smt.api.NumeralFormula.RationalFormula;
import org.sosy_lab.java_smt.api.RationalFormulaManager;
import org.sosy_lab.java_smt.basicimpl.AbstractFormulaManager;

/** Real arithmetic. JavaSMT's base class cannot serve, since it declares uninterpreted functions as it is made. */
final class CalcertRationalFormulaManager implements RationalFormulaManager {
    private final CalcertFormulaCreator creator;

    CalcertRationalFormulaManager(CalcertFormulaCreator creator) {
        this.creator = creator;
    }

    private RationalFormula wrap(Expression term) {
        return creator.encapsulate(FormulaType.RationalType, term);
    }

    private RealTerm real(NumeralFormula formula) {
        return (RealTerm) creator.extractInfo(formula);
    }

    @Override
    public RationalFormula makeNumber(long number) {
        return wrap(RealTerm.of(number));
    }

    @Override
    public RationalFormula makeNumber(BigInteger number) {
        return makeNumber(new BigDecimal(number));
    }

    /** The decimal that the double prints as, so 0.1 is a tenth. */
    @Override
    public RationalFormula makeNumber(double number) {
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException(number + " is not a real number");
        }
        return makeNumber(BigDecimal.valueOf(number));
    }

    @Override
    public RationalFormula makeNumber(BigDecimal number) {
        return wrap(RealTerm.of(number));
    }

    @Override
    public RationalFormula makeNumber(String number) {
        try {
            return number.contains("/") ? makeNumber(Rational.ofString(number)) : makeNumber(new BigDecimal(number));
        } catch (NumberFormatException malformed) {
            throw new NumberFormatException(number + " is neither a decimal nor a fraction");
        }
    }

    @Override
    public RationalFormula makeNumber(Rational number) {
        return divide(makeNumber(number.getNum()), makeNumber(number.getDen()));
    }

    @Override
    public RationalFormula makeVariable(String name) {
        AbstractFormulaManager.checkVariableName(name);
        return wrap(creator.makeVariable(FormulaType.RationalType, name));
    }

    @Override
    public RationalFormula negate(NumeralFormula number) {
        return wrap(real(number).negate());
    }

    @Override
    public RationalFormula sum(List<NumeralFormula> operands) {
        return wrap(
                operands.size() == 1
                        ? real(operands.get(0))
                        : RealTerm.sum(operands.stream().map(this::real).toList()));
    }

    @Override
    public BooleanFormula distinct(List<NumeralFormula> numbers) {
        return creator.encapsulateBoolean(
                RealTerm.distinct(numbers.stream().map(this::real).toList()));
    }

    @Override
    public RationalFormula add(NumeralFormula left, NumeralFormula right) {
        return wrap(real(left).plus(real(right)));
    }

    @Override
    public RationalFormula subtract(NumeralFormula left, NumeralFormula right) {
        return wrap(real(left).minus(real(right)));
    }

    @Override
    public RationalFormula multiply(NumeralFormula left, NumeralFormula right) {
        return wrap(real(left).times(real(right)));
    }

    @Override
    public RationalFormula divide(NumeralFormula left, NumeralFormula right) {
        return wrap(real(left).dividedBy(real(right)));
    }

    @Override
    public BooleanFormula equal(NumeralFormula left, NumeralFormula right) {
        return creator.encapsulateBoolean(real(left).eq(real(right)));
    }

    @Override
    public BooleanFormula greaterThan(NumeralFormula left, NumeralFormula right) {
        return creator.encapsulateBoolean(real(left).gt(real(right)));
    }

    @Override
    public BooleanFormula greaterOrEquals(NumeralFormula left, NumeralFormula right) {
        return creator.encapsulateBoolean(real(left).ge(real(right)));
    }

    @Override
    public BooleanFormula lessThan(NumeralFormula left, NumeralFormula right) {
        return creator.encapsulateBoolean(real(left).lt(real(right)));
    }

    @Override
    public BooleanFormula lessOrEquals(NumeralFormula left, NumeralFormula right) {
        return creator.encapsulateBoolean(real(left).le(real(right)));
    }

    @Override
    public NumeralFormula.IntegerFormula floor(NumeralFormula number) {
        throw CalcertFormulaCreator.lacking("integers, so it has no floor");
    }
}
