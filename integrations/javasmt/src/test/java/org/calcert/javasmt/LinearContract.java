package org.calcert.javasmt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.sosy_lab.common.ShutdownNotifier;
import org.sosy_lab.common.rationals.Rational;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.FormulaManager;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.FunctionDeclaration;
import org.sosy_lab.java_smt.api.InterpolatingProverEnvironment;
import org.sosy_lab.java_smt.api.Model;
import org.sosy_lab.java_smt.api.NumeralFormula.RationalFormula;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.api.Tactic;
import org.sosy_lab.java_smt.api.visitors.DefaultFormulaVisitor;
import org.sosy_lab.java_smt.api.visitors.FormulaTransformationVisitor;
import org.sosy_lab.java_smt.api.visitors.TraversalProcess;

/** What a user of JavaSMT expects on linear problems. JavaSMT's own SMTInterpol is held to it as well. */
abstract class LinearContract extends ContextFixture {
    @Test
    void popTakesBackAssertions() throws Exception {
        try (ProverEnvironment prover = prover(reals.lessThan(x, y))) {
            prover.push(reals.lessThan(y, z));
            prover.push();
            assertFalse(prover.isUnsat());
            assertNull(prover.addConstraint(reals.lessOrEquals(z, x)));
            assertEquals(2, prover.size());
            assertTrue(prover.isUnsat());
            prover.pop();
            assertFalse(prover.isUnsat());
            prover.pop();
            assertThrows(IllegalStateException.class, prover::pop);
        }
    }

    @Test
    void proversShareFormulasAndNothingElse() throws Exception {
        try (ProverEnvironment first = prover(p);
                ProverEnvironment second = prover(bools.not(p))) {
            first.addConstraint(bools.not(p));
            assertTrue(first.isUnsat());
            assertFalse(second.isUnsat());
        }
    }

    @Test
    void aModelGivesValuesAndOutlastsItsStack() throws Exception {
        try (ProverEnvironment prover = context.newProverEnvironment(ProverOptions.GENERATE_MODELS)) {
            prover.push(parse("(and (= (* 3.0 x) (- 1.0)) (= y 2.0) p)"));
            assertFalse(prover.isUnsat());
            try (Model model = prover.getModel()) {
                prover.pop();
                assertEquals(Rational.ofString("5/3"), model.evaluate(reals.add(x, y)));
                assertEquals(false, model.evaluate(reals.lessThan(y, x)));
                assertEquals(reals.makeNumber(Rational.ofString("-1/3")), model.eval(x));
                assertEquals(
                        Map.of("x", Rational.ofString("-1/3"), "y", BigInteger.TWO, "p", true),
                        model.asList().stream()
                                .collect(Collectors.toMap(
                                        Model.ValueAssignment::getName, Model.ValueAssignment::getValue)));
                for (Model.ValueAssignment assignment : model) {
                    assertEquals(assignment.getValueAsFormula(), model.eval(assignment.getKey()));
                    assertEquals(true, model.evaluate(assignment.getAssignmentAsFormula()));
                }
            }
        }
    }

    @Test
    void misuseIsAnIllegalState() throws Exception {
        ProverEnvironment plain = prover(p);
        assertFalse(plain.isUnsat());
        assertThrows(IllegalStateException.class, plain::getModel);
        assertThrows(IllegalStateException.class, plain::getUnsatCore);
        assertThrows(IllegalStateException.class, () -> plain.unsatCoreOverAssumptions(List.of(p)));
        assertThrows(IllegalStateException.class, () -> plain.allSat(new Cubes(), List.of(p)));
        plain.close();
        plain.close();
        assertThrows(IllegalStateException.class, plain::isUnsat);
        try (ProverEnvironment refuted = prover(reals.lessThan(x, x), ProverOptions.GENERATE_MODELS)) {
            assertTrue(refuted.isUnsat());
            assertThrows(IllegalStateException.class, refuted::getModel);
        }
    }

    @Test
    void aCoreHasTheFormulasThatWereAsserted() throws Exception {
        try (ProverEnvironment prover = prover(reals.lessThan(x, y), ProverOptions.GENERATE_UNSAT_CORE)) {
            prover.push(reals.greaterThan(z, number(0)));
            prover.push(reals.greaterThan(x, y));
            assertTrue(prover.isUnsat());
            assertEquals(Set.of(reals.lessThan(x, y), reals.greaterThan(x, y)), Set.copyOf(prover.getUnsatCore()));
        }
    }

    @Test
    void assumptionsCountForOneCheck() throws Exception {
        try (ProverEnvironment prover = prover(
                parse("(and (=> p (> x 1.0)) (=> q (< x 0.0)))"),
                ProverOptions.GENERATE_MODELS,
                ProverOptions.GENERATE_UNSAT_CORE_OVER_ASSUMPTIONS)) {
            assertTrue(prover.isUnsatWithAssumptions(List.of(p, q)));
            assertFalse(prover.isUnsatWithAssumptions(List.of(p)));
            assertEquals(false, prover.getModel().evaluate(q));
            assertEquals(
                    Optional.of(Set.of(p, q)),
                    prover.unsatCoreOverAssumptions(List.of(p, bools.makeVariable("r"), q))
                            .map(Set::copyOf));
            assertEquals(Optional.empty(), prover.unsatCoreOverAssumptions(List.of(q)));
            assertFalse(prover.isUnsat());
        }
    }

    @Test
    void allSatGivesEachAssignmentOnce() throws Exception {
        BooleanFormula meaning = parse("(and (= p (> x 0.0)) (= q (> x 1.0)))");
        try (ProverEnvironment prover = prover(meaning, ProverOptions.GENERATE_ALL_SAT)) {
            List<Set<BooleanFormula>> cubes = prover.allSat(new Cubes(), List.of(p, q));
            assertEquals(3, cubes.size());
            assertEquals(
                    Set.of(Set.of(p, q), Set.of(p, bools.not(q)), Set.of(bools.not(p), bools.not(q))),
                    Set.copyOf(cubes));
            assertEquals(0, prover.size());
            prover.push(bools.makeFalse());
            assertEquals(List.of(), prover.allSat(new Cubes(), List.of(p, q)));
        }
    }

    @Test
    void numbersAreExact() throws Exception {
        for (RationalFormula tenth : List.of(
                reals.makeNumber(0.1),
                reals.makeNumber("0.1"),
                reals.makeNumber(new BigDecimal("0.100")),
                reals.makeNumber(Rational.ofString("1/10")),
                reals.divide(number(1), reals.makeNumber(BigInteger.TEN)),
                reals.sum(List.of(number(2), reals.negate(number(1)), reals.makeNumber(-0.9))))) {
            assertEquivalent(bools.makeTrue(), reals.equal(reals.multiply(number(10), tenth), number(1)));
        }
    }

    @Test
    void eachOperationMeansWhatSmtLibSays() throws Exception {
        assertEquivalent(parse("(>= (- x y) z)"), reals.greaterOrEquals(reals.subtract(x, y), z));
        assertEquivalent(parse("(distinct x y z)"), reals.distinct(List.of(x, y, z)));
        assertEquivalent(parse("(or (not p) q)"), bools.implication(p, q));
        assertEquivalent(parse("(not (xor p q))"), bools.equivalence(p, q));
        assertEquivalent(parse("(ite p (= x z) (= y z))"), reals.equal(bools.ifThenElse(p, x, y), z));
    }

    @Test
    void connectivesDropWhatIsTrivial() {
        assertTrue(bools.isFalse(bools.not(bools.makeTrue())));
        assertEquals(p, bools.not(bools.not(p)));
        assertEquals(p, bools.and(p, bools.makeTrue(), p));
        assertEquals(bools.or(p, q), bools.or(p, bools.makeFalse(), q));
        assertTrue(bools.isTrue(bools.or(p, bools.makeTrue())));
        assertTrue(bools.isFalse(bools.and(p, q, bools.makeFalse())));
        assertEquals(x, bools.ifThenElse(bools.makeTrue(), x, y));
        assertEquals(bools.not(p), bools.ifThenElse(p, bools.makeFalse(), bools.makeTrue()));
        assertEquals(Set.of(p, q, bools.not(q)), bools.toConjunctionArgs(parse("(and p (and q (not q)))"), true));
    }

    @Test
    void aNameStandsForOneVariable() {
        assertEquals(x, formulas.makeVariable(FormulaType.RationalType, "x"));
        assertEquals(z, formulas.getUFManager().declareAndCallUF("z", FormulaType.RationalType));
        assertThrows(IllegalArgumentException.class, () -> bools.makeVariable("x"));
        assertThrows(IllegalArgumentException.class, () -> reals.makeVariable("a|b"));
        assertThrows(IllegalArgumentException.class, () -> reals.makeVariable("select"));
    }

    @Test
    void variablesAndTermsAreSubstitutedAtOnce() throws Exception {
        BooleanFormula formula = parse("(and p (< (+ x 1.0) y))");
        assertEquals(Map.of("p", p, "x", x, "y", y), formulas.extractVariables(formula));
        assertEquals(parse("(and q (< (+ y 1.0) x))"), formulas.substitute(formula, Map.of(x, y, y, x, p, q)));
        assertEquals(parse("(and p (< z x))"), formulas.substitute(formula, Map.of(reals.add(x, number(1)), z, y, x)));
    }

    @Test
    void aVisitorSeesKindsNamesAndNumbers() {
        Set<Object> seen = new HashSet<>();
        BooleanFormula formula = bools.implication(
                bools.xor(p, reals.lessThan(reals.subtract(x, y), reals.makeNumber(Rational.ofString("1/2")))),
                reals.equal(reals.multiply(reals.makeNumber(Rational.of(3)), y), bools.ifThenElse(p, x, y)));
        formulas.visitRecursively(formula, new DefaultFormulaVisitor<>() {
            @Override
            protected TraversalProcess visitDefault(Formula part) {
                seen.add(part);
                return TraversalProcess.CONTINUE;
            }

            @Override
            public TraversalProcess visitConstant(Formula part, Object value) {
                seen.add(value);
                return TraversalProcess.CONTINUE;
            }

            @Override
            public TraversalProcess visitFunction(Formula part, List<Formula> args, FunctionDeclaration<?> function) {
                assertEquals(part, formulas.makeApplication(function, args));
                seen.add(function.getKind() + " " + function.getName());
                return TraversalProcess.CONTINUE;
            }
        });
        Set<Object> expected = new HashSet<>(Set.of(p, x, y, BigInteger.valueOf(3), Rational.ofString("1/2")));
        expected.addAll(Set.of("IMPLIES =>", "XOR xor", "LT <", "SUB -", "EQ =", "MUL *", "ITE ite"));
        assertEquals(expected, seen);
    }

    @Test
    void aTransformationRebuildsTheFormula() throws Exception {
        BooleanFormula formula = parse("(not (=> p (xor q (= p (< x y)))))");
        BooleanFormula primed = formulas.transformRecursively(formula, new FormulaTransformationVisitor(formulas) {
            @Override
            public Formula visitFreeVariable(Formula variable, String name) {
                return formulas.makeVariable(formulas.getFormulaType(variable), name + "'");
            }
        });
        assertEquals(parse("(not (=> |p'| (xor |q'| (= |p'| (< |x'| |y'|)))))"), primed);
        BooleanFormula normal = formulas.applyTactic(formula, Tactic.NNF);
        assertEquivalent(formula, normal);
        assertFalse(Pattern.compile("=>|xor|\\(= |not \\((and|or|not)")
                .matcher(normal.toString())
                .find());
    }

    @Test
    void formulasPassBetweenSolversAsText() throws Exception {
        RationalFormula sum = reals.add(reals.makeVariable("a b"), reals.makeNumber(Rational.ofString("-2/3")));
        BooleanFormula formula = bools.and(reals.lessThan(sum, x), bools.or(p, reals.lessThan(y, sum)));
        assertEquivalent(formula, formulas.parse(formulas.dumpFormula(formula).toString()));
        for (SolverContext other : List.of(CalcertContext.create(), smtInterpol(ShutdownNotifier.createDummy()))) {
            FormulaManager foreign = other.getFormulaManager();
            assertEquivalent(formula, formulas.translateFrom(foreign.translateFrom(formula, formulas), foreign));
            other.close();
        }
    }

    @Test
    void aScriptMayDeclareKnownVariablesAgain() throws Exception {
        BooleanFormula read = formulas.parse("""
                (declare-fun x () Real) ; (declare-fun y () Real)
                (declare-fun w () Real)
                (define-fun gap () Real (- x |y|))
                (assert (< gap w))
                """);
        assertEquivalent(reals.lessThan(reals.subtract(x, y), reals.makeVariable("w")), read);
        assertThrows(IllegalArgumentException.class, () -> parse("(< x unknown)"));
        assertThrows(IllegalArgumentException.class, () -> parse("(< x"));
        assertThrows(IllegalArgumentException.class, () -> formulas.parse("(declare-fun x () Bool) (assert x)"));
    }

    @Test
    void interpolantsFormASequence() throws Exception {
        try (InterpolatingProverEnvironment<?> prover = context.newProverEnvironmentWithInterpolation()) {
            assertSequence(
                    prover,
                    List.of(
                            parse("(> x 0.0)"),
                            parse("(ite p (> y (+ x 1.0)) (> y 2.0))"),
                            parse("(> z y)"),
                            parse("(< z 1.0)")),
                    List.of("x", "y", "z"));
        }
    }

    @Test
    void interpolantsFormATree() throws Exception {
        try (InterpolatingProverEnvironment<?> prover = context.newProverEnvironmentWithInterpolation()) {
            assertTree(prover);
        }
    }

    private <T> void assertTree(InterpolatingProverEnvironment<T> prover) throws Exception {
        List<BooleanFormula> nodes = List.of(
                parse("(> x 1.0)"), parse("(> y 2.0)"), parse("(= z (+ x y))"), parse("q"), parse("(=> q (< z 3.0))"));
        List<T> handles = refute(prover, nodes);
        List<BooleanFormula> tree = prover.getTreeInterpolants0(handles, new int[] {0, 1, 0, 3, 0});
        assertEquivalent(nodes.get(0), tree.get(0));
        assertEquivalent(nodes.get(1), tree.get(1));
        assertEquivalent(parse("(> z 3.0)"), bools.and(tree.get(2), parse("(distinct z 3.0)")));
        assertEquivalent(q, tree.get(3));
        assertOver(Set.of("z"), tree.get(2));

        BooleanFormula single = prover.getInterpolant(handles.subList(0, 3));
        assertImplies(bools.and(nodes.subList(0, 3)), single);
        assertTrue(isUnsat(single, nodes.get(3), nodes.get(4)));
        assertOver(Set.of("z"), single);
        assertEquivalent(bools.makeTrue(), prover.getInterpolant(List.of()));
        assertEquivalent(bools.makeFalse(), prover.getInterpolant(handles));

        prover.pop();
        prover.push(bools.makeFalse());
        assertTrue(prover.isUnsat());
        assertThrows(IllegalArgumentException.class, () -> prover.getInterpolant(handles));
    }

    @Test
    void nothingIsCheckedAfterAShutdown() throws Exception {
        try (ProverEnvironment prover = prover(p)) {
            shutdown.requestShutdown("enough");
            assertThrows(InterruptedException.class, prover::isUnsat);
            assertFalse(Thread.interrupted());
        }
    }
}
