package org.calcert.solver.programs.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.RandomAccessFile;
import java.io.Serializable;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.calcert.workers.Folder;

/**
 * The file {@code results.jsonl}: a line for each script, appended as soon as it is done. The lines are never all in
 * memory, for there may be millions.
 */
final class Journal {
    static final String NAME = "results.jsonl";

    /** Of a line, what tells whether its result stands. */
    record Entry(String file, int line, String sha256, Verdict verdict, long certificateBytes, boolean ofThisRelease)
            implements Serializable {}

    private interface Visitor {
        void visit(Entry entry, Attempt attempt, JsonObject json) throws IOException;
    }

    private final BatchOptions plan;
    private final Folder.Local file;

    Journal(BatchOptions plan, Folder.Local file) {
        this.plan = plan;
        this.file = file;
    }

    /** What earlier runs left, by script. Nothing is written. */
    Map<String, Entry> entries() throws IOException {
        Map<String, Entry> entries = new HashMap<>();
        read((entry, attempt, json) -> entries.put(entry.file, entry));
        return entries;
    }

    /**
     * Drops all lines but the given ones. The file is replaced in one step.
     *
     * @param standing the scripts whose results this run takes over, which are passed to the consumer
     */
    void retain(Map<String, Entry> entries, Set<String> standing, BiConsumer<String, Attempt> consumer)
            throws IOException {
        Path next = file.path().resolveSibling(file.path().getFileName() + ".new");
        try (Writer out = new OutputStreamWriter(Files.newOutputStream(next), UTF_8)) {
            read((entry, attempt, json) -> {
                if (!entry.equals(entries.get(entry.file))) {
                    return;
                }
                if (standing.contains(entry.file)) {
                    consumer.accept(entry.file, attempt);
                    if (attempt.verdict() == Verdict.VERIFIED) {
                        json.addProperty("release", plan.release());
                    }
                }
                out.write(json + "\n");
            });
        }
        Files.move(next, file.path(), StandardCopyOption.ATOMIC_MOVE);
        file.store();
    }

    synchronized void add(String script, String sha256, Attempt attempt) throws IOException {
        JsonObject json = new JsonObject();
        json.addProperty("file", script);
        attempt.addTo(json);
        json.addProperty("options", plan.options());
        json.addProperty("sha256", sha256);
        json.addProperty("release", plan.release());
        Files.write(file.path(), (json + "\n").getBytes(UTF_8), StandardOpenOption.APPEND);
        file.store();
    }

    private void read(Visitor visitor) throws IOException {
        if (!Files.exists(file.path())) {
            return;
        }
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(Files.newInputStream(file.path()), UTF_8))) {
            String line = lines.readLine();
            for (int number = 1; line != null; number++) {
                String next = lines.readLine();
                try {
                    visit(line, number, visitor);
                } catch (JsonParseException
                        | IllegalStateException
                        | IllegalArgumentException
                        | UnsupportedOperationException damaged) {
                    // A run that was killed may have left half of its last line.
                    if (!line.isBlank() && (next != null || endsWithLineEnd())) {
                        throw new IOException(place() + " line " + number + " is not the result of a batch", damaged);
                    }
                }
                line = next;
            }
        }
    }

    private void visit(String line, int number, Visitor visitor) throws IOException {
        JsonObject json = JsonParser.parseString(line).getAsJsonObject();
        String theirs = Attempt.field(json, "options").getAsString();
        if (!theirs.equals(plan.options())) {
            throw new IOException(place() + " holds results for the options \"" + theirs + "\", not \"" + plan.options()
                    + "\"; give the same options, or another --out");
        }
        Attempt attempt = Attempt.of(json);
        Entry entry = new Entry(
                Attempt.field(json, "file").getAsString(),
                number,
                Attempt.field(json, "sha256").getAsString(),
                attempt.verdict(),
                attempt.certificateBytes(),
                new JsonPrimitive(plan.release()).equals(json.get("release")));
        visitor.visit(entry, attempt, json);
    }

    private boolean endsWithLineEnd() throws IOException {
        try (RandomAccessFile bytes = new RandomAccessFile(file.path().toFile(), "r")) {
            bytes.seek(bytes.length() - 1);
            return bytes.read() == '\n';
        }
    }

    private String place() {
        return plan.results().place(NAME);
    }
}
