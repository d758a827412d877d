package org.calcert.solver.search.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.fuzz.CertifiedRun;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.work.Statistics.Counter;
import org.junit.jupiter.api.Test;

class SatTest {
    private static final int VARIABLES = 9;

    /** A literal is twice its variable, plus one if it is negated. So many clauses are seldom satisfiable. */
    @Provide
    Arbitrary<List<List<Integer>>> clauses() {
        return Arbitraries.integers()
                .between(0, 2 * VARIABLES - 1)
                .withDistribution(RandomDistribution.uniform())
                .list()
                .ofSize(3)
                .list()
                .ofMaxSize(120)
                .withSizeDistribution(RandomDistribution.uniform());
    }

    @Property(tries = 100, seed = "1")
    void agreesWithTruthTablesWhileClausesArriveUnderAssumptions(@ForAll("clauses") List<List<Integer>> arriving) {
        Formulas formulas = new Formulas();
        Sat sat = new Sat();
        List<Literal[]> clauses = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            Literal assumption = formulas.bool(Integer.toString(i));
            clauses.add(new Literal[] {assumption});
            sat.assume(assumption);
        }
        for (List<Integer> codes : arriving) {
            Literal[] clause = new Literal[3];
            for (int i = 0; i < clause.length; i++) {
                Literal literal = formulas.bool(Integer.toString(codes.get(i) / 2));
                clause[i] = codes.get(i) % 2 == 0 ? literal : literal.not();
            }
            clauses.add(clause);
            sat.add(Step.resolution(List.of(), clause));
            boolean satisfiable = IntStream.range(0, 1 << VARIABLES)
                    .anyMatch(bits -> clauses.stream().allMatch(each -> holds(each, bits)));
            assertEquals(satisfiable ? Sat.Result.CONSISTENT : Sat.Result.FAILED, sat.solve(Long.MAX_VALUE));
            if (!satisfiable) {
                return;
            }
            for (Literal[] each : clauses) {
                assertTrue(Arrays.stream(each).anyMatch(literal -> sat.value(literal) > 0));
            }
        }
    }

    private static boolean holds(Literal[] clause, int bits) {
        return Arrays.stream(clause)
                .anyMatch(literal ->
                        (bits >> Integer.parseInt(literal.formula().name()) & 1) == (literal.isNegated() ? 0 : 1));
    }

    @Test
    void oppositeAssumptionsFailWithoutTheReasonOfAnEarlierSearch() {
        Formulas formulas = new Formulas();
        Literal p = formulas.bool("p");
        Literal q = formulas.bool("q");
        Sat sat = new Sat();
        sat.assume(q);
        sat.propagate();
        sat.add(Step.resolution(List.of(), q.not(), p));
        sat.retractTo(0);
        sat.assume(p);
        sat.assume(p.not());
        assertEquals(Sat.Result.FAILED, sat.propagate());
        assertEquals(List.of(p.not(), p), List.of(sat.failure().clause()));
    }

    @Test
    void proofsSurviveRestartsAndForgetting() {
        int holes = 7;
        StringBuilder script = new StringBuilder();
        for (int pigeon = 0; pigeon <= holes; pigeon++) {
            StringBuilder somewhere = new StringBuilder("(assert (or");
            for (int hole = 0; hole < holes; hole++) {
                script.append("(declare-const p" + pigeon + hole + " Bool)");
                somewhere.append(" p" + pigeon + hole);
                for (int other = 0; other < pigeon; other++) {
                    script.append("(assert (not (and p" + pigeon + hole + " p" + other + hole + ")))");
                }
            }
            script.append(somewhere).append("))");
        }
        CertifiedRun run = CertifiedRun.of(script + "(check-sat)", EngineOptions.DEFAULT);
        assertEquals(List.of("unsat"), run.verified());
        assertTrue(
                run.statistics().get(Counter.CONFLICTS) > 2200, run.statistics().snapshot()::toString);
    }
}
