package org.calcert.solver.algebra.real;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.resultant.Resultants;
import org.calcert.solver.work.Work;

/**
 * Exact arithmetic at some numbers and their ancestors, as a triangular set: variable k is number k, defined over
 * lower variables. Definitions need not be irreducible. Every decision is taken at the numbers themselves, never at
 * their conjugates, and a definition is split when a gcd reveals a factor.
 */
final class Tower {
    private static final int MAX_TRIAL_BITS = 1024;
    /** Reduction by a definition of higher degree swells the coefficients by more than it saves in degree. */
    private static final int MAX_REDUCING_DEGREE = 8;

    private final List<Real> numbers = new ArrayList<>();
    private final List<Polynomial> definitions = new ArrayList<>();
    private final List<BitSet> ancestors = new ArrayList<>();

    /** The variable of a number that is held as a root. */
    int variable(Real number) {
        Work.spend(5 + numbers.size() / 4);
        int known = numbers.indexOf(number);
        if (known >= 0) {
            return known;
        }
        if (number.root().definition.isAbsolute()) {
            number.root().minimize();
        }
        Definition definition = number.root().definition;
        int[] targets = new int[definition.main() + 1];
        BitSet below = new BitSet();
        for (int i = 0; i < definition.main(); i++) {
            targets[i] = variable(definition.parents[i]);
            below.set(targets[i]);
            below.or(ancestors.get(targets[i]));
        }
        targets[definition.main()] = numbers.size();
        definitions.add(definition.polynomial.rename(targets));
        ancestors.add(below);
        numbers.add(number);
        return numbers.size() - 1;
    }

    /** The polynomial in this tower's variables. */
    Polynomial adopt(Polynomial p, IntFunction<Real> values) {
        int[] targets = new int[p.variables().length];
        for (int slot = 0; slot < targets.length; slot++) {
            targets[slot] = variable(values.apply(p.variables()[slot]));
        }
        return p.rename(targets);
    }

    /** The definition in this tower's variables; its main variable is the first one that is no number. */
    Polynomial adopt(Definition definition) {
        int[] targets = new int[definition.main() + 1];
        for (int i = 0; i < definition.main(); i++) {
            targets[i] = variable(definition.parents[i]);
        }
        targets[definition.main()] = size();
        return definition.polynomial.rename(targets);
    }

    int size() {
        return numbers.size();
    }

    Real number(int variable) {
        return numbers.get(variable);
    }

    Polynomial definition(int variable) {
        return definitions.get(variable);
    }

    boolean isZero(Polynomial p) {
        int sign = Signs.byFloatingPoint(p, Signs.bySlot(p, this::number));
        if (sign != Signs.UNKNOWN || p.isConstant()) {
            return sign == 0 || p.isZero();
        }
        if (Horner.enclose(p, this::number, 64).sign() != 0) {
            return false;
        }
        Polynomial reduced = reduce(p, size(), MAX_REDUCING_DEGREE);
        if (reduced.isConstant()) {
            return reduced.isZero();
        }
        int top = reduced.variables()[reduced.variables().length - 1];
        Polynomial defining = definition(top);
        if (reduced.variables().length == 1 && ancestors.get(top).isEmpty() && defining.variables().length == 1) {
            // The definition is the minimal polynomial.
            return reduced.divideExactly(defining) != null;
        }
        for (int bits = 128; bits <= Math.min(MAX_TRIAL_BITS, 128 + 2 * p.coefficientBits()); bits *= 2) {
            if (Horner.enclose(p, this::number, bits).sign() != 0) {
                return false;
            }
        }
        Polynomial gcd = gcd(defining, reduced, top);
        return gcd == defining || (gcd.contains(top) && isRootOfDivisor(top, gcd));
    }

    private boolean isRootOfDivisor(int variable, Polynomial divisor) {
        Root root = number(variable).root();
        Definition candidate = Definition.of(divisor, variable, this::number);
        boolean keep = root.definition.degree() > candidate.degree();
        for (int other : divisor.variables()) {
            keep &= other == variable || ancestors.get(variable).get(other);
        }
        // A number keeps the divisor for good only if that ties it to no stranger.
        boolean isRoot = keep ? root.adopt(candidate) : root.signBelowIfRootOf(candidate) != 0;
        if (isRoot) {
            definitions.set(variable, divisor);
        }
        return isRoot;
    }

    /** A nonzero multiple at these numbers, reduced by the definitions below the limit that are within the degree. */
    Polynomial reduce(Polynomial p, int limit, int maxDegree) {
        Polynomial reduced = p;
        for (int variable = limit - 1; variable >= 0; variable--) {
            int degree = definition(variable).degree(variable);
            if (degree <= maxDegree && reduced.degree(variable) >= degree) {
                reduced = Resultants.pseudoRemainder(reduced, definition(variable), variable)
                        .primitive();
            }
        }
        return reduced;
    }

    /** Drops the leading coefficients in the variable that vanish at the numbers below it. */
    Polynomial trim(Polynomial p, int variable) {
        Polynomial[] coefficients = p.coefficients(variable);
        int degree = coefficients.length - 1;
        while (degree >= 0 && isZero(coefficients[degree])) {
            coefficients[degree--] = Polynomial.ZERO;
        }
        return degree == coefficients.length - 1 ? p : Polynomial.of(coefficients, variable);
    }

    /**
     * The gcd in the variable at the numbers below it. The leading coefficient of f does not vanish there, nor does that
     * of the result.
     */
    Polynomial gcd(Polynomial f, Polynomial other, int variable) {
        Polynomial g = trim(other, variable);
        if (!g.contains(variable)) {
            return g.isZero() ? f : Polynomial.ONE;
        }
        for (Polynomial[] subresultant : Resultants.subresultants(f, g, variable)) {
            if (!isZero(subresultant[subresultant.length - 1])) {
                return subresultant.length == 1
                        ? Polynomial.ONE
                        : Polynomial.of(subresultant, variable).primitive();
            }
        }
        return g.degree(variable) < f.degree(variable) ? g : f;
    }
}
