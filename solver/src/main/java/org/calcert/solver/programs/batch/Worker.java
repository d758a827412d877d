package org.calcert.solver.programs.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;

/**
 * The inside of a worker process. A request is a line with a JSON array of script and certificate. It gets two replies,
 * one after solving and one after checking, each a line with an {@link Attempt}.
 */
public final class Worker {
    /** Sets replies apart from whatever the JVM prints. */
    static final String REPLY = "calcert-result ";

    private static final long LITTLE_GARBAGE = 256L << 20;

    private Worker() {}

    /** Ends the process when standard input ends, in the middle of a script too: no worker outlives its batch. */
    public static void serve(Task task) throws IOException {
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            JsonArray request = JsonParser.parseString(line).getAsJsonArray();
            Thread thread = new Thread(() -> run(
                    task,
                    Path.of(request.get(0).getAsString()),
                    Path.of(request.get(1).getAsString())));
            thread.setUncaughtExceptionHandler((failed, bug) -> die(bug));
            thread.start();
        }
        System.exit(0);
    }

    private static void run(Task task, Path script, Path certificate) {
        // One script's time should not include collecting what the last one left.
        if (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory() > LITTLE_GARBAGE) {
            System.gc();
        }
        Attempt solved = task.solve(script, certificate);
        reply(solved);
        reply(task.check(script, certificate, solved));
    }

    private static void reply(Attempt attempt) {
        System.out.writeBytes(("\n" + REPLY + attempt.addTo(new JsonObject()) + "\n").getBytes(UTF_8));
        System.out.flush();
    }

    private static void die(Throwable bug) {
        try {
            System.err.println(bug);
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }
}
