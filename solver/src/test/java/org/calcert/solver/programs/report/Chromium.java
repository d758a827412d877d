package org.calcert.solver.programs.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** One tab of headless Chromium, driven over its DevTools pipe, which needs neither a driver nor a port. */
final class Chromium {
    private final Process process;
    private final List<String> problems = new ArrayList<>();
    private String session = "";
    private int calls;
    private boolean loaded;

    Chromium(Path profile) throws IOException {
        // Chromium reads descriptor 3 and writes descriptor 4, which Java cannot set up by itself.
        List<String> command = new ArrayList<>(List.of("sh", "-c", "exec \"$0\" \"$@\" 3<&0 4>&1 >&2", executable()));
        command.addAll(List.of(
                "--headless",
                "--remote-debugging-pipe",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1240,1000",
                "--user-data-dir=" + profile));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String tab = call("Target.createTarget", Map.of("url", "about:blank"))
                .get("targetId")
                .getAsString();
        session = call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
                .get("sessionId")
                .getAsString();
        for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
            call(domain + ".enable", Map.of());
        }
    }

    private static String executable() throws IOException {
        for (String name : List.of("chromium", "chromium-browser", "google-chrome")) {
            for (String folder : System.getenv("PATH").split(File.pathSeparator)) {
                if (Files.isExecutable(Path.of(folder, name))) {
                    return Path.of(folder, name).toString();
                }
            }
        }
        throw new IOException("the browser tests need chromium on PATH");
    }

    void open(Path page) throws IOException {
        loaded = false;
        call("Page.navigate", Map.of("url", page.toUri().toString()));
        while (!loaded || !evaluate("location.protocol").getAsString().equals("file:")) {
            receive();
        }
    }

    JsonElement evaluate(String expression) throws IOException {
        JsonObject reply =
                call("Runtime.evaluate", Map.of("expression", expression, "returnByValue", true, "awaitPromise", true));
        if (reply.has("exceptionDetails")) {
            throw new AssertionError(expression + ": " + reply.get("exceptionDetails"));
        }
        return reply.getAsJsonObject("result").get("value");
    }

    /** The text of each element that the selector matches, with white space collapsed. */
    List<String> texts(String selector) throws IOException {
        String all = "[...document.querySelectorAll('" + selector + "')]";
        return evaluate(all + ".map(node => (node.innerText ?? node.textContent).replace(/\\s+/g, ' ').trim())")
                .getAsJsonArray()
                .asList()
                .stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    /** Clicks with the mouse on the middle of a match, from 0, and lets the page react. */
    void click(String selector, int index) throws IOException {
        JsonObject box = evaluate("{ const node = document.querySelectorAll('" + selector + "')[" + index + "];"
                        + " node.scrollIntoView({block: 'center'}); node.getBoundingClientRect().toJSON() }")
                .getAsJsonObject();
        double x = box.get("x").getAsDouble() + box.get("width").getAsDouble() / 2;
        double y = box.get("y").getAsDouble() + box.get("height").getAsDouble() / 2;
        for (String type : List.of("mousePressed", "mouseReleased")) {
            call("Input.dispatchMouseEvent", Map.of("type", type, "x", x, "y", y, "button", "left", "clickCount", 1));
        }
        evaluate("new Promise(done => requestAnimationFrame(() => setTimeout(done)))");
    }

    /** Exceptions, logged errors and requests for anything but a page, since the last call. */
    List<String> takeProblems() {
        List<String> taken = List.copyOf(problems);
        problems.clear();
        return taken;
    }

    private JsonObject call(String method, Map<String, ?> parameters) throws IOException {
        Map<String, Object> message = new HashMap<>(Map.of("id", ++calls, "method", method, "params", parameters));
        if (!session.isEmpty()) {
            message.put("sessionId", session);
        }
        process.getOutputStream().write((new Gson().toJson(message) + "\0").getBytes(UTF_8));
        process.getOutputStream().flush();
        JsonObject reply = receive();
        while (!reply.has("id")) {
            reply = receive();
        }
        if (reply.has("error")) {
            throw new IOException(method + ": " + reply.get("error"));
        }
        return reply.getAsJsonObject("result");
    }

    private JsonObject receive() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int next = process.getInputStream().read();
                next != 0;
                next = process.getInputStream().read()) {
            if (next < 0) {
                throw new IOException("Chromium has ended");
            }
            bytes.write(next);
        }
        JsonObject message = JsonParser.parseString(bytes.toString(UTF_8)).getAsJsonObject();
        String event = message.has("method") ? message.get("method").getAsString() : "";
        loaded |= event.equals("Page.loadEventFired");
        boolean isRequest = event.equals("Network.requestWillBeSent")
                && !message.getAsJsonObject("params").get("type").getAsString().equals("Document");
        if (isRequest || event.equals("Runtime.exceptionThrown") || event.equals("Log.entryAdded")) {
            problems.add(message.toString());
        }
        return message;
    }

    /** Chromium ends when its pipe is closed. */
    void quit() throws IOException, InterruptedException {
        process.getOutputStream().close();
        if (!process.waitFor(20, TimeUnit.SECONDS)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
        }
    }
}
