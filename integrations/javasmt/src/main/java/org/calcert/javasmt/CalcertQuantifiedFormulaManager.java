package org.calcert.javasmt;

import com.google.common.base.Preconditions;
import java.util.List;
import java.util.Map;
import org.calcert.solver.api.BoolTerm;
import org.calcert.solver.api.Expression;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.SolverException;
import org.sosy_lab.java_smt.basicimpl.AbstractQuantifiedFormulaManager;

/** Quantifiers, and their elimination. */
final class CalcertQuantifiedFormulaManager
        extends AbstractQuantifiedFormulaManager<Expression, FormulaType<?>, Map<String, Expression>, Head> {
    private final Backend backend;

    CalcertQuantifiedFormulaManager(CalcertFormulaCreator creator, Backend backend) {
        super(creator);
        this.backend = backend;
    }

    @Override
    public Expression mkQuantifier(Quantifier quantifier, List<Expression> variables, Expression body) {
        Preconditions.checkArgument(!variables.isEmpty(), "a quantifier needs a variable");
        return quantifier == Quantifier.FORALL
                ? BoolTerm.forall(variables, (BoolTerm) body)
                : BoolTerm.exists(variables, (BoolTerm) body);
    }

    @Override
    protected Expression eliminateQuantifiers(Expression formula) throws SolverException, InterruptedException {
        return backend.derive(solver -> solver.eliminate((BoolTerm) formula));
    }
}
