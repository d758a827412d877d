package org.calcert.solver.search.cdclt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.fuzz.CertifiedRun;
import org.calcert.solver.search.engine.EngineOptions;
import org.junit.jupiter.api.Test;

class ChoiceLiftingTest {
    private static final String STEP = """
        (declare-const x Real)(declare-const y Real)(declare-const p Bool)
        (assert (= (* 3 y) (ite (< x 0) (ite p (/ x 2) 0) (ite (> x 0) (ite true x 7) (ite (= y 1) 3 (- x 1))))))
        """;

    @Test
    void nestedChoicesKeepTheirMeaning() {
        String queries = """
            (check-sat-assuming ((< x 0) (> y 0)))
            (check-sat-assuming ((< x 0) p (distinct (* 6 y) x)))
            (check-sat-assuming ((> x 0) (< y 0)))
            (check-sat-assuming ((= x 0) (> y 0)))
            (check-sat-assuming ((= x 0) (distinct y 1 (/ (- 1) 3))))
            """;
        assertEquals(
                List.of("unsat", "unsat", "unsat", "sat", "unsat"),
                CertifiedRun.of(STEP + queries, EngineOptions.DEFAULT).verified());
    }

    @Test
    void aChoiceIsLiftedInOnePolynomialOnly() {
        Formulas formulas = new Formulas();
        RationalPolynomial x = RationalPolynomial.of(Polynomial.variable(formulas.real("x")));
        int inner = formulas.choice(formulas.bool("p"), x, RationalPolynomial.ONE);
        int outer = formulas.choice(
                formulas.bool("q"), RationalPolynomial.of(Polynomial.variable(inner)), RationalPolynomial.ZERO);
        ChoiceLifting lifting = new ChoiceLifting(formulas);
        Literal positive = formulas.positive(Polynomial.variable(outer));
        assertEquals(
                List.of(positive.not(), formulas.bool("q")),
                List.of(lifting.definition(positive).get(1).clause()));
        assertNull(lifting.definition(formulas.equal(outer, x)));
    }
}
