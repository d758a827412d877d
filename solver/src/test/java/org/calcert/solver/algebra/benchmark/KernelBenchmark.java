package org.calcert.solver.algebra.benchmark;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.algebra.real.Roots;
import org.calcert.solver.algebra.resultant.Resultants;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** One operation is a pass, with no cache, over a class of the inputs in the folder that {@code -Dinputs} names. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 2, time = 1)
public class KernelBenchmark {
    @Param({"small", "large"})
    public String size;

    private final Resultants resultants = new Resultants();
    private List<List<Polynomial>> pairs;
    private List<List<Polynomial>> univariates;

    @Setup
    public void read() throws IOException {
        pairs = read("resultants");
        univariates = read("roots");
    }

    private List<List<Polynomial>> read(String kind) throws IOException {
        Path file = Path.of(System.getProperty("inputs"), kind + "-" + size + ".gp");
        List<List<Polynomial>> inputs = new ArrayList<>();
        for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
            String[] entries = line.substring(1, line.length() - 1).split(", ");
            inputs.add(Arrays.stream(entries).map(KernelBenchmark::parse).toList());
        }
        return inputs;
    }

    private static Polynomial parse(String text) {
        Polynomial.Builder builder = new Polynomial.Builder();
        for (String term : text.replace(" - ", " + -").replace("-", "-1*").split(" \\+ ")) {
            BigInteger coefficient = BigInteger.ONE;
            Monomial monomial = Monomial.ONE;
            for (String factor : term.split("\\*")) {
                if (factor.startsWith("x")) {
                    String[] power = (factor.substring(1) + "^1").split("\\^");
                    monomial = monomial.multiply(Monomial.of(Integer.parseInt(power[0]), Integer.parseInt(power[1])));
                } else {
                    coefficient = coefficient.multiply(new BigInteger(factor));
                }
            }
            builder.add(coefficient, monomial);
        }
        return builder.build();
    }

    @Benchmark
    public void resultants(Blackhole sink) {
        for (List<Polynomial> pair : pairs) {
            sink.consume(resultants.resultant(pair.get(0), pair.get(1), 0));
        }
    }

    @Benchmark
    public void isolation(Blackhole sink) {
        for (List<Polynomial> input : univariates) {
            sink.consume(Roots.ofUnivariate(input.get(0), false));
        }
    }

    /** Isolation, and then every root to 64 bits. */
    @Benchmark
    public void refinement(Blackhole sink) {
        for (List<Polynomial> input : univariates) {
            for (Real root : Roots.ofUnivariate(input.get(0), false)) {
                sink.consume(root.doubleValue());
            }
        }
    }
}
