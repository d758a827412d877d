package org.calcert.examples;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.calcert.solver.api.Evidence;
import org.calcert.solver.api.RealTerm;
import org.calcert.solver.api.Result;
import org.calcert.solver.api.Solver;

/** Encloses the maximum of x·y² on the unit disc by bisection, with evidence for both ends. */
public final class Bisection {
    /** The objective exceeds {@code low} somewhere, and {@code high} nowhere. */
    public record Enclosure(BigDecimal low, Evidence exceeded, BigDecimal high, Evidence neverExceeded) {}

    private final Solver solver = new Solver();
    private final RealTerm objective;

    private Bisection() {
        solver.load("""
                (declare-const x Real)
                (declare-const y Real)
                (assert (! (<= (+ (* x x) (* y y)) 1) :named disc))
                """);
        objective = solver.parseReal("(* x y y)");
    }

    /** With the names of a script and a certificate as arguments, writes there the evidence for the upper bound. */
    public static void main(String[] args) throws IOException {
        Enclosure maximum = enclose(new BigDecimal("1e-6"));
        System.out.println(maximum.low() + " < maximum <= " + maximum.high());
        if (args.length == 2) {
            maximum.neverExceeded().write(Path.of(args[0]), Path.of(args[1]));
        }
    }

    public static Enclosure enclose(BigDecimal width) {
        Bisection problem = new Bisection();
        BigDecimal low = BigDecimal.ZERO;
        BigDecimal high = BigDecimal.ONE;
        while (high.subtract(low).compareTo(width) > 0) {
            BigDecimal middle = low.add(high).divide(BigDecimal.valueOf(2));
            if (problem.exceeds(middle) instanceof Result.Sat) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return new Enclosure(
                low,
                problem.exceeds(low).evidence(),
                high,
                problem.exceeds(high).evidence());
    }

    private Result exceeds(BigDecimal bound) {
        try (Solver.Scope unused = solver.scope()) {
            solver.add("above", objective.gt(RealTerm.of(bound)));
            Result result = solver.check();
            if (result instanceof Result.Unknown unknown) {
                throw new IllegalStateException("no answer for " + bound + ": " + unknown.reason());
            }
            return result;
        }
    }
}
