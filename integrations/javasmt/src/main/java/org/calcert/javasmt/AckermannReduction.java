package org.calcert.javasmt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.api.BoolTerm;
import org.calcert.solver.api.Expression;
import org.calcert.solver.api.Operation;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.FormulaManager;
import org.sosy_lab.java_smt.api.FunctionDeclaration;
import org.sosy_lab.java_smt.api.FunctionDeclarationKind;
import org.sosy_lab.java_smt.api.visitors.FormulaTransformationVisitor;

/** Removes the declared functions from one formula without quantifiers. The result is satisfiable just if the formula is. */
final class AckermannReduction extends FormulaTransformationVisitor {
    private record Application(List<Expression> arguments, Expression variable) {}

    private final FormulaManager manager;
    private final CalcertFormulaCreator creator;
    private final Map<String, List<Application>> byFunction = new HashMap<>();
    private final List<BoolTerm> agreements = new ArrayList<>();

    AckermannReduction(FormulaManager manager, CalcertFormulaCreator creator) {
        super(manager);
        this.manager = manager;
        this.creator = creator;
    }

    BooleanFormula apply(BooleanFormula formula) {
        BoolTerm reduced = creator.bool(manager.transformRecursively(formula, this));
        return creator.encapsulateBoolean(reduced.and(BoolTerm.all(agreements)));
    }

    @Override
    public Formula visitBoundVariable(Formula variable, int index) {
        throw new IllegalArgumentException("functions cannot be removed from a quantified formula");
    }

    @Override
    public Formula visitFunction(Formula formula, List<Formula> arguments, FunctionDeclaration<?> declaration) {
        if (declaration.getKind() != FunctionDeclarationKind.UF) {
            return super.visitFunction(formula, arguments, declaration);
        }
        Application own = new Application(
                arguments.stream().map(creator::extractInfo).toList(),
                creator.makeVariable(declaration.getType(), creator.freshName(declaration.getName(), Set.of())));
        List<Application> others = byFunction.computeIfAbsent(declaration.getName(), name -> new ArrayList<>());
        for (Application other : others) {
            List<BoolTerm> same = new ArrayList<>();
            for (int i = 0; i < arguments.size(); i++) {
                same.add(equal(own.arguments.get(i), other.arguments.get(i)));
            }
            agreements.add(BoolTerm.all(same).implies(equal(own.variable, other.variable)));
        }
        others.add(own);
        return creator.encapsulateWithTypeOf(own.variable);
    }

    private static BoolTerm equal(Expression a, Expression b) {
        return (BoolTerm) Operation.EQUAL.apply(List.of(a, b));
    }
}
