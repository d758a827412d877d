package org.calcert.solver.programs.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.calcert.solver.api.BoolTerm;
import org.calcert.solver.api.Evidence;
import org.calcert.solver.api.RealTerm;
import org.calcert.solver.api.Solver;
import org.calcert.solver.programs.cli.Runs;

/** A script with a certificate. They are fixed texts, so that a change in the search does not change these tests. */
record Sample(String script, String certificate) {
    /** From the resources NAME.smt2 and NAME.json. */
    static Sample named(String name) throws IOException {
        return new Sample(resource(name + ".smt2"), resource(name + ".json"));
    }

    /** The evidence of eliminating x from a formula in a, b and x. */
    static Sample elimination(String body) {
        Solver solver = new Solver();
        List<RealTerm> variables = Stream.of("x", "a", "b").map(solver::real).toList();
        Evidence evidence = solver.eliminate(BoolTerm.exists(variables.subList(0, 1), solver.parseBool(body)))
                .evidence();
        return new Sample(evidence.script(), evidence.certificate());
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Sample.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    /** A valid covering of columns × rows cells and the columns themselves: y² + 1 < 0, cut along x = k and y = x + k. */
    static Sample grid(int columns, int rows) {
        StringBuilder definitions = new StringBuilder("""
                {"id":1,"kind":"real","name":"x"},{"id":2,"kind":"real","name":"y"},
                {"id":3,"kind":"polynomial","terms":[["1",2,2],["1"]]},{"id":4,"kind":"negative","polynomial":3}""");
        for (int k = 1; k < columns + rows - 1; k++) {
            String terms = k < columns ? "[\"1\",1,1]" : "[\"1\",2,1],[\"-1\",1,1]";
            int constant = k < columns ? k : k - columns + 1;
            definitions.append(
                    ",{\"id\":%d,\"kind\":\"polynomial\",\"terms\":[%s,[\"-%d\"]]}".formatted(4 + k, terms, constant));
        }
        String covering = line(
                1,
                columns,
                k -> 4 + k,
                k -> (2 * k + 1) + "/2",
                i -> "\"covering\":" + line(2, rows, k -> 3 + columns + k, k -> "" + (i + k + 1), k -> "\"clause\":1"));
        return new Sample(
                "(declare-const x Real)(declare-const y Real)(assert (< (+ (* y y) 1) 0))(check-sat)",
                refutation(definitions.toString(), 4, covering));
    }

    /** A valid covering of one cell in each of many levels, whose last variable's square plus 1 is negative. */
    static Sample chain(int levels) {
        StringBuilder definitions = new StringBuilder();
        StringBuilder covering = new StringBuilder();
        for (int id = 1; id <= levels; id++) {
            definitions.append("{\"id\":%d,\"kind\":\"real\",\"name\":\"x%d\"},".formatted(id, id));
            covering.append(
                    "{\"variable\":" + id + ",\"projection\":[],\"cells\":[{\"sample\":\"0\",\"closed\":false,");
            covering.append(id < levels ? "\"covering\":" : "\"clause\":1");
        }
        definitions.append("""
                {"id":%d,"kind":"polynomial","terms":[["1",%d,2],["1"]]},{"id":%d,"kind":"negative","polynomial":%d}
                """.formatted(levels + 1, levels, levels + 2, levels + 1));
        return new Sample(
                "(declare-const x Real)(assert (< (+ (* x x) 1) 0))(check-sat)".replace(" x", " x" + levels),
                refutation(definitions.toString(), levels + 2, covering + "}]}".repeat(levels)));
    }

    private static String line(
            int variable, int size, IntUnaryOperator bound, IntFunction<String> sample, IntFunction<String> reason) {
        StringJoiner cells =
                new StringJoiner(",", "{\"variable\":" + variable + ",\"projection\":[],\"cells\":[", "]}");
        for (int k = 0; k < size; k++) {
            String lower = "\"lower\":{\"polynomial\":" + bound.applyAsInt(k) + ",\"index\":1},";
            String upper = "\"upper\":{\"polynomial\":" + bound.applyAsInt(k + 1) + ",\"index\":1},";
            cells.add("{" + (k > 0 ? lower : "") + (k + 1 < size ? upper : "") + "\"sample\":\"" + sample.apply(k)
                    + "\",\"closed\":true," + reason.apply(k) + "}");
        }
        return cells.toString();
    }

    private static String refutation(String definitions, int assertion, String covering) {
        return """
                {"format":"calcert-certificate","version":1,"queries":[{"definitions":[%s],
                "steps":[{"id":1,"rule":"input","clause":[%d]},{"id":2,"rule":"covering","clause":[],"covering":%s}],
                "answer":"unsat","refutation":2}]}""".formatted(definitions, assertion, covering);
    }

    /** With the last occurrence of a text in the certificate replaced. */
    Sample forged(String old, String replacement) {
        int at = certificate.lastIndexOf(old);
        assertTrue(at >= 0, old);
        return new Sample(
                script, certificate.substring(0, at) + replacement + certificate.substring(at + old.length()));
    }

    Path scriptIn(Path folder) throws IOException {
        return Files.writeString(folder.resolve("problem.smt2"), script);
    }

    Path certificateIn(Path folder) throws IOException {
        return Files.writeString(folder.resolve("proof.json"), certificate);
    }

    /** Runs {@code calcert report}, which must exit as given. */
    Path page(Path folder, int exitCode) throws IOException {
        Path page = Files.createTempFile(folder, "report", ".html");
        Runs.Run run = Runs.run("", "report", scriptIn(folder), certificateIn(folder), "-o", page);
        assertEquals(exitCode, run.code(), run.err());
        return page;
    }
}
