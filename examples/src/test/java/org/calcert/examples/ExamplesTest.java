package org.calcert.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.calcert.checker.Checker;
import org.calcert.solver.api.Evidence;
import org.calcert.solver.api.RealTerm;
import org.calcert.solver.api.Solver;
import org.calcert.solver.api.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplesTest {
    private static String verdicts(Evidence evidence) {
        return Checker.check(evidence.script(), evidence.certificate())
                .verdicts()
                .toString();
    }

    @Test
    void inductionProvesTheSlowPopulationSafe() {
        assertEquals(new KInduction.Proved(2), KInduction.verify(RealTerm.of(1), 8));
        assertEquals(new KInduction.Open(), KInduction.verify(RealTerm.of(1), 1));
    }

    @Test
    void modelCheckingFindsARealRunOfTheFastOne() {
        List<Double> run =
                assertInstanceOf(KInduction.Refuted.class, KInduction.verify(RealTerm.of(5, 2), 8)).run().stream()
                        .map(Value::toDouble)
                        .toList();
        assertEquals(5, run.size());
        assertTrue(run.get(0) >= 0.1 && run.get(0) <= 0.2 && run.get(1) >= 0.1 && run.get(1) <= 0.2 && run.get(4) > 1);
        for (int i = 2; i < run.size(); i++) {
            assertEquals(2.5 * run.get(i - 1) * (1 - run.get(i - 2)), run.get(i), 1e-12);
        }
    }

    @Test
    void theBarrierIsLearnedAndCertified() {
        BarrierSearch.Found found = BarrierSearch.search(100).orElseThrow();
        assertTrue(found.counterexamples() > 0);
        assertEquals("[verified unsat]", verdicts(found.evidence()));
        // The start reaches (3/2, 0), and the unsafe region (0, 2).
        RealTerm a = found.barrier().a();
        RealTerm b = found.barrier().b();
        assertEquals(
                "sat",
                new Solver()
                        .check(a.gt(0), a.le(RealTerm.of(4, 9)), b.gt(RealTerm.of(1, 4)))
                        .toString());
    }

    /** The state is multiplied by a + x/4 − k, and a + x/4 ranges over [3/4, 7/4]. */
    @Test
    void aGainIsSynthesizedJustWhereOneExists() {
        assertEquals(1.25, GainSynthesis.gain(RealTerm.of(6, 10)).orElseThrow().toDouble(), 0.1 + 1e-9);
        assertEquals(1.25, GainSynthesis.gain(RealTerm.of(1, 2)).orElseThrow().toDouble());
        assertTrue(GainSynthesis.gain(RealTerm.of(49, 100)).isEmpty());
    }

    /** The peak is at w² = k − c²/2, and highest for the softest spring and the weakest damper. */
    @Test
    void theWorstCaseIsTheResonanceOfTheSoftestMount() {
        WorstCase.Peak peak = WorstCase.peak(RealTerm.of(1), RealTerm.of(1, 5));
        assertEquals(
                1 / (0.18 * Math.sqrt(0.9 - 0.18 * 0.18 / 4)), peak.amplitude().toDouble(), 1e-12);
        assertEquals(Math.sqrt(0.9 - 0.18 * 0.18 / 2), peak.frequency().toDouble(), 1e-12);
        assertEquals(
                List.of(0.9, 0.18),
                List.of(peak.stiffness().toDouble(), peak.damping().toDouble()));
        assertTrue(verdicts(peak.evidence()).startsWith("[verified sat; maximum"));
    }

    @Test
    void bisectionEnclosesTheMaximum() {
        Bisection.Enclosure enclosure = Bisection.enclose(new BigDecimal("1e-6"));
        double maximum = 2 / Math.sqrt(27);
        assertTrue(enclosure.low().doubleValue() < maximum
                && maximum < enclosure.high().doubleValue());
        assertEquals(maximum, enclosure.high().doubleValue(), 1e-6);
        assertEquals("[verified sat]", verdicts(enclosure.exceeded()));
        assertEquals("[verified unsat]", verdicts(enclosure.neverExceeded()));
    }

    @Test
    void theAuditRunsWithoutTheSolverAndNoticesAChangedScript(@TempDir Path folder)
            throws IOException, InterruptedException {
        Path script = folder.resolve("bound.smt2");
        Path certificate = folder.resolve("bound.json");
        Bisection.main(new String[] {script.toString(), certificate.toString()});
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.matches(".*(solver.target.*|calcert-solver.*)"))
                .collect(Collectors.joining(File.pathSeparator));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process audit = new ProcessBuilder(
                        java, "-cp", classPath, Audit.class.getName(), script.toString(), certificate.toString())
                .redirectErrorStream(true)
                .start();
        assertEquals(
                List.of(
                        "query 1: verified unsat",
                        "  rests on line 4: disc",
                        "  rests on line 5: above",
                        "audit passed"),
                new String(audit.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .toList());
        assertEquals(0, audit.waitFor());

        Files.writeString(script, Files.readString(script).replace("(<= ", "(>= "));
        assertFalse(Audit.audit(script, certificate).passed());
    }

    @Test
    void theHeaterPeaksJustAboveFour() {
        // (1 + 0.9) / (1 − 0.9⁶) is about 4.055.
        assertFalse(CountedHeater.staysBelow(4, 2, 6));
        assertTrue(CountedHeater.staysBelow(5, 2, 6));
    }

    /** The energy at rest reaches the level at arccos 0.415, which is 1.1428. */
    @Test
    void thePendulumsBarrierHoldsJustUpToItsAngle() {
        assertEquals("unsat", Pendulum.flaw(RealTerm.of(115, 100)).toString());
        assertEquals("sat", Pendulum.flaw(RealTerm.of(114, 100)).toString());
    }
}
