package org.calcert.javasmt;

import java.util.List;
import org.calcert.solver.api.Expression;
import org.calcert.solver.api.IntTerm;
import org.calcert.solver.api.RealTerm;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.NumeralFormula;
import org.sosy_lab.java_smt.api.NumeralFormula.IntegerFormula;
import org.sosy_lab.java_smt.api.NumeralFormulaManager;
import org.sosy_lab.java_smt.basicimpl.AbstractFormulaManager;

/** What the managers of integers and of reals have in common. JavaSMT's base class cannot serve: it declares functions as it is made. */
abstract class Comparisons<P extends NumeralFormula, R extends NumeralFormula> implements NumeralFormulaManager<P, R> {
    final CalcertFormulaCreator creator;

    Comparisons(CalcertFormulaCreator creator) {
        this.creator = creator;
    }

    final R wrap(Expression term) {
        return creator.encapsulate(getFormulaType(), term);
    }

    final RealTerm real(NumeralFormula formula) {
        return (RealTerm) creator.extractInfo(formula);
    }

    @Override
    public R makeVariable(String name) {
        AbstractFormulaManager.checkVariableName(name);
        return wrap(creator.makeVariable(getFormulaType(), name));
    }

    @Override
    public BooleanFormula distinct(List<P> numbers) {
        return creator.encapsulateBoolean(
                RealTerm.distinct(numbers.stream().map(this::real).toList()));
    }

    @Override
    public BooleanFormula equal(P left, P right) {
        return creator.encapsulateBoolean(real(left).eq(real(right)));
    }

    @Override
    public BooleanFormula greaterThan(P left, P right) {
        return creator.encapsulateBoolean(real(left).gt(real(right)));
    }

    @Override
    public BooleanFormula greaterOrEquals(P left, P right) {
        return creator.encapsulateBoolean(real(left).ge(real(right)));
    }

    @Override
    public BooleanFormula lessThan(P left, P right) {
        return creator.encapsulateBoolean(real(left).lt(real(right)));
    }

    @Override
    public BooleanFormula lessOrEquals(P left, P right) {
        return creator.encapsulateBoolean(real(left).le(real(right)));
    }

    @Override
    public IntegerFormula floor(P number) {
        RealTerm term = real(number);
        return creator.encapsulate(FormulaType.IntegerType, term instanceof IntTerm ? term : term.floor());
    }
}
