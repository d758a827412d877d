package org.calcert.spark.audit;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.calcert.checker.Checker;
import org.calcert.checker.Result;
import org.calcert.checker.Status;
import org.calcert.checker.Verdict;
import org.calcert.workers.Worker;
import org.calcert.workers.WorkerProcess;
import org.jspecify.annotations.Nullable;

/** The program of an audit's workers. A request is a script and its certificate. */
final class CheckingWorker {
    static final String STATUS = "status";
    static final String DETAIL = "detail";

    private CheckingWorker() {}

    /** The main class and its arguments. */
    static List<String> program(long millis, boolean allowSkipped) {
        return List.of(CheckingWorker.class.getName(), String.valueOf(millis), String.valueOf(allowSkipped));
    }

    public static void main(String[] args) throws IOException {
        long millis = Long.parseLong(args[0]);
        Duration timeout = millis == WorkerProcess.NO_LIMIT ? null : Duration.ofMillis(millis);
        boolean allowSkipped = Boolean.parseBoolean(args[1]);
        Worker.serve((request, replies) -> {
            Result result = check(Path.of(request.get(0)), Path.of(request.get(1)), timeout, allowSkipped);
            JsonObject reply = new JsonObject();
            reply.addProperty(STATUS, result.status().name());
            reply.addProperty(DETAIL, detail(result));
            replies.accept(reply);
        });
    }

    private static Result check(Path script, Path certificate, @Nullable Duration timeout, boolean allowSkipped) {
        if (allowSkipped) {
            return Checker.checkAllowingSkipped(script, certificate, timeout);
        }
        return timeout == null ? Checker.check(script, certificate) : Checker.check(script, certificate, timeout);
    }

    private static String detail(Result result) {
        long sat = result.verdicts().stream()
                .filter(verdict -> verdict.outcome() == Verdict.Outcome.SAT)
                .count();
        String detail = result.status() == Status.VERIFIED
                ? sat + " sat, " + (result.verdicts().size() - sat) + " unsat"
                : result.message();
        return result.notes().isEmpty()
                ? detail
                : detail + "; faulty commands skipped: " + result.notes().size();
    }
}
