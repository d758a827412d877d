package org.calcert.javasmt;

import com.google.common.base.Preconditions;
import com.google.common.collect.ImmutableList;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.api.BoolTerm;
import org.calcert.solver.api.Expression;
import org.calcert.solver.api.IntTerm;
import org.calcert.solver.api.Model;
import org.calcert.solver.api.Operation;
import org.calcert.solver.api.RealTerm;
import org.calcert.solver.api.View;
import org.sosy_lab.common.rationals.Rational;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.NumeralFormula.RationalFormula;
import org.sosy_lab.java_smt.basicimpl.AbstractModel;

/** A model. It stays valid whatever its prover does later. */
final class CalcertModel extends AbstractModel<Expression, FormulaType<?>, Map<String, Expression>> {
    private final Model values;

    CalcertModel(CalcertProver<?> prover, Model values) {
        super(prover, prover.creator);
        this.values = values;
    }

    @Override
    protected Expression evalImpl(Expression term) {
        if (term instanceof IntTerm whole) {
            return IntTerm.of(values.value(whole));
        }
        return term instanceof RealTerm real ? RealTerm.of(values.value(real)) : truth(values.value((BoolTerm) term));
    }

    private static BoolTerm truth(boolean value) {
        return value ? BoolTerm.TRUE : BoolTerm.FALSE;
    }

    /** Null would tell JavaSMT's users that any value will do, so an irrational one is an error. */
    @Override
    public Rational evaluate(RationalFormula formula) {
        Object value = evaluate((Formula) formula);
        if (value instanceof Rational rational) {
            return rational;
        } else if (value instanceof BigInteger whole) {
            return Rational.ofBigInteger(whole);
        }
        throw new ArithmeticException("the value of " + formula + " is irrational, " + value
                + "; eval gives it as a formula, and evaluate(Formula) as an org.calcert.solver.api.Value");
    }

    @Override
    public ImmutableList<ValueAssignment> asList() {
        Preconditions.checkState(!isClosed(), "the model is closed");
        ImmutableList.Builder<ValueAssignment> assignments = ImmutableList.builder();
        values.reals().forEach((variable, value) -> assignments.add(assignment(variable, RealTerm.of(value))));
        values.integers().forEach((variable, value) -> assignments.add(assignment(variable, IntTerm.of(value))));
        values.bools().forEach((variable, value) -> assignments.add(assignment(variable, truth(value))));
        Set<List<Object>> points = new HashSet<>();
        for (Expression term : values.calls()) {
            View.Call call = (View.Call) term.view();
            List<Expression> arguments =
                    call.arguments().stream().map(this::evalImpl).toList();
            List<Object> point = arguments.stream().map(creator::convertValue).toList();
            if (points.add(List.of(call.function(), point))) {
                assignments.add(assignment(
                        call.function().apply(arguments),
                        evalImpl(term),
                        call.function().name(),
                        point));
            }
        }
        return assignments.build();
    }

    private ValueAssignment assignment(Expression variable, Expression value) {
        return assignment(variable, value, CalcertFormulaCreator.nameOf(variable), List.of());
    }

    private ValueAssignment assignment(Expression key, Expression value, String name, List<Object> arguments) {
        return new ValueAssignment(
                creator.encapsulateWithTypeOf(key),
                creator.encapsulateWithTypeOf(value),
                creator.encapsulateBoolean(Operation.EQUAL.apply(List.of(key, value))),
                name,
                creator.convertValue(value),
                arguments);
    }
}
