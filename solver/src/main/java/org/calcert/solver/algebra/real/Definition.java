package org.calcert.solver.algebra.real;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.calcert.solver.algebra.factor.Factor;
import org.calcert.solver.algebra.factor.Factorizer;
import org.calcert.solver.algebra.poly.Polynomial;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial in one variable over irrational parents, shared by its roots. Variable i stands for parent i, and the
 * next one is the main variable. The leading coefficient does not vanish at the parents.
 */
final class Definition {
    final Polynomial polynomial;
    final Real[] parents;

    private boolean irreducible;
    private @Nullable List<Definition> factors;
    private Polynomial @Nullable [] coefficients;
    private DyadicInterval[] enclosures = new DyadicInterval[0];
    private int enclosedBits;

    private Definition(Polynomial polynomial, Real[] parents) {
        this.polynomial = polynomial;
        this.parents = parents;
    }

    /** For a primitive polynomial in variable zero. */
    static Definition absolute(Polynomial polynomial, boolean irreducible) {
        Definition definition = new Definition(polynomial, new Real[0]);
        definition.irreducible = irreducible;
        return definition;
    }

    static Definition of(Polynomial p, int main, IntFunction<Real> values) {
        int[] variables = p.variables();
        Real[] parents = new Real[variables.length - 1];
        int[] targets = new int[variables.length];
        int next = 0;
        for (int slot = 0; slot < variables.length; slot++) {
            targets[slot] = variables[slot] == main ? parents.length : next;
            if (variables[slot] != main) {
                parents[next++] = values.apply(variables[slot]);
            }
        }
        return new Definition(p.rename(targets).primitive(), parents);
    }

    boolean isAbsolute() {
        return parents.length == 0;
    }

    /** Whether it is known to be absolute and irreducible. */
    boolean isMinimal() {
        return irreducible;
    }

    int main() {
        return parents.length;
    }

    int degree() {
        return polynomial.degree(main());
    }

    /** The distinct irreducible factors of an absolute definition. */
    List<Definition> factors() {
        if (irreducible) {
            return List.of(this);
        }
        if (factors == null) {
            List<Definition> found = new ArrayList<>();
            for (Factor factor : Factorizer.factor(polynomial)) {
                found.add(absolute(factor.polynomial(), true));
            }
            if (found.get(0).degree() == degree()) {
                irreducible = true;
                return List.of(this);
            }
            factors = found;
        }
        return factors;
    }

    /** The coefficients by ascending power, from parents of at least the given precision. */
    DyadicInterval[] enclosures(int precision) {
        if (enclosedBits < precision) {
            int bits = isAbsolute() ? Integer.MAX_VALUE : (precision + 31) / 32 * 32;
            enclosures = isAbsolute() ? exactCoefficients() : enclose(bits);
            enclosedBits = bits;
        }
        return enclosures;
    }

    private DyadicInterval[] exactCoefficients() {
        DyadicInterval[] exact = new DyadicInterval[degree() + 1];
        Arrays.fill(exact, DyadicInterval.ZERO);
        for (int term = 0; term < polynomial.termCount(); term++) {
            exact[polynomial.monomial(term).degree()] = DyadicInterval.exactly(polynomial.coefficient(term), 0);
        }
        return exact;
    }

    private DyadicInterval[] enclose(int bits) {
        if (coefficients == null) {
            coefficients = polynomial.coefficients(main());
        }
        DyadicInterval[] enclosed = new DyadicInterval[coefficients.length];
        for (int i = 0; i < enclosed.length; i++) {
            enclosed[i] = Horner.enclose(coefficients[i], parent -> parents[parent], bits);
        }
        return enclosed;
    }

    DyadicInterval valueAt(DyadicInterval x, int precision) {
        return Horner.enclose(enclosures(precision), x, precision);
    }

    /** The sign at a dyadic number that is known not to be a root. */
    int signAt(DyadicInterval x) {
        int sign = 0;
        for (int precision = x.low().bitLength() + 32; sign == 0; precision *= 2) {
            sign = valueAt(x, precision).sign();
        }
        return sign;
    }

    int hash() {
        int hash = polynomial.hashCode();
        for (Real parent : parents) {
            hash = hash * 0x9E3779B1 + parent.hashCode();
        }
        return hash;
    }
}
