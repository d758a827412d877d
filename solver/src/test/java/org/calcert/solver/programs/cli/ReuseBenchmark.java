package org.calcert.solver.programs.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The warm half of tools/reuse-benchmark. Passes with and without reuse alternate in one JVM, so that both run the same
 * compiled code. Prints the median microseconds of a pass for each, over the later half of the passes.
 */
public final class ReuseBenchmark {
    private static final int PASSES = 120;

    private ReuseBenchmark() {}

    public static void main(String[] scripts) throws IOException {
        long[] with = new long[PASSES];
        long[] without = new long[PASSES];
        for (int pass = 0; pass < PASSES; pass++) {
            with[pass] = micros(scripts, Options.parse(List.of()));
            without[pass] = micros(scripts, Options.parse(List.of("--no-reuse")));
        }
        System.out.println(laterMedian(with) + " " + laterMedian(without));
    }

    private static long micros(String[] scripts, Options options) {
        Console console = new Console(System.in, OutputStream.nullOutputStream(), System.err, false);
        long micros = 0;
        for (String script : scripts) {
            Map<String, Long> statistics =
                    Job.run(script, null, options, console).statistics();
            micros += statistics.get("solve_micros");
        }
        return micros;
    }

    private static long laterMedian(long[] values) {
        long[] later = Arrays.copyOfRange(values, values.length / 2, values.length);
        Arrays.sort(later);
        return later[later.length / 2];
    }
}
