package org.calcert.javasmt;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.api.BoolTerm;
import org.calcert.solver.api.Expression;
import org.calcert.solver.api.Operation;
import org.calcert.solver.api.View;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.basicimpl.AbstractBooleanFormulaManager;

/** The connectives. JavaSMT's users count on constants and repeated operands being simplified away. */
final class CalcertBooleanFormulaManager
        extends AbstractBooleanFormulaManager<Expression, FormulaType<?>, Map<String, Expression>, Head> {
    CalcertBooleanFormulaManager(CalcertFormulaCreator creator) {
        super(creator);
    }

    @Override
    protected Expression makeVariableImpl(String name) {
        return formulaCreator.makeVariable(FormulaType.BooleanType, name);
    }

    @Override
    protected Expression makeBooleanImpl(boolean value) {
        return value ? BoolTerm.TRUE : BoolTerm.FALSE;
    }

    @Override
    protected boolean isTrue(Expression term) {
        return term.equals(BoolTerm.TRUE);
    }

    @Override
    protected boolean isFalse(Expression term) {
        return term.equals(BoolTerm.FALSE);
    }

    @Override
    protected Expression not(Expression term) {
        View view = term.view();
        if (view instanceof View.Truth truth) {
            return makeBooleanImpl(!truth.value());
        } else if (view instanceof View.Application application && application.operation() == Operation.NOT) {
            return application.arguments().get(0);
        }
        return ((BoolTerm) term).not();
    }

    @Override
    protected Expression and(Expression left, Expression right) {
        return andImpl(List.of(left, right));
    }

    @Override
    protected Expression andImpl(Collection<Expression> operands) {
        Set<BoolTerm> needed = without(BoolTerm.TRUE, operands);
        return needed.contains(BoolTerm.FALSE) ? BoolTerm.FALSE : BoolTerm.all(needed);
    }

    @Override
    protected Expression or(Expression left, Expression right) {
        return orImpl(List.of(left, right));
    }

    @Override
    protected Expression orImpl(Collection<Expression> operands) {
        Set<BoolTerm> needed = without(BoolTerm.FALSE, operands);
        return needed.contains(BoolTerm.TRUE) ? BoolTerm.TRUE : BoolTerm.any(needed);
    }

    private static Set<BoolTerm> without(BoolTerm neutral, Collection<Expression> operands) {
        Set<BoolTerm> others = new LinkedHashSet<>();
        operands.forEach(operand -> others.add((BoolTerm) operand));
        others.remove(neutral);
        return others;
    }

    @Override
    protected Expression xor(Expression left, Expression right) {
        return ((BoolTerm) left).xor((BoolTerm) right);
    }

    @Override
    protected Expression equivalence(Expression left, Expression right) {
        return ((BoolTerm) left).iff((BoolTerm) right);
    }

    @Override
    protected Expression implication(Expression premise, Expression conclusion) {
        return ((BoolTerm) premise).implies((BoolTerm) conclusion);
    }

    @Override
    protected Expression ifThenElse(Expression condition, Expression then, Expression otherwise) {
        if (isTrue(condition) || then.equals(otherwise)) {
            return then;
        } else if (isFalse(condition)) {
            return otherwise;
        } else if (isTrue(then) && isFalse(otherwise)) {
            return condition;
        } else if (isFalse(then) && isTrue(otherwise)) {
            return not(condition);
        }
        return Operation.ITE.apply(List.of(condition, then, otherwise));
    }
}
