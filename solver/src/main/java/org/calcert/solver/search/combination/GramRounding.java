package org.calcert.solver.search.combination;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Contradiction;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Turns a numerical solution of a {@link GramSystem} into an exact identity. */
final class GramRounding {
    /** Coarse grids give short certificates, and fine ones fit inside thin cones. */
    private static final int[] GRID_BITS = {8, 16, 26, 38};

    private static final double[] TOLERANCES = {1e-6, 1e-3};

    private final Formulas formulas;
    private final GroebnerBasis ideal;
    private final GramSystem system;
    private final Echelon echelon;
    private final double[] solution;

    GramRounding(Formulas formulas, GroebnerBasis ideal, GramSystem system, Echelon echelon, InteriorPoint search) {
        this.formulas = formulas;
        this.ideal = ideal;
        this.system = system;
        this.echelon = echelon;
        this.solution = system.unknowns.stream()
                .mapToDouble(at -> search.matrix(at.summand())[at.i()][at.j()])
                .toArray();
    }

    /** Succeeds if the matrices are definite by more than their error. */
    @Nullable
    Step onGrid() {
        for (int bits : GRID_BITS) {
            Step lemma = attempt(index -> Squares.round(solution[index], bits), bits);
            if (lemma != null) {
                return lemma;
            }
        }
        return null;
    }

    /** Succeeds if the matrices, singular or not, have simple entries once a strict summand's is made 1. */
    @Nullable
    Step toSimpleFractions() {
        int unit = IntStream.range(0, solution.length)
                .filter(index -> system.summands
                        .get(system.unknowns.get(index).summand())
                        .strict())
                .boxed()
                .max(Comparator.comparingDouble(index -> solution[index]))
                .orElseThrow();
        for (double tolerance : TOLERANCES) {
            Step lemma = attempt(
                    index -> {
                        int exponent = system.exponent(index) - system.exponent(unit);
                        return simplest(solution[index] / solution[unit], tolerance, exponent)
                                .multiply(Rational.dyadic(BigInteger.ONE, -exponent));
                    },
                    GRID_BITS[1]);
            if (lemma != null) {
                return lemma;
            }
        }
        return null;
    }

    /** The simplest fraction in 2^exponent·(value ± tolerance). */
    static Rational simplest(double value, double tolerance, int exponent) {
        Work.spend(200);
        Rational centre = Squares.round(value, 40);
        Rational radius = Squares.round(tolerance, 40);
        Rational scale = Rational.dyadic(BigInteger.ONE, exponent);
        return Rational.simplestBetween(
                centre.subtract(radius).multiply(scale), centre.add(radius).multiply(scale));
    }

    private @Nullable Step attempt(IntFunction<Rational> rounded, int bits) {
        Work.spend(20L * solution.length);
        Rational[] values = new Rational[solution.length];
        Arrays.setAll(values, rounded);
        echelon.correct(values);
        List<List<Squares.Square>> squares = new ArrayList<>();
        boolean positive = false;
        int next = 0;
        for (GramSummand summand : system.summands) {
            Rational[][] matrix = new Rational[summand.size()][];
            for (int i = 0; i < matrix.length; i++) {
                matrix[i] = Arrays.copyOfRange(values, next, next + i + 1);
                next += i + 1;
            }
            List<Squares.Square> own = Squares.of(matrix, bits);
            if (own == null) {
                return null;
            }
            squares.add(own);
            positive |= summand.strict() && !own.isEmpty();
        }
        return positive ? lemma(squares) : null;
    }

    private Step lemma(List<List<Squares.Square>> squares) {
        Contradiction sum = new Contradiction();
        GradedSum total = new GradedSum();
        for (int b = 0; b < squares.size(); b++) {
            GramSummand summand = system.summands.get(b);
            for (Squares.Square square : squares.get(b)) {
                GradedSum form = linearForm(b, square);
                Polynomial root = form.numerator();
                Rational weight = square.weight()
                        .multiply(
                                Rational.of(root.content(), form.denominator()).pow(2));
                root = root.primitive();
                sum.product(
                        weight,
                        root.isConstant() ? null : root,
                        summand.factors().toArray(new Literal[0]));
                total.add(weight, Monomial.ONE, root.multiply(root).multiply(summand.product()));
            }
        }
        List<Consequence.Multiple> multiples = ideal.reduce(total);
        if (!total.isZero()) {
            throw new IllegalStateException("a solution of the Gram system gives no identity");
        }
        return Consequence.close(formulas, sum, multiples);
    }

    private GradedSum linearForm(int summand, Squares.Square square) {
        GradedSum form = new GradedSum();
        square.coefficients()
                .forEach((i, coefficient) -> form.add(
                        coefficient.multiply(Rational.dyadic(BigInteger.ONE, system.exponents[summand][i])),
                        Monomial.ONE,
                        system.summands.get(summand).basis().get(i)));
        return form;
    }
}
