package org.calcert.solver.core.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;

/** The clauses that say that a polynomial has exactly one sign. */
public final class SignLemmas {
    private SignLemmas() {}

    /** p &lt; 0 ∨ p = 0 ∨ p &gt; 0, because p·(−p) + p² = 0. */
    public static Step someSign(Formulas formulas, Polynomial p) {
        return new Contradiction()
                .product(
                        Rational.ONE,
                        null,
                        formulas.negative(p).not(),
                        formulas.positive(p).not())
                .product(Rational.ONE, null, formulas.zero(p).not())
                .step();
    }

    /** All four clauses for a primitive p if at least two of its atoms are among the formulas; else none. */
    public static List<Step> among(Formulas formulas, Polynomial p, Set<Formula> present) {
        Literal[] atoms = {formulas.negative(p), formulas.zero(p), formulas.positive(p)};
        int count = 0;
        for (Literal atom : atoms) {
            count += present.contains(atom.formula()) ? 1 : 0;
        }
        List<Step> lemmas = new ArrayList<>();
        if (count > 1) {
            lemmas.add(someSign(formulas, p));
            for (int high = 1; high < 3; high++) {
                for (int low = 0; low < high; low++) {
                    lemmas.add(new Contradiction()
                            .add(atoms[high], Rational.ONE)
                            .add(atoms[low], Rational.ONE.negate())
                            .step());
                }
            }
        }
        return lemmas;
    }
}
