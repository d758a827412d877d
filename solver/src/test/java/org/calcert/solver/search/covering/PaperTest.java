package org.calcert.solver.search.covering;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.frontend.smtlib.Scripts;
import org.calcert.solver.fuzz.Cases;
import org.calcert.solver.fuzz.CertifiedRun;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.work.Statistics.Counter;
import org.junit.jupiter.api.Test;

/** The intervals of Bär, Nalbach, Ábrahám and Brown, from their samples and their choice of constraints. */
class PaperTest {
    private final Algebra algebra = new Algebra();
    private final Point point = new Point();
    private final VariableOrder order = new VariableOrder(new int[] {0, 1, 2});

    @Test
    void strictConstraintsCloseTheIntervalInThePlane() {
        assertEquals("(-1.000, 1.000)", plane("plane", Closure.NONE));
        assertEquals("[-1.000, 1.000]", plane("plane", Closure.FLAGS));
    }

    @Test
    void onlySlackClosesItWithAWeakConstraint() {
        assertEquals("(-1.000, 1.000)", plane("plane-weak", Closure.FLAGS));
        assertEquals("[-1.000, 1.000]", plane("plane-weak", Closure.SLACK));
    }

    @Test
    void sixIntervalsWithoutFlags() {
        assertEquals(
                List.of(
                        "(-1.350, 1.732)",
                        "(-1.732, -1.141)",
                        "(-inf, -1.732)",
                        "(1.732, inf)",
                        "[-1.732, -1.732]",
                        "[1.732, 1.732]"),
                show(overZero(Closure.NONE)));
    }

    @Test
    void fourIntervalsWithFlags() {
        assertEquals(
                List.of("[-1.350, 1.732]", "(-1.732, -1.141)", "(-inf, -1.732]", "[1.732, inf)"),
                show(overZero(Closure.FLAGS)));
    }

    @Test
    void theFirstIntervalOfXIsClosedBySlackAlone() {
        assertEquals("(-1.085, 1.085)", show(firstOfX(Closure.FLAGS)));
        assertEquals("[-1.085, 1.085]", show(firstOfX(Closure.SLACK)));
    }

    @Test
    void eachRuleSavesSamplesOnTheSpheres() {
        long before = Long.MAX_VALUE;
        for (Closure closure : List.of(Closure.NONE, Closure.FLAGS, Closure.SLACK)) {
            CertifiedRun run = CertifiedRun.of(Cases.read("paper/spheres"), new EngineOptions(closure, true, true, 1));
            long samples = run.statistics().get(Counter.SAMPLES);
            assertTrue(samples < before, closure + " takes " + samples + " after " + before);
            before = samples;
        }
    }

    private String plane(String name, Closure closure) {
        return show(refute(0, Sample.of(Rational.of(1, 4)), constraints(name).subList(0, 2), closure));
    }

    private Interval firstOfX(Closure closure) {
        Conflict conflict = Characterization.of(line(1), Sweep.choose(overZero(closure), closure), false);
        return Generalization.around(line(0), closure, conflict, Sample.of(Rational.ZERO));
    }

    private List<Interval> overZero(Closure closure) {
        List<Literal> c = constraints("spheres");
        point.set(0, Real.ZERO);
        List<Interval> intervals = new ArrayList<>(List.of(
                refute(1, Sample.of(Rational.ZERO), c.subList(1, 3), closure),
                refute(1, Sample.of(Rational.of(-3, 2)), c.subList(0, 2), closure),
                refute(1, Sample.of(Rational.of(-2)), c.subList(1, 2), closure),
                refute(1, Sample.of(Rational.of(2)), c.subList(1, 2), closure)));
        Gaps gaps = new Gaps();
        intervals.forEach(gaps::remove);
        while (!gaps.isEmpty()) {
            intervals.add(refute(1, gaps.simplest(false), c.subList(1, 2), closure));
            gaps.remove(intervals.get(intervals.size() - 1));
        }
        return intervals;
    }

    /** Covers the next variable by the given constraints, and generalizes the sample. */
    private Interval refute(int variable, Sample sample, List<Literal> constraints, Closure closure) {
        point.set(variable, sample.value());
        Line above = line(variable + 1);
        Gaps gaps = new Gaps();
        List<Interval> leaves = new ArrayList<>();
        while (!gaps.isEmpty()) {
            Sample next = gaps.simplest(false);
            point.set(variable + 1, next.value());
            Literal violated = constraints.stream()
                    .filter(constraint -> !constraint.allows(algebra.sign(constraint.polynomial(), point)))
                    .findFirst()
                    .orElseThrow();
            leaves.add(Generalization.around(above, closure, new Conflict(algebra, Step.input(violated)), next));
            gaps.remove(leaves.get(leaves.size() - 1));
        }
        Conflict conflict = Characterization.of(above, Sweep.choose(leaves, closure), false);
        return Generalization.around(line(variable), closure, conflict, sample);
    }

    private Line line(int variable) {
        return new Line(algebra, order, point, variable);
    }

    private static List<Literal> constraints(String name) {
        return Scripts.load(Cases.read("paper/" + name).replace("(check-sat)", ""))
                .activeLiterals();
    }

    private static List<String> show(List<Interval> intervals) {
        return intervals.stream().map(PaperTest::show).toList();
    }

    private static String show(Interval interval) {
        Real low = interval.start().number();
        Real high = interval.end().number();
        return (low == null ? "(-inf" : (interval.start().side() < 0 ? "[" : "(") + decimal(low)) + ", "
                + (high == null ? "inf)" : decimal(high) + (interval.end().side() > 0 ? "]" : ")"));
    }

    private static String decimal(Real number) {
        return String.format(Locale.ROOT, "%.3f", number.doubleValue());
    }
}
