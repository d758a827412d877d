package org.calcert.solver.programs.batch;

import static org.calcert.workers.JsonLines.field;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.calcert.workers.JsonLines;

/** The file {@code results.jsonl}: a line for each script, appended as soon as it is done. */
final class Journal implements Closeable {
    private static final String NAME = "results.jsonl";

    /** Of a line, what tells whether its result stands. */
    record Entry(String file, int line, String sha256, Verdict verdict, long certificateBytes, boolean ofThisRelease)
            implements Serializable {}

    private final BatchOptions plan;
    private final JsonLines lines;

    /** Until it is closed, no other batch can write to these results. */
    Journal(BatchOptions plan) throws IOException {
        this.plan = plan;
        this.lines = new JsonLines(plan.results(), NAME, "the result of a batch");
    }

    /** What earlier runs left, by script. Nothing is written. */
    Map<String, Entry> entries() throws IOException {
        Map<String, Entry> entries = new HashMap<>();
        lines.read((json, number) -> {
            Entry entry = entry(json, number);
            entries.put(entry.file, entry);
        });
        return entries;
    }

    private Entry entry(JsonObject json, int number) throws IOException {
        String theirs = field(json, "options").getAsString();
        if (!theirs.equals(plan.options())) {
            throw new IOException(plan.results().place(NAME) + " holds results for the options \"" + theirs
                    + "\", not \"" + plan.options() + "\"; give the same options, or another --out");
        }
        Attempt attempt = Attempt.of(json);
        return new Entry(
                field(json, "file").getAsString(),
                number,
                field(json, "sha256").getAsString(),
                attempt.verdict(),
                attempt.certificateBytes(),
                new JsonPrimitive(plan.release()).equals(json.get("release")));
    }

    /**
     * Drops all lines but the given ones.
     *
     * @param standing the scripts whose results this run takes over, which are passed to the consumer
     */
    void retain(Map<String, Entry> entries, Set<String> standing, BiConsumer<String, Attempt> consumer)
            throws IOException {
        lines.retain((json, number) -> {
            Entry entry = entry(json, number);
            boolean kept = entry.equals(entries.get(entry.file));
            if (kept && standing.contains(entry.file)) {
                consumer.accept(entry.file, Attempt.of(json));
                if (entry.verdict == Verdict.VERIFIED) {
                    json.addProperty("release", plan.release());
                }
            }
            return kept;
        });
    }

    void add(String script, String sha256, Attempt attempt) throws IOException {
        JsonObject json = new JsonObject();
        json.addProperty("file", script);
        attempt.addTo(json);
        json.addProperty("options", plan.options());
        json.addProperty("sha256", sha256);
        json.addProperty("release", plan.release());
        lines.add(json);
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
