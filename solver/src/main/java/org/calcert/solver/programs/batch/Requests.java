package org.calcert.solver.programs.batch;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.calcert.workers.Worker;
import org.calcert.workers.WorkerProcess;

/**
 * Both ends of what a batch asks of a worker. Each step of a {@link Task} is a reply, and whatever befalls the worker becomes
 * the result of the script in hand.
 */
public final class Requests {
    private static final String SOLVE = "solve";
    private static final String RECHECK = "recheck";

    private Requests() {}

    /** Makes this process a worker. */
    public static void serve(Task task) throws IOException {
        Worker.serve((request, replies) -> {
            Path script = Path.of(request.get(1));
            Path certificate = Path.of(request.get(2));
            if (request.get(0).equals(RECHECK)) {
                replies.accept(task.recheck(script, certificate).addTo(new JsonObject()));
                return;
            }
            Attempt solved = task.solve(script, certificate);
            replies.accept(solved.addTo(new JsonObject()));
            replies.accept(task.check(script, certificate, solved).addTo(new JsonObject()));
        });
    }

    static Attempt attempt(WorkerProcess worker, Path script, Path certificate, BatchOptions plan)
            throws IOException, InterruptedException {
        WorkerProcess.Child child = worker.ask(SOLVE, script.toString(), certificate.toString());
        long start = System.nanoTime();
        try {
            return checked(child, Attempt.of(child.reply(plan.solveMillis(), "solving")), plan);
        } catch (WorkerProcess.NoReply none) {
            return Attempt.lost(none.overdue() ? Verdict.UNKNOWN : Verdict.CRASHED, none.why(), millisSince(start));
        }
    }

    /** Whether the checker confirms a certificate that is there already. */
    static boolean verifies(WorkerProcess worker, Path script, Path certificate, BatchOptions plan)
            throws IOException, InterruptedException {
        WorkerProcess.Child child = worker.ask(RECHECK, script.toString(), certificate.toString());
        return checked(child, Attempt.lost(Verdict.UNCHECKED, "", 0), plan).verdict() == Verdict.VERIFIED;
    }

    private static Attempt checked(WorkerProcess.Child child, Attempt solved, BatchOptions plan)
            throws InterruptedException {
        long start = System.nanoTime();
        try {
            Attempt checked = Attempt.of(child.reply(plan.checkMillis(), "checking"));
            if (checked.verdict() == Verdict.CRASHED) {
                // After an internal error nothing in that JVM deserves trust.
                child.kill();
            }
            return checked;
        } catch (WorkerProcess.NoReply none) {
            return solved.checked(none.overdue() ? solved.verdict() : Verdict.CRASHED, none.why(), millisSince(start));
        }
    }

    private static long millisSince(long start) {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    }
}
