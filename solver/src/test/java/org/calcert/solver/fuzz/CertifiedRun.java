package org.calcert.solver.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.calcert.checker.Checker;
import org.calcert.checker.Result;
import org.calcert.checker.Status;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.frontend.export.ProofWriter;
import org.calcert.solver.frontend.session.Session;
import org.calcert.solver.frontend.smtlib.Client;
import org.calcert.solver.frontend.smtlib.Interpreter;
import org.calcert.solver.optimize.Optima;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.work.Statistics;
import org.jspecify.annotations.Nullable;

/** A script's replies and certificate. */
public record CertifiedRun(String script, List<String> replies, String certificate, Statistics statistics) {
    public static CertifiedRun of(String script, EngineOptions options) {
        return of(script, options, true, Long.MAX_VALUE);
    }

    public static CertifiedRun of(String script, EngineOptions options, boolean reuse, long nanosPerCheck) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<String> replies = new ArrayList<>();
        Statistics statistics = new Statistics();
        try (ProofWriter writer = new ProofWriter(out)) {
            Client host = new Recorder(writer, replies, nanosPerCheck);
            new Interpreter(new StringReader(script), new Session(options, reuse, statistics), Map.of(), host).run();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return new CertifiedRun(script, replies, out.toString(StandardCharsets.UTF_8), statistics);
    }

    /** The checker's result for one outcome of a script with one query. */
    public static Result check(String script, Formulas formulas, Outcome outcome) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ProofWriter writer = new ProofWriter(out)) {
            writer.write(formulas, outcome);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return Checker.check(script, out.toString(StandardCharsets.UTF_8), Duration.ofSeconds(60));
    }

    public Result check() {
        return Checker.check(script, certificate, Duration.ofSeconds(60));
    }

    /** The replies, after the checker has confirmed every one. */
    public List<String> verified() {
        Result result = check();
        if (result.status() != Status.VERIFIED) {
            throw new AssertionError(result + "\n" + script);
        }
        return replies;
    }

    private record Recorder(ProofWriter writer, List<String> replies, long nanosPerCheck) implements Client {
        @Override
        public void reply(String text) {
            replies.add(text);
        }

        @Override
        public boolean redirect(String channel) {
            return false;
        }

        @Override
        public long checking() {
            return nanosPerCheck;
        }

        @Override
        public void needsVersion(int version) {
            writer.requireVersion(version);
        }

        @Override
        public void checked(Formulas formulas, Outcome outcome, @Nullable Optima optima) throws IOException {
            writer.write(formulas, outcome, optima);
        }

        @Override
        public void failed(Throwable bug) {
            throw new AssertionError(bug);
        }

        @Override
        public String version() {
            return "test";
        }
    }
}
