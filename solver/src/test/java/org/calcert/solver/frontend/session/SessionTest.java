package org.calcert.solver.frontend.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.frontend.smtlib.Environment;
import org.calcert.solver.frontend.smtlib.Scripts;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.work.Statistics;
import org.junit.jupiter.api.Test;

class SessionTest {
    private static Answer check(Session session) {
        return session.check(List.of(), ResourceLimit.UNLIMITED);
    }

    @Test
    void theTableStaysBoundedOverEverNewConstraints() {
        Session session = Scripts.session();
        Environment environment = new Environment(session);
        environment.load(new StringReader("(declare-const x Real) (declare-const y Real) (assert (= (* x y) 1))"));
        Answer first = check(session);
        for (int round = 1; round <= 40_000; round++) {
            session.push();
            environment.add(
                    environment.parse("(= (* " + round + " x) " + (round % 400 == 0 ? 0 : 1) + ")", Sort.BOOL), null);
            if (round % 200 == 0) {
                assertEquals(round % 400 == 0 ? "unsat" : "sat", check(session).word());
            }
            environment.popTo(0);
            assertTrue(session.formulas().size() < 51_000);
        }
        assertNotSame(first.formulas(), session.formulas());
        assertTrue(first.holds(environment.parse("(= (* 2 x y) 2)", Sort.BOOL)));
    }

    @Test
    void aLargeQueryIsNoReasonToStartAfresh() {
        StringBuilder script = new StringBuilder("(declare-const p Bool) (assert (not p)) (assert (and");
        for (int i = 0; i < 60_000; i++) {
            script.append(" (not");
            script.append(" (and p");
        }
        Session session = Scripts.load(script + "))".repeat(60_001));
        Formulas table = session.formulas();
        assertEquals("sat", check(session).word());
        assertSame(table, check(session).formulas());
    }

    @Test
    void withoutReuseEachQueryHasItsOwnTable() {
        Session session = new Session(EngineOptions.DEFAULT, false, new Statistics());
        assertNotSame(check(session).formulas(), check(session).formulas());
    }
}
