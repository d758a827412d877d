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

    /** These are the cheapest to factor by, but too small to lift from. */
    private static final int[] SMALL_PRIMES = {
        7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97, 101, 103
    };

    private static final int FEW_FACTORS = 22;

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

    /** Narrows down the degrees of divisors by one small prime after another, and lifts only if that stalls. */
    private static List<BigInteger[]> zassenhaus(BigInteger[] f) {
        BitSet degrees = new BitSet();
        degrees.set(0, f.length);
        long patience = patience(f);
        int stalled = 0;
        for (int i = 0; i < SMALL_PRIMES.length && stalled < patience; i++) {
            ModularFactors modular = ModularFactors.of(f, new Field(SMALL_PRIMES[i]));
            if (modular != null) {
                int before = degrees.cardinality();
                degrees.and(modular.divisorDegrees());
                if (degrees.cardinality() == 2) {
                    return Collections.singletonList(f);
                }
                stalled = degrees.cardinality() < before ? 0 : stalled + 1;
            }
        }
        ModularFactors modular = forLifting(f);
        degrees.and(modular.divisorDegrees());
        return degrees.cardinality() == 2 ? Collections.singletonList(f) : Recombination.factor(f, modular, degrees);
    }

    /** How many primes in a row may tell nothing new: more when lifting is dear. */
    private static long patience(BigInteger[] f) {
        long digits = ((long) Dense.bits(f) + f.length) / Field.BITS + 4;
        return 3 + Math.min(6, digits * (digits + 30) / (10L * f.length + 300));
    }

    /** Recombination is exponential in the number of factors, so the more there are, the more primes are tried. */
    private static ModularFactors forLifting(BigInteger[] f) {
        ModularFactors best = null;
        int tolerated = FEW_FACTORS;
        for (Field field = Field.first(); best == null || best.count() > tolerated; field = field.next()) {
            ModularFactors modular = ModularFactors.of(f, field);
            if (modular != null) {
                best = best == null || modular.count() < best.count() ? modular : best;
                tolerated += 2;
            }
        }
        return best;
    }
}
