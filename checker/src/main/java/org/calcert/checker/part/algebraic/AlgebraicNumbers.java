package org.calcert.checker.part.algebraic;

import java.util.List;
import org.calcert.certificate.Definition;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.algebra.Reals;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.part.Part;
import org.calcert.checker.proof.Definitions;
import org.jspecify.annotations.Nullable;

/** Variables that stand for a root of a polynomial. */
public final class AlgebraicNumbers extends Part {
    /** Isolates each polynomial's roots once. */
    private @Nullable Reals reals;

    public AlgebraicNumbers() {
        super("algebraic");
    }

    @Override
    public boolean has(Object record) {
        return record instanceof Definition.Algebraic;
    }

    @Override
    public Object define(Definition definition, Definitions definitions) {
        Definition.Algebraic written = (Definition.Algebraic) definition;
        Polynomial p = Polynomial.ZERO;
        for (int i = written.coefficients().size() - 1; i >= 0; i--) {
            p = p.multiply(Polynomial.monomial(Polynomial.TOP, 1))
                    .add(Polynomial.of(written.coefficients().get(i)));
        }
        int index = written.index();
        Violation.unless(index >= 1 && index <= reals().roots(p).size(), "root", "no root has this index");
        return variable(p, index, definitions.formulas());
    }

    /** The index-th distinct real root, from 1, of a polynomial in the top variable alone, which must have it. */
    public int variable(Polynomial p, int index, Formulas formulas) {
        return formulas.variable(new Algebraic(p.primitive(), index, reals()), List.of());
    }

    private Reals reals() {
        reals = reals == null ? new Reals() : reals;
        return reals;
    }
}
