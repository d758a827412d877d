package org.calcert.javasmt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.FormulaManager;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.IntegerFormulaManager;
import org.sosy_lab.java_smt.api.Model;
import org.sosy_lab.java_smt.api.NumeralFormula.IntegerFormula;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.RationalFormulaManager;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.api.visitors.FormulaTransformationVisitor;

class IntegersTest {
    private final CalcertContext context = CalcertContext.create();
    private final FormulaManager formulas = context.getFormulaManager();
    private final IntegerFormulaManager ints = formulas.getIntegerFormulaManager();
    private final RationalFormulaManager reals = formulas.getRationalFormulaManager();
    private final IntegerFormula n = ints.makeVariable("n");

    @Test
    void aModelHasWholeValuesAndEuclidsDivision() throws Exception {
        try (ProverEnvironment prover = context.newProverEnvironment(ProverOptions.GENERATE_MODELS)) {
            prover.push(ints.equal(n, reals.floor(reals.makeNumber("-13/2"))));
            assertFalse(prover.isUnsat());
            try (Model model = prover.getModel()) {
                assertEquals(BigInteger.valueOf(-7), model.evaluate(n));
                assertEquals(BigInteger.valueOf(-3), model.evaluate(ints.divide(n, ints.makeNumber(3))));
                assertEquals(BigInteger.TWO, model.evaluate(ints.modulo(n, ints.makeNumber(-3))));
                assertEquals(n, model.asList().get(0).getKey());
            }
            prover.push(ints.modularCongruence(n, ints.makeNumber(0), 2));
            assertTrue(prover.isUnsat());
        }
    }

    @Test
    void typesSurviveADumpAndATraversal() {
        BooleanFormula formula =
                reals.lessThan(ints.add(ints.modulo(n, ints.makeNumber(3)), ints.makeNumber(1)), reals.add(n, n));
        assertEquals(formula, formulas.parse(formulas.dumpFormula(formula).toString()));
        assertEquals(formula, formulas.transformRecursively(formula, new FormulaTransformationVisitor(formulas) {}));
        assertEquals(FormulaType.RationalType, formulas.getFormulaType(reals.add(n, n)));
    }
}
