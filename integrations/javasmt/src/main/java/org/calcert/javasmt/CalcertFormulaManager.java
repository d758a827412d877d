package org.calcert.javasmt;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.calcert.solver.api.BoolTerm;
import org.calcert.solver.api.Expression;
import org.calcert.solver.api.View;
import org.sosy_lab.common.Appender;
import org.sosy_lab.common.Appenders;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.visitors.FormulaTransformationVisitor;
import org.sosy_lab.java_smt.basicimpl.AbstractFormulaManager;
import org.sosy_lab.java_smt.basicimpl.AbstractUFManager;

/** The managers of the theories, and what concerns a formula as a whole. */
final class CalcertFormulaManager
        extends AbstractFormulaManager<Expression, FormulaType<?>, Map<String, Expression>, Head> {
    private final CalcertFormulaCreator creator;

    CalcertFormulaManager(CalcertFormulaCreator creator, Backend backend) {
        super(
                creator,
                new AbstractUFManager<Expression, Head, FormulaType<?>, Map<String, Expression>>(creator) {},
                new CalcertBooleanFormulaManager(creator),
                new CalcertIntegerFormulaManager(creator),
                new CalcertRationalFormulaManager(creator),
                null,
                null,
                new CalcertQuantifiedFormulaManager(creator, backend),
                null,
                null,
                null,
                null);
        this.creator = creator;
    }

    @Override
    public <T extends Formula> T makeVariable(FormulaType<T> type, String name) {
        checkVariableName(name);
        return creator.encapsulate(type, creator.makeVariable(type, name));
    }

    @Override
    public BooleanFormula parse(String script) {
        BoolTerm formula = Scripts.read(script, creator.getEnv(), creator.functions);
        formula.functions().forEach(creator::declare);
        for (Expression variable : formula.variables()) {
            creator.makeVariable(creator.getFormulaType(variable), CalcertFormulaCreator.nameOf(variable));
        }
        return creator.encapsulateBoolean(formula);
    }

    @Override
    public Appender dumpFormula(Expression formula) {
        return new Appenders.AbstractAppender() {
            @Override
            public void appendTo(Appendable out) throws IOException {
                String script = ((BoolTerm) formula).toScript();
                out.append(
                        script.contains("(define-fun ")
                                ? expanded((BoolTerm) formula).toScript()
                                : script);
            }
        };
    }

    /** A defined name would outlive the dump in the solver that reads it, and could pass for one of the user's. */
    private BoolTerm expanded(BoolTerm formula) {
        return creator.bool(
                transformRecursively(creator.encapsulateBoolean(formula), new FormulaTransformationVisitor(this) {}));
    }

    @Override
    public ImmutableMap<String, Formula> extractVariables(Formula formula) {
        return extractInfo(formula).variables().stream()
                .collect(ImmutableMap.toImmutableMap(CalcertFormulaCreator::nameOf, creator::encapsulateWithTypeOf));
    }

    @Override
    public ImmutableMap<String, Formula> extractVariablesAndUFs(Formula formula) {
        return extractInfo(formula).functions().isEmpty()
                ? extractVariables(formula)
                : super.extractVariablesAndUFs(formula);
    }

    @Override
    public <T extends Formula> T substitute(T formula, Map<? extends Formula, ? extends Formula> replacements) {
        Map<Expression, Expression> terms = new HashMap<>();
        replacements.forEach((from, to) -> terms.put(extractInfo(from), extractInfo(to)));
        if (terms.keySet().stream().allMatch(from -> from.view() instanceof View.Variable)) {
            return creator.encapsulate(
                    getFormulaType(formula), extractInfo(formula).substitute(terms));
        }
        return super.substitute(formula, replacements);
    }

    @Override
    protected BooleanFormula applyNNFImpl(BooleanFormula formula) {
        return getBooleanFormulaManager().transformRecursively(formula, new NegationNormalForm(this));
    }

    /** Ackermann's reduction: a new variable for each application, and for each two of one function that they agree. */
    @Override
    protected BooleanFormula applyUFEImpl(BooleanFormula formula) {
        return extractInfo(formula).functions().isEmpty()
                ? formula
                : new AckermannReduction(this, creator).apply(formula);
    }
}
