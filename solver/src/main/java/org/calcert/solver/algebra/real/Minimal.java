package org.calcert.solver.algebra.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.calcert.solver.algebra.poly.Evaluation;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.resultant.Resultants;

/** A number's minimal polynomial by ascending power, and its place from one among that polynomial's real roots. */
record Minimal(BigInteger[] coefficients, int index) {
    /** Leaves the number's enclosure free of the polynomial's other roots. */
    static Minimal of(Real number) {
        Definition minimal;
        if (number.root().definition.isAbsolute()) {
            number.root().minimize();
            minimal = number.root().definition;
        } else {
            minimal = vanishingFactor(
                    number, Definition.absolute(eliminant(number), false).factors());
        }
        List<Real> roots = AbsoluteRoots.of(minimal);
        while (true) {
            List<Real> near = new ArrayList<>();
            for (Real root : roots) {
                if (root.upper().compareTo(number.lower()) >= 0 && root.lower().compareTo(number.upper()) <= 0) {
                    near.add(root);
                }
            }
            if (near.size() == 1) {
                BigInteger[] coefficients = Evaluation.univariate(minimal.polynomial, new Rational[1], 0);
                return new Minimal(coefficients, roots.indexOf(near.get(0)) + 1);
            }
            number.refine();
            for (Real root : near) {
                root.refine();
            }
        }
    }

    /** Exactly one factor vanishes at the number, so intervals rule out all the others in the end. */
    private static Definition vanishingFactor(Real number, List<Definition> factors) {
        List<Definition> candidates = factors;
        for (int precision = 64; candidates.size() > 1; precision *= 2) {
            List<Definition> left = new ArrayList<>();
            for (Definition factor : candidates) {
                if (Horner.enclose(factor.polynomial, variable -> number, precision)
                                .sign()
                        == 0) {
                    left.add(factor);
                }
            }
            candidates = left;
        }
        return candidates.get(0);
    }

    /** A nonzero polynomial in variable zero that has the number among its roots. */
    private static Polynomial eliminant(Real number) {
        Tower tower = new Tower();
        Polynomial p = tower.adopt(number.root().definition);
        int main = tower.size();
        Resultants resultants = new Resultants();
        // Throughout, p vanishes at the number and its leading coefficient does not vanish at the ancestors.
        for (int variable = main - 1; variable >= 0; variable--) {
            if (!p.contains(variable)) {
                continue;
            }
            Polynomial reduced = tower.trim(tower.reduce(p, variable + 1, Integer.MAX_VALUE), main);
            p = reduced;
            if (reduced.contains(variable)) {
                p = tower.trim(resultants.resultant(reduced, tower.definition(variable), variable), main);
            }
            if (p.isZero()) {
                Polynomial leading = reduced.coefficients(main)[reduced.degree(main)];
                p = tower.trim(resultants.resultant(reduced, coprimePart(tower, variable, leading), variable), main);
            }
            p = p.primitive();
        }
        return p.rename(new int[] {0});
    }

    /** The variable's definition without the conjugates at which the given polynomial vanishes. */
    private static Polynomial coprimePart(Tower tower, int variable, Polynomial other) {
        Polynomial rest = tower.definition(variable);
        while (true) {
            Polynomial gcd = tower.gcd(rest, other, variable);
            if (!gcd.contains(variable)) {
                return rest;
            }
            Polynomial leading = gcd.coefficients(variable)[gcd.degree(variable)];
            Polynomial multiple = rest.multiply(leading.pow(rest.degree(variable) - gcd.degree(variable) + 1))
                    .subtract(Resultants.pseudoRemainder(rest, gcd, variable));
            rest = Objects.requireNonNull(multiple.divideExactly(gcd)).primitive();
        }
    }
}
