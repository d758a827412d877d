package org.calcert.solver.algebra.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.calcert.solver.algebra.poly.Integers;
import org.calcert.solver.work.Work;

/** Factors integer polynomials in one variable. */
final class Univariate {
    /** The library's square root cannot be cancelled, so larger quadratics take the general way. */
    private static final int MAX_QUADRATIC_BITS = 2000;

    private Univariate() {}

    /** The irreducible factors of a primitive polynomial of positive degree, after Yun's square-free decomposition. */
    static List<DenseFactor> factor(BigInteger[] f) {
        if (f.length == 2) {
            return List.of(new DenseFactor(f, 1));
        }
        if (f.length == 3 && Dense.bits(f) <= MAX_QUADRATIC_BITS) {
            return quadratic(f);
        }
        List<DenseFactor> factors = new ArrayList<>();
        DenseGcd step = DenseGcd.of(f, Dense.derivative(f));
        if (step.divisor().length == 1) {
            addIrreducibles(f, 1, factors);
            return factors;
        }
        for (int exponent = 1; ; exponent++) {
            BigInteger[] others = Dense.subtract(step.second(), Dense.derivative(step.first()));
            if (others.length == 0) {
                addIrreducibles(step.first(), exponent, factors);
                return factors;
            }
            step = DenseGcd.of(step.first(), others);
            if (step.divisor().length > 1) {
                addIrreducibles(step.divisor(), exponent, factors);
            }
        }
    }

    private static List<DenseFactor> quadratic(BigInteger[] f) {
        BigInteger twice = f[2].shiftLeft(1);
        BigInteger discriminant = Integers.multiply(f[1], f[1]).subtract(Integers.multiply(twice, f[0].shiftLeft(1)));
        if (discriminant.signum() < 0) {
            return List.of(new DenseFactor(f, 1));
        }
        Work.spend(10 * Integers.productCost(discriminant.bitLength(), discriminant.bitLength()));
        BigInteger root = discriminant.sqrt();
        if (!root.multiply(root).equals(discriminant)) {
            return List.of(new DenseFactor(f, 1));
        }
        BigInteger[] first = Dense.primitive(new BigInteger[] {f[1].add(root), twice});
        if (root.signum() == 0) {
            return List.of(new DenseFactor(first, 2));
        }
        BigInteger[] second = Dense.primitive(new BigInteger[] {f[1].subtract(root), twice});
        return List.of(new DenseFactor(first, 1), new DenseFactor(second, 1));
    }

    private static void addIrreducibles(BigInteger[] squareFree, int exponent, List<DenseFactor> factors) {
        if (squareFree.length == 2 || (squareFree.length == 3 && Dense.bits(squareFree) <= MAX_QUADRATIC_BITS)) {
            for (DenseFactor factor : factor(squareFree)) {
                factors.add(new DenseFactor(factor.coefficients(), exponent));
            }
        } else {
            for (BigInteger[] factor : zassenhaus(squareFree)) {
                factors.add(new DenseFactor(factor, exponent));
            }
        }
    }

    /** Narrows down the degrees of divisors by one prime after another, and lifts only if that stalls. */
    private static List<BigInteger[]> zassenhaus(BigInteger[] f) {
        BitSet degrees = new BitSet();
        degrees.set(0, f.length);
        ModularFactors best = null;
        int stalled = 0;
        for (Field field = Field.first(); ; field = field.next()) {
            Ring ring = new Ring(field);
            long[] image = ring.monic(ring.of(f));
            if (image.length < f.length || ring.gcd(image, ring.derivative(image)).length > 1) {
                continue;
            }
            ModularFactors modular = new ModularFactors(ring, image);
            int before = degrees.cardinality();
            degrees.and(modular.divisorDegrees());
            if (degrees.cardinality() == 2) {
                return Collections.singletonList(f);
            }
            stalled = degrees.cardinality() < before ? 0 : stalled + 1;
            if (best == null || modular.count() < best.count()) {
                best = modular;
            }
            if (stalled >= patience(f, best.count())) {
                return Recombination.factor(f, best, degrees);
            }
        }
    }

    /** How many primes in a row may tell nothing new: about as many as lifting and recombining would cost. */
    private static long patience(BigInteger[] f, int modularFactors) {
        long digits = (Dense.bits(f) + f.length) / Field.BITS + 4;
        long lifting = Math.min(8, digits * (digits + 30) / (10L * f.length + 300));
        return lifting + Math.max(0, modularFactors - 24) / 2;
    }
}
