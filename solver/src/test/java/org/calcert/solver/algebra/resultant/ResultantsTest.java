package org.calcert.solver.algebra.resultant;

import static org.calcert.solver.algebra.RandomPolynomials.bits;
import static org.calcert.solver.algebra.RandomPolynomials.polynomial;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.poly.Polynomial;

class ResultantsTest {
    private final Resultants resultants = new Resultants();

    private static void assertUpToSign(Polynomial expected, Polynomial actual) {
        assertEquals(expected, expected.leadingSign() == actual.leadingSign() ? actual : actual.negate());
    }

    /** Gaps between the powers make defective subresultants likely. */
    private static Polynomial ofDegree(Random random, int degree, int variable, int bits) {
        Polynomial[] coefficients = new Polynomial[degree + 1];
        for (int i = 0; i <= degree; i++) {
            coefficients[i] = polynomial(random, variable, 2, random.nextInt(3), bits);
        }
        coefficients[degree] = coefficients[degree].isZero() ? Polynomial.ONE : coefficients[degree];
        return Polynomial.of(coefficients, variable);
    }

    @Property(seed = "1", tries = 300)
    void allMethodsAgree(@ForAll long seed) {
        Random random = new Random(seed);
        int variable = random.nextInt(4);
        int bits = variable < 2 ? bits(random) : 1 + random.nextInt(20);
        Polynomial p = ofDegree(random, 1 + random.nextInt(9 - 2 * variable), variable, bits);
        Polynomial q = ofDegree(random, 1 + random.nextInt(9 - 2 * variable), variable, bits);
        Pair pair = new Pair(p, q, variable);
        Polynomial expected = new Modular(pair).resultant(new ArrayList<>());
        assertUpToSign(expected, Bezout.resultant(pair.ring(), pair));
        assertUpToSign(expected, Subresultants.resultant(pair.ring(), pair));
        assertUpToSign(expected, Subresultants.resultant(new CoefficientRing.OfPlain(), pair));
        assertUpToSign(expected, resultants.resultant(p, q, variable));
    }

    @Property(seed = "2", tries = 150)
    void resultantsAndDiscriminantsAreProductsOfRootDifferences(@ForAll long seed) {
        Random random = new Random(seed);
        int variable = random.nextInt(3);
        List<Polynomial[]> linear = new ArrayList<>();
        Polynomial[] products = {Polynomial.ONE, Polynomial.ONE};
        int first = 1 + random.nextInt(4);
        for (int i = first + random.nextInt(4); i >= 0; i--) {
            Polynomial factor = ofDegree(random, 1, variable, 5);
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
    void discriminantTimesLeadingCoefficientIsResultantWithDerivative(@ForAll long seed) {
        Random random = new Random(seed);
        int variable = random.nextInt(3);
        int degree = 2 + random.nextInt(5);
        Polynomial p = ofDegree(random, degree, variable, 6);
        assertEquals(
                resultants.resultant(p, p.derivative(variable), variable).primitive(),
                resultants
                        .discriminant(p, variable)
                        .multiply(p.coefficients(variable)[degree])
                        .primitive());
    }

    @Property(seed = "4", tries = 100)
    void aCommonFactorDividesEverySubresultant(@ForAll long seed) {
        Random random = new Random(seed);
        Polynomial common = ofDegree(random, 1 + random.nextInt(2), 1, 4);
        Polynomial p = common.multiply(ofDegree(random, 1 + random.nextInt(5), 1, 4));
        Polynomial q = common.multiply(ofDegree(random, 1 + random.nextInt(5), 1, 4));
        assertEquals(Polynomial.ZERO, resultants.resultant(p, q, 1));
        for (Polynomial[] subresultant : Resultants.subresultants(p, q, 1)) {
            assertTrue(Polynomial.of(subresultant, 1).divideExactly(common) != null);
        }
    }

    @Property(seed = "5", tries = 100)
    void polynomialsInAPowerProjectAndFactorLikeAnyOthers(@ForAll long seed) {
        Random random = new Random(seed);
        Polynomial power = Polynomial.variable(2).pow(1 + random.nextInt(3));
        Polynomial[] inputs = {Polynomial.ONE, Polynomial.variable(0)};
        for (int i = 0; i < 5; i++) {
            inputs[i % 2] = inputs[i % 2].multiply(power).add(polynomial(random, 2, 1, 2, 3));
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
