package org.calcert.solver.search.guess;

import static org.calcert.solver.search.guess.Bench.number;
import static org.calcert.solver.search.guess.Bench.powerOfTen;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.search.guess.Guesses.Kind;
import org.calcert.solver.work.Statistics;
import org.calcert.solver.work.Work;
import org.junit.jupiter.api.Test;

class GuessesTest {
    private static Bench unitVectorsApart(int dimension, int count) {
        Bench bench = new Bench();
        for (int i = 0; i < count; i++) {
            for (int j = 0; j <= i; j++) {
                Polynomial excess = number(-1);
                for (int k = 0; k < dimension; k++) {
                    Polynomial other = j < i ? bench.x(j * dimension + k) : Polynomial.ZERO;
                    excess = excess.add(
                            bench.x(i * dimension + k).subtract(other).pow(2));
                }
                if (j < i) {
                    bench.assertNonNegative(excess);
                } else {
                    bench.assertZero(excess);
                }
            }
        }
        return bench;
    }

    @Test
    void roundsWhereThereIsSlack() {
        assertNotNull(unitVectorsApart(3, 12).guess(Kind.NUMERICAL, 30_000_000));
    }

    @Test
    void snapsARigidHexagonWithOneSquareRoot() {
        Assignment model = Objects.requireNonNull(unitVectorsApart(2, 6).guess(Kind.NUMERICAL, 10_000_000));
        int squareRoots = 0;
        for (Assignment.Value value : model.values()) {
            Polynomial defining = value.polynomial();
            squareRoots += defining != null && defining.degree(value.variable()) > 1 ? 1 : 0;
        }
        assertEquals(1, squareRoots);
    }

    @Test
    void snapsTheRigidPackingOfFourDimensions() {
        assertNotNull(unitVectorsApart(4, 24).guess(Kind.NUMERICAL, 400_000_000));
    }

    @Test
    void localSearchFindsPlantedModels() {
        for (int seed = 0; seed < 10; seed++) {
            Random random = new Random(seed);
            Bench bench = new Bench();
            long[] planted = new long[60];
            for (int i = 0; i < planted.length; i++) {
                planted[i] = random.nextInt(3);
                bench.assertNonNegative(bench.x(i));
            }
            while (bench.assertions.size() < 160) {
                Polynomial p = bench.randomPolynomial(random, planted.length, 5, 3);
                int sign = p.evaluate(v -> Rational.of(planted[v])).signum();
                bench.assertions.add(bench.formulas.hasSign(p, sign));
            }
            assertNotNull(bench.guess(Kind.LOCAL, 30_000_000), "seed " + seed);
        }
    }

    @Test
    void localSearchTakesFractionsAndRevivesProducts() {
        Bench bench = new Bench();
        bench.assertPositive(number(1).subtract(bench.x(0).multiply(bench.x(0))));
        bench.assertZero(bench.x(0).multiply(bench.x(1)).multiply(bench.x(2)).add(number(1)));
        assertNotNull(bench.guess(Kind.LOCAL, 1_000_000));
    }

    private static Literal randomFormula(Bench bench, Random random, int depth) {
        int kind = depth == 0 ? random.nextInt(4) : random.nextInt(8);
        Literal formula =
                switch (kind) {
                    case 0 -> bench.formulas.bool("b" + random.nextInt(3));
                    case 1, 2, 3 -> bench.formulas.hasSign(bench.randomPolynomial(random, 4, 3, 3), kind - 2);
                    case 4 ->
                        bench.formulas.xor(
                                randomFormula(bench, random, depth - 1), randomFormula(bench, random, depth - 1));
                    case 5 ->
                        bench.formulas.ite(
                                randomFormula(bench, random, depth - 1),
                                randomFormula(bench, random, depth - 1),
                                randomFormula(bench, random, depth - 1));
                    default ->
                        bench.formulas.and(List.of(
                                randomFormula(bench, random, depth - 1), randomFormula(bench, random, depth - 1)));
                };
        return random.nextBoolean() ? formula : formula.not();
    }

    /** The bench checks each model. */
    @Test
    void modelsOfRandomFormulasAreRight() {
        for (Kind technique : Kind.values()) {
            int found = 0;
            for (int seed = 0; seed < 150; seed++) {
                Random random = new Random(seed * 7919L);
                Bench bench = new Bench();
                for (int i = 0; i < 4; i++) {
                    bench.assertions.add(randomFormula(bench, random, 3));
                }
                found += bench.guess(technique, 200_000) == null ? 0 : 1;
            }
            assertTrue(found > 75, technique + " found " + found);
        }
    }

    @Test
    void nearMissesAreNoModels() {
        for (Kind technique : Kind.values()) {
            Bench bench = new Bench();
            Polynomial product = bench.x(0).multiply(bench.x(1));
            bench.assertZero(product.subtract(number(1)));
            bench.assertNonNegative(
                    product.subtract(number(1)).multiply(powerOfTen(30)).subtract(number(1)));
            assertNull(bench.guess(technique, 1_000_000));
        }
    }

    @Test
    void numbersBeyondDoublesDoNoHarm() {
        for (Kind technique : Kind.values()) {
            Bench bench = new Bench();
            bench.assertPositive(bench.x(0).subtract(powerOfTen(400)));
            bench.assertPositive(bench.x(1).subtract(powerOfTen(140)));
            bench.assertZero(bench.x(1).pow(200).multiply(bench.x(2)).subtract(bench.x(0)));
            bench.assertPositive(bench.x(2).negate());
            assertNull(bench.guess(technique, 1_000_000));
        }
    }

    @Test
    void trivialProblemsAreHandled() {
        for (Kind technique : Kind.values()) {
            Bench bench = new Bench();
            assertNotNull(bench.guess(technique, 100_000));
            bench.assertions.add(bench.formulas.truth().not());
            assertNull(bench.guess(technique, 100_000));
        }
    }

    @Test
    void declinesHugeDegrees() {
        Bench bench = new Bench();
        bench.assertPositive(bench.x(0).pow(1000).subtract(bench.x(1)));
        assertNull(new Guesses(new Context(bench.formulas, new Algebra(), new Statistics()), bench.problem())
                .strategy(Kind.LOCAL));
    }

    @Test
    void guessesAreReproducible() {
        Assignment first = Objects.requireNonNull(unitVectorsApart(3, 8).guess(Kind.NUMERICAL, 10_000_000));
        Assignment second = Objects.requireNonNull(unitVectorsApart(3, 8).guess(Kind.NUMERICAL, 10_000_000));
        for (Assignment.Value value : first.values()) {
            Assignment.Value other = Objects.requireNonNull(second.get(value.variable()));
            assertEquals(0, value.number().compareTo(other.number()));
        }
    }

    @Test
    void aFailingGuessStepsBack() {
        DecayingShare tapered = new DecayingShare(
                budget -> {
                    Work.spend(budget);
                    return null;
                },
                1000);
        long start = Work.spent();
        assertNull(tapered.run(4000));
        assertEquals(2000, Work.spent() - start);
        assertNull(tapered.run(36_000));
        assertEquals(8000, Work.spent() - start);
    }

    @Test
    void aQuantifiedFormulaGetsATruthValueLikeABoolConstant() {
        for (Kind technique : Kind.values()) {
            Bench bench = new Bench();
            int bound = bench.formulas.bound("t");
            Literal exists =
                    bench.formulas.exists(new int[] {bound}, bench.formulas.positive(Polynomial.variable(bound)));
            bench.assertions.add(exists);
            bench.assertions.add(bench.formulas
                    .and(List.of(
                            exists,
                            bench.formulas
                                    .positive(bench.x(0).subtract(number(3)))
                                    .not()))
                    .not());
            assertNotNull(bench.guess(technique, 1_000_000));
        }
    }
}
