package org.calcert.javasmt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.calcert.solver.api.Value;
import org.junit.jupiter.api.Test;
import org.sosy_lab.common.ShutdownNotifier;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.common.rationals.Rational;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.InterpolatingProverEnvironment;
import org.sosy_lab.java_smt.api.Model;
import org.sosy_lab.java_smt.api.NumeralFormula.RationalFormula;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.QuantifiedFormulaManager;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.api.Tactic;
import org.sosy_lab.java_smt.api.visitors.DefaultFormulaVisitor;
import org.sosy_lab.java_smt.api.visitors.FormulaTransformationVisitor;
import org.sosy_lab.java_smt.api.visitors.TraversalProcess;

/** What SMTInterpol cannot be compared on. Every answer is checked. */
class NonlinearTest extends ContextFixture {
    @Override
    SolverContext newContext(ShutdownNotifier notifier) throws InvalidConfigurationException {
        return checkedCalcert(notifier);
    }

    private QuantifiedFormulaManager quantifiers() {
        return formulas.getQuantifiedFormulaManager();
    }

    @Test
    void anIrrationalValueIsExactAndNeverARational() throws Exception {
        try (ProverEnvironment prover = prover(parse("(= (* x x) 2)"), ProverOptions.GENERATE_MODELS)) {
            Set<Value> roots = new TreeSet<>();
            while (!prover.isUnsat()) {
                Model model = prover.getModel();
                Value root = assertInstanceOf(Value.class, model.evaluate((Formula) x));
                assertTrue(roots.add(root));
                assertThrows(ArithmeticException.class, () -> model.evaluate(x));
                assertEquals(Rational.of(2), model.evaluate(reals.multiply(model.eval(x), x)));
                Model.ValueAssignment assignment = model.asList().get(0);
                assertEquals(root, assignment.getValue());
                BooleanFormula fixed = assignment.getAssignmentAsFormula();
                assertEquals(fixed, formulas.parse(formulas.dumpFormula(fixed).toString()));
                prover.addConstraint(bools.not(fixed));
            }
            assertEquals(
                    List.of(-Math.sqrt(2), Math.sqrt(2)),
                    roots.stream().map(Value::toDouble).toList());
        }
    }

    @Test
    void aDivisionByZeroHasSomeValue() throws Exception {
        assertFalse(isUnsat(reals.equal(y, number(0)), reals.equal(reals.divide(x, y), number(7))));
        assertTrue(isUnsat(parse("(> x y 0)"), reals.lessThan(reals.divide(x, y), number(1))));
    }

    @Test
    void allSatAbstractsByPredicates() throws Exception {
        List<BooleanFormula> predicates =
                List.of(parse("(> (* x y) 0.5)"), parse("(> x 0)"), parse("(exists ((w Real)) (= (* w w) x))"));
        try (ProverEnvironment prover = prover(parse("(= (+ (* x x) (* y y)) 1)"), ProverOptions.GENERATE_ALL_SAT)) {
            assertEquals(3, prover.allSat(new Cubes(), predicates).size());
            assertEquals(List.of(Set.of()), prover.allSat(new Cubes(), List.of()));
        }
    }

    @Test
    void quantifiedFormulasAreDecided() throws Exception {
        BooleanFormula positive = quantifiers().forall(y, parse("(> (+ (* y y) (* x y) 1) 0)"));
        try (ProverEnvironment prover = prover(positive, ProverOptions.GENERATE_MODELS)) {
            assertTrue(prover.isUnsatWithAssumptions(List.of(parse("(>= x 2)"))));
            assertFalse(prover.isUnsatWithAssumptions(List.of(parse("(> x 1.9)"))));
            Model model = prover.getModel();
            assertEquals(true, model.evaluate(positive));
            assertEquals(false, model.evaluate(parse("(forall ((y Real)) (> (* y y) x))")));
            assertEquals(List.of(x), Lists.transform(model.asList(), Model.ValueAssignment::getKey));
        }
        assertEquivalent(q, quantifiers().forall(p, bools.or(p, q)));
        assertThrows(IllegalArgumentException.class, () -> quantifiers().exists(List.of(), p));
    }

    @Test
    void quantifiersAreEliminated() throws Exception {
        BooleanFormula result =
                quantifiers().eliminateQuantifiers(quantifiers().exists(x, parse("(= (+ (* x x) (* y x) z) 0)")));
        assertFalse(result.toString().contains("exists"));
        assertEquivalent(parse("(>= (* y y) (* 4 z))"), result);
    }

    @Test
    void interpolantsMayBeNonlinear() throws Exception {
        try (InterpolatingProverEnvironment<?> prover = context.newProverEnvironmentWithInterpolation()) {
            assertSequence(
                    prover,
                    List.of(parse("(< (* x x) 2)"), parse("(= y (* x x x))"), parse("(> (* y y) 8)")),
                    List.of("x", "y"));
        }
    }

    @Test
    void anAssumedVariableIsInNoInterpolant() throws Exception {
        try (InterpolatingProverEnvironment<?> prover = context.newProverEnvironmentWithInterpolation()) {
            assertEquivalent(parse("(> x 0)"), underAssumptions(prover));
        }
    }

    private <T> BooleanFormula underAssumptions(InterpolatingProverEnvironment<T> prover) throws Exception {
        T first = prover.push(bools.or(p, parse("(> x 0)")));
        prover.push(bools.implication(q, parse("(<= x 0)")));
        assertTrue(prover.isUnsatWithAssumptions(List.of(bools.not(p), q)));
        return prover.getInterpolant(List.of(first));
    }

    @Test
    void anAssertionInNoPartitionHoldsInEveryOne() throws Exception {
        try (InterpolatingProverEnvironment<?> prover = context.newProverEnvironmentWithInterpolation()) {
            BooleanFormula background = parse("(= y (* x x))");
            BooleanFormula interpolant =
                    overBackground(prover, List.of(parse("(> x 2)"), parse("(< y 1)"), background));
            assertImplies(bools.and(background, parse("(> x 2)")), interpolant);
            assertImplies(bools.and(background, interpolant), parse("(>= y 1)"));
        }
    }

    private static <T> BooleanFormula overBackground(InterpolatingProverEnvironment<T> prover, List<BooleanFormula> all)
            throws Exception {
        return prover.getSeqInterpolants0(refute(prover, all).subList(0, 2)).get(0);
    }

    @Test
    void aDumpDefinesNoName() {
        String shared = "(assert (let ((s (+ x y))) (> (* s s) 1)))";
        for (String script : List.of(shared, "(define-fun f ((a Real)) Real (* a a)) (assert (> (f (+ x y)) 1))")) {
            String dump = formulas.dumpFormula(formulas.parse(script)).toString();
            assertFalse(dump.contains("define-fun"), dump);
            assertEquals(formulas.parse(shared), formulas.parse(dump));
        }
    }

    @Test
    void aTransformationNeitherFreesNorCapturesAVariable() {
        BooleanFormula formula = parse("(and (> x 0) (forall ((x Real)) (> (* x x) (+ y 1))))");
        BooleanFormula swapped = formulas.transformRecursively(formula, new FormulaTransformationVisitor(formulas) {
            @Override
            public Formula visitFreeVariable(Formula variable, String name) {
                return variable.equals(x) ? y : x;
            }
        });
        assertEquals(parse("(and (> y 0) (forall ((w Real)) (> (* w w) (+ x 1))))"), swapped);
        assertEquals(swapped, formulas.substitute(formula, Map.of(x, y, y, x)));
        assertEquals(
                parse("(and (> x 0) (forall ((w Real)) (> (* w w) x)))"),
                formulas.substitute(formula, Map.of(reals.add(y, number(1)), x, reals.multiply(x, x), z)));
    }

    @Test
    void aTraversalTellsBoundVariablesFromFreeOnes() {
        List<String> seen = new ArrayList<>();
        BooleanFormula formula = parse("(and (> x 0) (forall ((x Real) (w Real)) (exists ((v Real)) (< x y w v))))");
        formulas.visitRecursively(formula, new DefaultFormulaVisitor<>() {
            @Override
            protected TraversalProcess visitDefault(Formula part) {
                return TraversalProcess.CONTINUE;
            }

            @Override
            public TraversalProcess visitFreeVariable(Formula variable, String name) {
                seen.add(name);
                return TraversalProcess.CONTINUE;
            }

            @Override
            public TraversalProcess visitBoundVariable(Formula variable, int index) {
                seen.add(index + ":" + variable.toString().charAt(0));
                return TraversalProcess.CONTINUE;
            }
        });
        assertEquals(
                List.of("0:v", "1:w", "2:x", "x", "y"), seen.stream().sorted().toList());
        assertEquals(Map.of("x", x, "y", y), formulas.extractVariables(formula));
    }

    @Test
    void theNormalFormNegatesQuantifiersAndLongConnectives() throws Exception {
        assertEquals(
                parse("(exists ((p Bool) (x Real)) (and (not p) (not (> x y))))"),
                formulas.applyTactic(parse("(not (forall ((p Bool) (x Real)) (or p (> x y))))"), Tactic.NNF));
        for (String text : List.of("(=> p q (< x y z))", "(xor p q (= x y z))", "(= p q true)", "(distinct p q)")) {
            BooleanFormula formula = parse("(not " + text + ")");
            assertEquivalent(formula, formulas.applyTactic(formula, Tactic.NNF));
        }
    }

    @Test
    void deepSharedFormulasAreTransformed() {
        RationalFormula tower = x;
        RationalFormula expected = y;
        for (int i = 0; i < 10_000; i++) {
            tower = reals.add(tower, tower);
            expected = reals.add(expected, expected);
        }
        assertEquals(expected, formulas.substitute(tower, Map.of(reals.add(x, x), reals.add(y, y))));
    }
}
