package org.calcert.checker;

import static org.calcert.checker.Expect.DECLARE;
import static org.calcert.checker.Expect.verified;
import static org.calcert.checker.Proof.of;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import org.calcert.certificate.CertificateReader;
import org.calcert.checker.limit.LimitExceeded;
import org.calcert.checker.limit.Worker;
import org.calcert.checker.script.Text;
import org.calcert.checker.table.PartTable;
import org.junit.jupiter.api.Test;

/** A query costs what it changes. The cost is counted in the checker's units of work, so no clock is involved. */
class GrowthTest {
    private record Case(String script, String json) {}

    private static boolean fits(Case given, long allowance) throws InterruptedException, ExecutionException {
        FutureTask<Boolean> task = new FutureTask<>(() -> {
            try (CertificateReader reader = new CertificateReader(new StringReader(given.json))) {
                return new Audit(new Text(given.script), new Findings(null), false, new PartTable(null))
                                .run(reader)
                                .status()
                        == Status.VERIFIED;
            } catch (LimitExceeded e) {
                return false;
            }
        });
        new Worker(task, allowance).start();
        return task.get();
    }

    /** The allowance is the least for 20 rounds, to within a half, times the number of such stretches. */
    private static void assertLinear(IntFunction<Case> rounds) throws InterruptedException, ExecutionException {
        Case small = rounds.apply(20);
        verified(Checker.check(small.script, small.json));
        long allowance = 10_000;
        while (!fits(small, allowance)) {
            allowance += allowance / 2;
        }
        assertTrue(fits(rounds.apply(4000), 250 * allowance));
    }

    /** Each round adds a fact for good, and asks one question of each kind. The refutation rests on all the facts. */
    @Test
    void aPathOfFacts() throws InterruptedException, ExecutionException {
        assertLinear(rounds -> {
            Proof proof = new Proof();
            StringBuilder script = new StringBuilder("(declare-const p0 Bool)(assert p0)(check-sat)");
            int lemma = proof.input(proof.bool("p0"));
            proof.sat(of(proof.bool("p0")));
            for (int i = 1; i <= rounds; i++) {
                script.append("(declare-const p# Bool)(assert (=> p@ p#))(check-sat-assuming ((not p#)))(check-sat)"
                        .replace("#", "" + i)
                        .replace("@", "" + (i - 1)));
                int before = proof.bool("p" + (i - 1));
                int p = proof.bool("p" + i);
                int broken = proof.and(before, -p);
                lemma = proof.resolve(of(p), lemma, proof.input(-broken), proof.defining(broken, broken, -before, p));
                proof.unsat(proof.resolve(of(), lemma, proof.input(-p))).changes(of(p), of());
            }
            return new Case(script.toString(), proof.json());
        });
    }

    /** One constant changes in every round. It is in an assertion that stays, and in all those that were popped. */
    @Test
    void aChangeReachesNeitherIdleFactsNorPoppedOnes() throws InterruptedException, ExecutionException {
        assertLinear(rounds -> {
            Proof proof = new Proof();
            StringBuilder script = new StringBuilder(DECLARE + "(assert (or p (not p)))(check-sat)");
            proof.sat(of());
            for (int i = 1; i <= rounds; i++) {
                script.append("(declare-const a# Bool)(assert a#)(push)(assert (or p a#))(check-sat)(pop)"
                        .replace("#", "" + i));
                int p = proof.bool("p");
                int a = proof.bool("a" + i);
                proof.changes(i % 2 == 0 ? of(a, p) : of(a), i % 2 == 0 ? of() : of(p));
            }
            return new Case(script.toString(), proof.json());
        });
    }
}
