package org.calcert.solver.algebra.factor;

import java.util.Arrays;
import java.util.List;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.work.Work;

/**
 * Proves from modular images that polynomials share no factor. A common factor that contains a variable survives in the
 * images in that variable, provided that the first polynomial keeps its degree.
 */
final class Coprimality {
    private Coprimality() {}

    /** True only if the nonzero polynomials are coprime, and nearly always then. The smallest should come first. */
    static boolean isEvident(List<Polynomial> polynomials) {
        Polynomial first = polynomials.get(0);
        int[] open = first.variables().clone();
        int count = open.length;
        for (int k = 1; k < polynomials.size() && count > 0; k++) {
            Work.spend(1L + count);
            int kept = 0;
            for (int i = 0; i < count; i++) {
                if (polynomials.get(k).contains(open[i])) {
                    open[kept++] = open[i];
                }
            }
            count = kept;
        }
        return count == 0 || imagesAreCoprime(polynomials, Arrays.copyOf(open, count));
    }

    private static boolean imagesAreCoprime(List<Polynomial> polynomials, int[] variables) {
        ModularPolynomials ring = new ModularPolynomials(Field.first());
        long[][] gcds = images(polynomials.get(0), variables, ring.field);
        for (int i = 0; i < variables.length; i++) {
            if (gcds[i].length <= polynomials.get(0).degree(variables[i])) {
                return false;
            }
        }
        for (int k = 1; k < polynomials.size(); k++) {
            long[][] images = images(polynomials.get(k), variables, ring.field);
            boolean constant = true;
            for (int i = 0; i < variables.length; i++) {
                if (gcds[i].length > 1) {
                    gcds[i] = ring.gcd(images[i], gcds[i]);
                    constant &= gcds[i].length == 1;
                }
            }
            if (constant) {
                return true;
            }
        }
        return false;
    }

    /** The image in each variable, all in one pass: the variable is scaled by its value, the others take theirs. */
    private static long[][] images(Polynomial p, int[] variables, Field field) {
        long[][] images = new long[variables.length][];
        for (int i = 0; i < variables.length; i++) {
            Work.spend(2L + p.degree(variables[i]));
            images[i] = new long[p.degree(variables[i]) + 1];
        }
        long total = 0;
        for (int term = 0; term < p.termCount(); term++) {
            Monomial monomial = p.monomial(term);
            Work.spend(2 + 4L * monomial.size());
            long value = field.of(p.coefficient(term));
            for (int i = 0; i < monomial.size(); i++) {
                value = field.multiply(value, field.pow(valueOf(monomial.variable(i)), monomial.exponent(i)));
            }
            total += value;
            for (int i = 0; i < monomial.size(); i++) {
                int slot = Arrays.binarySearch(variables, monomial.variable(i));
                if (slot >= 0) {
                    images[slot][monomial.exponent(i)] += value;
                    images[slot][0] -= value;
                }
            }
        }
        for (int i = 0; i < variables.length; i++) {
            images[i][0] += total;
            for (int k = 0; k < images[i].length; k++) {
                images[i][k] %= field.prime;
            }
            images[i] = ModularPolynomials.trim(images[i]);
        }
        return images;
    }

    /** A scrambled element of the field. */
    private static long valueOf(int variable) {
        long mixed = (variable + 1L) * 0x9E3779B97F4A7C15L;
        return (mixed ^ (mixed >>> 31)) * 0xBF58476D1CE4E5B9L >>> (Long.SIZE - Field.BITS);
    }
}
