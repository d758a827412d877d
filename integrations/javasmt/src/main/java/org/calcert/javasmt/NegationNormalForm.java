package org.calcert.javasmt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.BooleanFormulaManager;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.FormulaManager;
import org.sosy_lab.java_smt.api.QuantifiedFormulaManager;
import org.sosy_lab.java_smt.api.QuantifiedFormulaManager.Quantifier;
import org.sosy_lab.java_smt.api.visitors.BooleanFormulaTransformationVisitor;

/**
 * Moves negations down to the atoms, building each part's normal form together with that of its negation. JavaSMT's
 * own tactic drops a negation in front of a quantifier.
 */
final class NegationNormalForm extends BooleanFormulaTransformationVisitor {
    private final BooleanFormulaManager bools;
    private final QuantifiedFormulaManager quantifiers;
    private final Map<BooleanFormula, BooleanFormula> negations = new HashMap<>();

    NegationNormalForm(FormulaManager formulas) {
        super(formulas);
        bools = formulas.getBooleanFormulaManager();
        quantifiers = formulas.getQuantifiedFormulaManager();
    }

    private BooleanFormula withNegation(BooleanFormula formula, BooleanFormula negation) {
        negations.put(formula, negation);
        negations.put(negation, formula);
        return formula;
    }

    @Override
    public BooleanFormula visitNot(BooleanFormula operand) {
        BooleanFormula known = negations.get(operand);
        return known == null ? bools.not(operand) : known;
    }

    @Override
    public BooleanFormula visitAnd(List<BooleanFormula> operands) {
        return withNegation(
                bools.and(operands), operands.stream().map(this::visitNot).collect(bools.toDisjunction()));
    }

    @Override
    public BooleanFormula visitOr(List<BooleanFormula> operands) {
        return withNegation(
                bools.or(operands), operands.stream().map(this::visitNot).collect(bools.toConjunction()));
    }

    @Override
    public BooleanFormula visitImplication(BooleanFormula premise, BooleanFormula conclusion) {
        return visitOr(List.of(visitNot(premise), conclusion));
    }

    @Override
    public BooleanFormula visitIfThenElse(BooleanFormula condition, BooleanFormula then, BooleanFormula otherwise) {
        return visitOr(List.of(visitAnd(List.of(condition, then)), visitAnd(List.of(visitNot(condition), otherwise))));
    }

    @Override
    public BooleanFormula visitXor(BooleanFormula left, BooleanFormula right) {
        return visitIfThenElse(left, visitNot(right), right);
    }

    @Override
    public BooleanFormula visitEquivalence(BooleanFormula left, BooleanFormula right) {
        return visitIfThenElse(left, right, visitNot(right));
    }

    @Override
    public BooleanFormula visitQuantifier(
            Quantifier quantifier, BooleanFormula formula, List<Formula> variables, BooleanFormula body) {
        Quantifier dual = quantifier == Quantifier.FORALL ? Quantifier.EXISTS : Quantifier.FORALL;
        return withNegation(
                quantifiers.mkQuantifier(quantifier, variables, body),
                quantifiers.mkQuantifier(dual, variables, visitNot(body)));
    }
}
