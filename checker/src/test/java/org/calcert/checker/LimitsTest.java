package org.calcert.checker;

import static org.calcert.checker.Expect.DECLARE;
import static org.calcert.checker.Expect.ends;
import static org.calcert.checker.Proof.of;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.calcert.certificate.Covering;
import org.calcert.certificate.Model;
import org.calcert.checker.limit.Limit;
import org.calcert.checker.limit.Worker;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Large and hostile input, checked as one batch by a real process with a 512 MB heap. */
@Tag("subprocess")
class LimitsTest {
    private static final int DEEP = 100_000;

    @TempDir
    Path folder;

    private final Map<String, String> expected = new TreeMap<>();

    private static String join(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
    }

    private void add(String name, String commands, Proof proof, String outcome) throws IOException {
        Files.writeString(folder.resolve(name + ".smt2"), DECLARE + commands);
        Files.writeString(folder.resolve(name + ".smt2.json"), proof.json());
        expected.put(name + ".smt2", outcome);
    }

    /** An assertion that holds for x = 1 and p, if it can be read. */
    private void addTerm(String name, String before, String term, String outcome) throws IOException {
        Proof proof = new Proof();
        add(
                name,
                before + "(assert " + term + ")(check-sat)",
                proof.sat(of(proof.bool("p")), proof.value("x", "1")),
                outcome);
    }

    private void runBatch() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx512m",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "batch",
                        folder.toString(),
                        "--certificates",
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        expected.forEach((name, outcome) -> assertTrue(
                output.lines().anyMatch(line -> line.contains(" " + name + ": ") && line.contains(outcome)),
                name + "\n" + output));
    }

    @Test
    void largeInputWorks() throws IOException, InterruptedException {
        String closing = ")".repeat(DEEP);
        addTerm("and", "", "(and p ".repeat(DEEP) + "p" + closing, "1 sat");
        addTerm("deepest", "", "(not ".repeat(1_000_000) + "p" + ")".repeat(1_000_000), "1 sat");
        addTerm("let", "", "(let ((x (+ x 1))) ".repeat(DEEP) + "(= x " + (DEEP + 1) + ")" + closing, "1 sat");
        addTerm("shared-and", "", "(let ((p (and p p))) ".repeat(DEEP) + "p" + closing, "1 sat");
        addTerm("shared-sum", "", "(let ((x (+ x x))) ".repeat(DEEP) + "(> x 0)" + closing, "1 sat");
        String functions =
                join(1000, i -> "(define-fun f" + (i + 1) + " ((a Real)) Real (+ (f" + i + " a) (f" + i + " a)))");
        addTerm("shared-function", "(define-fun f0 ((a Real)) Real a)" + functions, "(> (f1000 x) 0)", "1 sat");
        String lines = join(1_000_000, i -> "(assert (or (< (+ (* 3 x x) x) " + (1000 + i % 5000) + ") (not p)))\n");
        assertTrue(lines.length() >= 45_000_000);
        addTerm("long", lines + lines.substring(0, lines.indexOf('\n', 5_000_000)), "p", "1 sat");
        manyVariables();
        manyQueries();
        deepCovering();
        runBatch();
    }

    private void manyVariables() throws IOException {
        Proof proof = new Proof();
        proof.sat(
                of(),
                IntStream.range(0, DEEP)
                        .mapToObj(i -> proof.value("v" + i, "1/" + (1 + i % 7)))
                        .toArray(Model.Value[]::new));
        String sum = join(DEEP, i -> "(+ v" + i + " ") + "0" + ")".repeat(DEEP);
        add(
                "sum",
                join(DEEP, i -> "(declare-const v" + i + " Real)") + "(assert (> " + sum + " 0))(check-sat)",
                proof,
                "1 sat");
    }

    /** Each query rests on a chain of all earlier lemmas, which must not be walked again. */
    private void manyQueries() throws IOException {
        Proof proof = new Proof();
        int p = proof.bool("p");
        int lemma = proof.input(p);
        for (int i = 0; i < DEEP; i++) {
            lemma = proof.resolve(of(p), lemma);
            proof.unsat(proof.resolve(of(), lemma, proof.input(-p)));
        }
        add("queries", "(assert p)" + "(push)(assert (not p))(check-sat)(pop)".repeat(DEEP), proof, DEEP + " unsat");
    }

    private void deepCovering() throws IOException {
        Proof proof = new Proof();
        Covering.Reason reason = new Covering.ByClause(proof.input(proof.atom("x^2 + 1 <")));
        for (int i = 0; i < 5000; i++) {
            reason = new Covering.ByCovering(
                    proof.covering("v" + i, List.of(), proof.closed(proof.sector("", "0", "", reason))));
        }
        proof.unsat(proof.cover(of(), proof.covering("x", List.of(), proof.sector("", "0", "", reason))));
        add("covering", "(assert (< (* x x) (- 1)))(check-sat)", proof, "1 unsat");
    }

    @Test
    void tooLargeInputIsRefused() throws IOException, InterruptedException {
        String squares = "(let ((x (* x x))) ".repeat(40) + "(> x 0)" + ")".repeat(40);
        addTerm("nesting", "", "(not ".repeat(1_000_002) + "p" + ")".repeat(1_000_002), "levels of nesting");
        addTerm("digits", "", "(< x 1" + "0".repeat(100_000) + ")", "digits in a numeral");
        addTerm("degree", "", squares, "degree");
        addTerm("bits", "", "(let ((x 3)) " + squares + ")", "bits in a coefficient");
        addTerm("denominator", "", "(let ((x 0.5)) " + squares + ")", "bits in a coefficient");
        addTerm(
                "terms",
                join(30, i -> "(declare-const v" + i + " Real)"),
                "(> (*" + join(30, i -> " (+ v" + i + " 1)") + ") 0)",
                "terms");
        addTerm("pairs", "", "(distinct" + " x".repeat(10_000) + ")", "terms");
        Proof exponent = new Proof();
        exponent.poly("x^2000000000");
        add("exponent", "(check-sat)", exponent.sat(of()), "degree");
        Proof power = new Proof();
        power.sat(
                of(),
                power.value("y", "9".repeat(1000)),
                new Model.Indexed(power.real("x"), power.poly("x - y^9999"), 1));
        add("power", "(check-sat)", power, "bits in a coefficient");
        Proof roots = new Proof();
        roots.sat(of(), new Model.Indexed(roots.real("x"), roots.poly("x^9999 - 18*x^2 + 12*x - 2"), 1));
        add("roots", "(check-sat)", roots, "more work");
        add("resultant", "(check-sat)", resultant("y^5000 + x^4000*y + 1,y^4999 + x^3000*y^7 + x"), "limit reached");
        runBatch();
    }

    private static Proof resultant(String polynomials) {
        Proof proof = new Proof();
        List<Covering.Entry> entries = List.of(proof.entry(Covering.Origin.RESULTANT, polynomials, 0, "x"));
        Covering.Reason inner = new Covering.ByCovering(proof.covering("y", entries));
        proof.cover(of(), proof.covering("x", List.of(), proof.sector("", "0", "", inner)));
        return proof.sat(of());
    }

    private static String endless() {
        IntFunction<String> dense = k ->
                join(1600, i -> "+" + (1 + (i * i + k) % 97) + "*x^" + (1 + i % 40) + "*y^" + (1 + i / 40)) + "+" + k;
        return resultant(dense.apply(1) + "," + dense.apply(2)).json();
    }

    @Test
    void aTimeoutStopsTheComputation() throws InterruptedException {
        ends(Status.INCOMPLETE, "timeout", Checker.check("(check-sat)", endless(), Duration.ofMillis(200)));
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread instanceof Worker) {
                thread.join();
            }
        }
    }

    @Test
    void anInterruptStopsTheComputation() {
        String certificate = endless();
        Thread.currentThread().interrupt();
        Result result = Checker.check("(check-sat)", certificate);
        assertTrue(Thread.interrupted());
        ends(Status.INCOMPLETE, "interrupted", result);
    }

    @Test
    void aScriptPastTheSizeLimitIsNotRead() throws IOException {
        Path script = folder.resolve("huge.smt2");
        try (RandomAccessFile file = new RandomAccessFile(script.toFile(), "rw")) {
            file.setLength(Limit.SCRIPT_BYTES.most + 1L);
        }
        ends(Status.INCOMPLETE, "bytes in a script", Checker.check(script, script));
    }
}
