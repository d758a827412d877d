package org.calcert.javasmt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.sosy_lab.common.ShutdownNotifier;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.Model.ValueAssignment;
import org.sosy_lab.java_smt.api.NumeralFormula.RationalFormula;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.api.Tactic;

class UninterpretedFunctionTest extends ContextFixture {
    @Override
    SolverContext newContext(ShutdownNotifier notifier) throws InvalidConfigurationException {
        return checkedCalcert(notifier);
    }

    private RationalFormula f(RationalFormula argument) {
        return formulas.getUFManager().declareAndCallUF("f", FormulaType.RationalType, argument);
    }

    @Test
    void equalArgumentsGiveEqualResults() throws Exception {
        BooleanFormula differ = bools.not(reals.equal(f(x), f(y)));
        assertFalse(isUnsat(differ));
        assertTrue(isUnsat(differ, parse("(= (* x x x) (* y y y))")));
        assertTrue(isUnsat(parse("(forall ((u Real)) (= (f u) 1))"), differ));
    }

    @Test
    void aModelListsEachPointOnce() throws Exception {
        try (ProverEnvironment prover = prover(
                bools.and(reals.equal(f(x), f(number(2))), parse("(and (= x 2) (= (f x) 5))")),
                ProverOptions.GENERATE_MODELS)) {
            assertFalse(prover.isUnsat());
            List<ValueAssignment> points = prover.getModelAssignments().stream()
                    .filter(ValueAssignment::isFunction)
                    .toList();
            assertEquals(1, points.size());
            assertEquals(List.of(BigInteger.TWO), points.get(0).getArgumentsInterpretation());
            assertEquals(BigInteger.valueOf(5), points.get(0).getValue());
        }
    }

    @Test
    void applicationsAreVisitedDumpedAndRemoved() throws Exception {
        BooleanFormula formula = reals.lessThan(f(f(x)), f(y));
        assertEquals(
                Set.of("f", "x", "y"), formulas.extractVariablesAndUFs(formula).keySet());
        assertEquals(formula, formulas.parse(formulas.dumpFormula(formula).toString()));
        assertEquals(reals.lessThan(f(z), f(y)), formulas.substitute(formula, Map.of(f(x), z)));
        BooleanFormula reduced = formulas.applyTactic(reals.lessThan(f(x), f(y)), Tactic.ACKERMANNIZATION);
        assertFalse(formulas.extractVariablesAndUFs(reduced).containsKey("f"));
        assertFalse(isUnsat(reduced));
        assertTrue(isUnsat(reduced, reals.equal(x, y)));
        assertThrows(IllegalArgumentException.class, () -> reals.makeVariable("f"));
    }
}
