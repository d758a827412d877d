package org.calcert.solver.search.difference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.calcert.checker.Status;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Clausifier;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.frontend.session.Session;
import org.calcert.solver.frontend.smtlib.Scripts;
import org.calcert.solver.fuzz.CertifiedRun;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.work.Statistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DifferenceSearchTest {
    @ParameterizedTest
    @ValueSource(strings = {"Int", "Real"})
    void randomProblemsAreDecidedAndVerified(String sort) {
        Random random = new Random(1);
        Set<String> answers = new HashSet<>();
        for (int trial = 0; trial < 40; trial++) {
            StringBuilder script = new StringBuilder();
            for (int i = 0; i < 5; i++) {
                script.append("(declare-const x" + i + " " + sort + ")");
            }
            for (int i = 0; i < 22; i++) {
                script.append("(assert (or " + atom(random, sort) + " " + atom(random, sort) + "))");
            }
            script.append("(check-sat)");
            Session session = Scripts.load(script.toString());
            Context context = new Context(session.formulas(), new Algebra(), new Statistics());
            List<Literal> assertions = session.activeLiterals();
            Finding finding = DifferenceSearch.of(
                            context, Clausifier.clausify(context.formulas(), assertions, List.of()))
                    .run(1L << 40);
            if (finding instanceof Finding.Solution solution) {
                assertTrue(
                        new Interpretation(context.formulas(), context.algebra(), solution.values())
                                .satisfies(assertions),
                        script.toString());
                answers.add("sat");
            } else {
                Outcome refuted = new Outcome.Unsat(((Finding.Refutation) finding).step());
                org.calcert.checker.Result result = CertifiedRun.check(script.toString(), context.formulas(), refuted);
                assertEquals(Status.VERIFIED, result.status(), result + " for " + script);
                answers.add("unsat");
            }
        }
        assertEquals(Set.of("sat", "unsat"), answers);
    }

    private static String atom(Random random, String sort) {
        int first = random.nextInt(5);
        int second = (first + 1 + random.nextInt(4)) % 5;
        String relation = List.of("<", "<=", "<", ">", "=", "distinct").get(random.nextInt(6));
        String left = random.nextInt(5) == 0 ? "x" + first : "(- x" + first + " x" + second + ")";
        String constant = "(- " + random.nextInt(5) + " 2)";
        return "(" + relation + " " + left + " " + (sort.equals("Real") ? "(/ " + constant + " 3)" : constant) + ")";
    }
}
