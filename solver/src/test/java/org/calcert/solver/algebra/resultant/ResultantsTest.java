package org.calcert.solver.algebra.resultant;

import static org.calcert.solver.algebra.RandomPolynomials.bits;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.fuzz.Generators;

class ResultantsTest {
    private final Resultants resultants = new Resultants();

    private static void assertUpToSign(Polynomial expected, Polynomial actual) {
        assertEquals(expected, expected.leadingSign() == actual.leadingSign() ? actual : actual.negate());
    }

    /** Polynomials in one main variable. The gaps between their powers make defective subresultants likely. */
    record Inputs(int variable, List<Polynomial> polynomials) {}

    private static Arbitrary<Inputs> inputs(int variable, int count, int least, int most, int bits) {
        return Generators.univariates(variable, least, most, bits)
                .list()
                .ofSize(count)
                .map(list -> new Inputs(variable, list));
    }

    @Provide
    Arbitrary<Inputs> pairs() {
        return Arbitraries.of(0, 1, 2, 3)
                .flatMap(variable -> inputs(variable, 2, 1, 9 - 2 * variable, variable < 2 ? 500 : 20));
    }

    @Provide
    Arbitrary<Inputs> linear() {
        return Arbitraries.of(0, 1, 2)
                .flatMap(variable ->
                        Arbitraries.of(2, 3, 4, 5, 6, 7).flatMap(count -> inputs(variable, count, 1, 1, 5)));
    }

    @Provide
    Arbitrary<Inputs> single() {
        return Arbitraries.of(0, 1, 2).flatMap(variable -> inputs(variable, 1, 2, 6, 6));
    }

    @Provide
    Arbitrary<Polynomial> bivariate() {
        return Generators.univariates(1, 1, 4, 4);
    }

    @Provide
    Arbitrary<List<Polynomial>> coefficients() {
        return Generators.polynomials(2, 1, 2, 3).list().ofSize(5);
    }

    @Property(seed = "1", tries = 300)
    void allMethodsAgree(@ForAll("pairs") Inputs inputs) {
        int variable = inputs.variable;
        Polynomial p = inputs.polynomials.get(0);
        Polynomial q = inputs.polynomials.get(1);
        Pair pair = new Pair(p, q, variable);
        Polynomial expected = new Modular(pair).resultant(new ArrayList<>());
        assertUpToSign(expected, Bezout.resultant(pair.ring(), pair));
        assertUpToSign(expected, Subresultants.resultant(pair.ring(), pair));
        assertUpToSign(expected, Subresultants.resultant(new CoefficientRing.OfPlain(), pair));
        assertUpToSign(expected, resultants.resultant(p, q, variable));
    }

    @Property(seed = "2", tries = 150)
    void resultantsAndDiscriminantsAreProductsOfRootDifferences(@ForAll("linear") Inputs inputs) {
        int variable = inputs.variable;
        List<Polynomial[]> linear = new ArrayList<>();
        Polynomial[] products = {Polynomial.ONE, Polynomial.ONE};
        int first = (inputs.polynomials.size() + 1) / 2;
        for (Polynomial factor : inputs.polynomials) {
            products[linear.size() < first ? 0 : 1] = products[linear.size() < first ? 0 : 1].multiply(factor);
            linear.add(factor.coefficients(variable));
        }
        Polynomial resultant = Polynomial.ONE;
        Polynomial discriminant = Polynomial.ONE;
        for (int i = 0; i < first; i++) {
            for (int j = i + 1; j < linear.size(); j++) {
                Polynomial[] a = linear.get(i);
                Polynomial[] b = linear.get(j);
                Polynomial difference = a[0].multiply(b[1]).subtract(a[1].multiply(b[0]));
                resultant = j < first ? resultant : resultant.multiply(difference);
                discriminant = j < first ? discriminant.multiply(difference.pow(2)) : discriminant;
            }
        }
        assertUpToSign(resultant, resultants.resultant(products[0], products[1], variable));
        assertEquals(
                discriminant.primitive(),
                resultants.discriminant(products[0], variable).primitive());
    }

    @Property(seed = "3", tries = 200)
    void discriminantTimesLeadingCoefficientIsResultantWithDerivative(@ForAll("single") Inputs inputs) {
        int variable = inputs.variable;
        Polynomial p = inputs.polynomials.get(0);
        int degree = p.degree(variable);
        assertEquals(
                resultants.resultant(p, p.derivative(variable), variable).primitive(),
                resultants
                        .discriminant(p, variable)
                        .multiply(p.coefficients(variable)[degree])
                        .primitive());
    }

    @Property(seed = "4", tries = 100)
    void aCommonFactorDividesEverySubresultant(
            @ForAll("bivariate") Polynomial common,
            @ForAll("bivariate") Polynomial a,
            @ForAll("bivariate") Polynomial b) {
        Polynomial p = common.multiply(a);
        Polynomial q = common.multiply(b);
        assertEquals(Polynomial.ZERO, resultants.resultant(p, q, 1));
        for (Polynomial[] subresultant : Resultants.subresultants(p, q, 1)) {
            assertTrue(Polynomial.of(subresultant, 1).divideExactly(common) != null);
        }
    }

    @Property(seed = "5", tries = 100)
    void polynomialsInAPowerProjectAndFactorLikeAnyOthers(
            @ForAll("coefficients") List<Polynomial> coefficients, @ForAll @IntRange(min = 1, max = 3) int exponent) {
        Polynomial power = Polynomial.variable(2).pow(exponent);
        Polynomial[] inputs = {Polynomial.ONE, Polynomial.variable(0)};
        for (int i = 0; i < 5; i++) {
            inputs[i % 2] = inputs[i % 2].multiply(power).add(coefficients.get(i));
        }
        Algebra algebra = new Algebra();
        Polynomial resultant = algebra.resultant(inputs[0], inputs[1], 2);
        Polynomial discriminant = algebra.discriminant(inputs[0], 2);
        assertEquals(resultants.resultant(inputs[0], inputs[1], 2).primitive(), resultant);
        assertEquals(resultants.discriminant(inputs[0], 2).primitive(), discriminant);
        for (Polynomial projection : List.of(resultant, discriminant)) {
            assertEquals(Set.copyOf(new Algebra().factors(projection)), Set.copyOf(algebra.factors(projection)));
        }
    }
}
