package org.calcert.solver.search.guess;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Clausifier;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.search.guess.Guesses.Kind;
import org.calcert.solver.work.Statistics;
import org.jspecify.annotations.Nullable;

/** Assertions on which a test tries one technique. */
final class Bench {
    final Formulas formulas = new Formulas();
    final List<Literal> assertions = new ArrayList<>();

    Polynomial x(int index) {
        return Polynomial.variable(formulas.real("x" + index));
    }

    static Polynomial number(long value) {
        return Polynomial.constant(value);
    }

    Polynomial randomPolynomial(Random random, int variables, int terms, int degree) {
        Polynomial sum = Polynomial.ZERO;
        for (int t = 0; t < terms; t++) {
            Polynomial term = number((1 + random.nextInt(4)) * (random.nextBoolean() ? 1L : -1L));
            for (int f = random.nextInt(degree + 1); f > 0; f--) {
                term = term.multiply(x(random.nextInt(variables)));
            }
            sum = sum.add(term);
        }
        return sum;
    }

    void assertZero(Polynomial p) {
        assertions.add(formulas.zero(p));
    }

    void assertPositive(Polynomial p) {
        assertions.add(formulas.positive(p));
    }

    void assertNonNegative(Polynomial p) {
        assertions.add(formulas.negative(p).not());
    }

    static Polynomial powerOfTen(int exponent) {
        return Polynomial.constant(BigInteger.TEN.pow(exponent));
    }

    Problem problem() {
        return Clausifier.clausify(formulas, assertions, List.of());
    }

    /** The guessed values, which must satisfy the assertions; null if there are none within the budget. */
    @Nullable
    Assignment guess(Kind technique, long budget) {
        Strategy strategy = Objects.requireNonNull(
                new Guesses(new Context(formulas, new Algebra(), new Statistics()), problem()).strategy(technique));
        for (int turn = 0; turn < 20; turn++) {
            if (strategy.run(budget / 20) instanceof Finding.Solution solution) {
                assertTrue(new Interpretation(formulas, new Algebra(), solution.values()).satisfies(assertions));
                return solution.values();
            }
        }
        return null;
    }
}
