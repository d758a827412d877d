package org.calcert.javasmt;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.calcert.solver.api.IntTerm;
import org.calcert.solver.api.RealTerm;
import org.sosy_lab.common.rationals.Rational;
import org.sosy_lab.java_smt.api.NumeralFormula;
import org.sosy_lab.java_smt.api.NumeralFormula.RationalFormula;
import org.sosy_lab.java_smt.api.RationalFormulaManager;

/** Real arithmetic. */
final class CalcertRationalFormulaManager extends Comparisons<NumeralFormula, RationalFormula>
        implements RationalFormulaManager {
    CalcertRationalFormulaManager(CalcertFormulaCreator creator) {
        super(creator);
    }

    /** JavaSMT lets an integer stand for a real, and the result is a real even so. */
    private RealTerm embedded(NumeralFormula formula) {
        return real(formula) instanceof IntTerm whole ? whole.toReal() : real(formula);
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
    public RationalFormula negate(NumeralFormula number) {
        return wrap(embedded(number).negate());
    }

    @Override
    public RationalFormula sum(List<NumeralFormula> operands) {
        return wrap(
                operands.size() == 1
                        ? embedded(operands.get(0))
                        : RealTerm.sum(operands.stream().map(this::embedded).toList()));
    }

    @Override
    public RationalFormula add(NumeralFormula left, NumeralFormula right) {
        return wrap(embedded(left).plus(embedded(right)));
    }

    @Override
    public RationalFormula subtract(NumeralFormula left, NumeralFormula right) {
        return wrap(embedded(left).minus(embedded(right)));
    }

    @Override
    public RationalFormula multiply(NumeralFormula left, NumeralFormula right) {
        return wrap(embedded(left).times(embedded(right)));
    }

    @Override
    public RationalFormula divide(NumeralFormula left, NumeralFormula right) {
        return wrap(embedded(left).dividedBy(embedded(right)));
    }
}
