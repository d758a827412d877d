package org.calcert.workers;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The inside of a worker process. A request is a line with a JSON array of strings, and each of its replies is a line with
 * a JSON object.
 */
public final class Worker {
    /** What a worker does. Anything that it throws ends the process. */
    public interface Handler {
        void handle(List<String> request, Consumer<JsonObject> replies);
    }

    /** Before a reply, this sets it apart from whatever the JVM prints. After it, it shows that the line is whole. */
    static final String MARK = " calcert-reply ";

    private static final long LITTLE_GARBAGE = 256L << 20;

    private Worker() {}

    /** Ends the process when standard input ends, in the middle of a request too: no worker outlives its batch. */
    public static void serve(Handler handler) throws IOException {
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            List<String> request = new ArrayList<>();
            JsonParser.parseString(line).getAsJsonArray().forEach(word -> request.add(word.getAsString()));
            Thread thread = new Thread(() -> run(handler, request));
            thread.setUncaughtExceptionHandler((failed, bug) -> die(bug));
            thread.start();
        }
        System.exit(0);
    }

    private static void run(Handler handler, List<String> request) {
        // One file's time should not include collecting what the last one left.
        if (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory() > LITTLE_GARBAGE) {
            System.gc();
        }
        handler.handle(request, reply -> {
            System.out.writeBytes(("\n" + MARK + reply + MARK + "\n").getBytes(UTF_8));
            System.out.flush();
        });
    }

    private static void die(Throwable bug) {
        try {
            System.err.println(bug);
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }
}
