package org.calcert.solver.algebra.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.calcert.solver.algebra.poly.Integers;
import org.calcert.solver.algebra.poly.Polynomial;
import org.jspecify.annotations.Nullable;

/**
 * Factors a primitive polynomial in several variables that has no content in its main variable. Every factor then shows
 * in an image of full degree, so a divisor whose image is irreducible is itself irreducible.
 */
final class Multivariate {
    /** Smaller values would more often split the image too far; larger ones make it dearer to factor. */
    private static final int FIRST_POINT_BITS = 10;

    private final Polynomial polynomial;
    private final Polynomial leading;
    private final Random random = new Random(1);
    private @Nullable List<Factor> leadingFactors;
    /** Moves on across attempts, so that a bad prime is met once only. */
    private Field field = Field.first();

    private Multivariate(Polynomial polynomial, Polynomial leading) {
        this.polynomial = polynomial;
        this.leading = leading;
    }

    /** By Hilbert's irreducibility theorem nearly all points succeed once their range is wide enough. */
    static List<Factor> factor(Polynomial p, int main, Polynomial leadingCoefficient) {
        Multivariate search = new Multivariate(p, leadingCoefficient);
        for (int bits = FIRST_POINT_BITS; ; bits += 2) {
            List<Factor> factors = search.attempt(new EvaluationPoint(p, main, bits, search.random));
            if (factors != null) {
                return factors;
            }
        }
    }

    private @Nullable List<Factor> attempt(EvaluationPoint point) {
        BigInteger[] image = point.image(polynomial);
        if (Dense.leading(image).signum() == 0) {
            return null;
        }
        BigInteger[] primitive = Dense.primitive(image);
        BigInteger content = Integers.divide(Dense.leading(image), Dense.leading(primitive));
        if (leadingFactors != null && !marks(point, content).isPointSuitable()) {
            return null;
        }
        List<DenseFactor> images = new ArrayList<>(Univariate.factor(primitive));
        if (images.size() == 1 && images.get(0).exponent() == 1) {
            return List.of(new Factor(polynomial, 1));
        }
        int lifted = moveCofactorLast(images) ? images.size() - 1 : images.size();
        LeadingCoefficients marks = marks(point, content);
        Polynomial[] leads = marks.isPointSuitable() ? marks.distribute(images) : null;
        return leads == null ? null : lift(point, images, leads, lifted);
    }

    private LeadingCoefficients marks(EvaluationPoint point, BigInteger imageContent) {
        if (leadingFactors == null) {
            leadingFactors = Factorizer.factor(leading);
        }
        return new LeadingCoefficients(leadingFactors, leading.content(), point, imageContent);
    }

    /** The largest factor that is not repeated, if there is one, need not be lifted: it is left over by division. */
    private static boolean moveCofactorLast(List<DenseFactor> images) {
        int best = -1;
        long largest = 0;
        for (int i = 0; i < images.size(); i++) {
            DenseFactor image = images.get(i);
            long size = image.degree() * (Dense.bits(image.coefficients()) + 1L);
            if (image.exponent() == 1 && size > largest) {
                best = i;
                largest = size;
            }
        }
        if (best >= 0) {
            Collections.swap(images, best, images.size() - 1);
        }
        return best >= 0;
    }

    /** Lifts the first factors modulo one prime after another, until their coefficients settle. */
    private @Nullable List<Factor> lift(
            EvaluationPoint point, List<DenseFactor> images, Polynomial[] leads, int lifted) {
        SparseLift lift = new SparseLift(polynomial, point, images, leads, lifted);
        Polynomial[] combined = new Polynomial[lifted];
        Arrays.fill(combined, Polynomial.ZERO);
        BigInteger modulus = BigInteger.ONE;
        long limit = coefficientBound() + 2L * Field.BITS;
        while (modulus.bitLength() < limit) {
            field = field.next();
            Polynomial[] residues = lift.modulo(field, random);
            if (residues == null) {
                return null;
            }
            int bits = 0;
            for (int i = 0; i < lifted; i++) {
                combined[i] = combine(combined[i], modulus, residues[i]);
                bits = Math.max(bits, combined[i].coefficientBits());
            }
            modulus = Integers.multiply(modulus, field.modulus);
            List<Factor> factors = bits + 4 < modulus.bitLength() ? confirm(combined, point, images) : null;
            if (factors != null) {
                return factors;
            }
        }
        return null;
    }

    /** Gelfond's bound, in bits, on the coefficients of a factor that is scaled by part of the leading content. */
    private long coefficientBound() {
        long bits = (long) polynomial.coefficientBits() + leading.coefficientBits() + Integer.SIZE;
        for (int variable : polynomial.variables()) {
            bits += polynomial.degree(variable);
        }
        return bits;
    }

    private Polynomial combine(Polynomial known, BigInteger modulus, Polynomial residue) {
        long inverse = field.inverse(field.of(modulus));
        Polynomial difference = residue.subtract(known);
        Polynomial.Builder digits = new Polynomial.Builder();
        for (int i = 0; i < difference.termCount(); i++) {
            digits.add(field.digit(field.of(difference.coefficient(i)), inverse), difference.monomial(i));
        }
        return known.add(digits.build().scale(modulus));
    }

    private @Nullable List<Factor> confirm(Polynomial[] candidates, EvaluationPoint point, List<DenseFactor> images) {
        List<Factor> factors = new ArrayList<>();
        for (int i = 0; i < candidates.length; i++) {
            Polynomial candidate = candidates[i].primitive();
            BigInteger[] image = point.image(candidate);
            if (Dense.leading(image).signum() == 0
                    || !Arrays.equals(Dense.primitive(image), images.get(i).coefficients())) {
                return null;
            }
            factors.add(new Factor(candidate, images.get(i).exponent()));
        }
        Polynomial rest = polynomial;
        for (Factor factor : factors) {
            for (int i = 0; i < factor.exponent(); i++) {
                rest = rest.divideExactly(factor.polynomial());
                if (rest == null) {
                    return null;
                }
            }
        }
        if (!rest.isConstant()) {
            factors.add(new Factor(rest, 1));
        }
        return factors;
    }
}
