package org.calcert.solver.programs.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The file {@code results.jsonl}: a line for each script, appended as soon as it is done. */
final class Journal {
    /** A line. The digest tells whether the script is still the one that was run. */
    record Entry(String file, String sha256, Attempt attempt) {}

    private final Path path;
    private final String options;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    /** Reads what earlier runs left, and writes nothing. */
    Journal(BatchOptions plan) throws IOException {
        this.path = plan.results().resolve("results.jsonl");
        this.options = plan.options();
        String text = Files.exists(path) ? new String(Files.readAllBytes(path), UTF_8) : "";
        String[] lines = text.split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            try {
                read(lines[i]);
            } catch (JsonParseException
                    | IllegalStateException
                    | IllegalArgumentException
                    | UnsupportedOperationException damaged) {
                // A run that was killed may have left half of its last line.
                if (i < lines.length - 1 && !lines[i].isBlank()) {
                    throw new IOException(path + " line " + (i + 1) + " is not the result of a batch", damaged);
                }
            }
        }
    }

    private void read(String line) throws IOException {
        JsonObject json = JsonParser.parseString(line).getAsJsonObject();
        String theirs = Attempt.field(json, "options").getAsString();
        if (!theirs.equals(options)) {
            throw new IOException(path + " holds results for the options \"" + theirs + "\", not \"" + options
                    + "\"; give the same options, or another --out");
        }
        String file = Attempt.field(json, "file").getAsString();
        entries.put(file, new Entry(file, Attempt.field(json, "sha256").getAsString(), Attempt.of(json)));
    }

    @Nullable
    Entry get(String file) {
        return entries.get(file);
    }

    /** Drops the lines of scripts that are to be run again. The file is replaced in one step. */
    void forget(Collection<String> files) throws IOException {
        files.forEach(entries::remove);
        StringBuilder text = new StringBuilder();
        entries.values().forEach(entry -> text.append(line(entry)));
        Path next = Files.write(
                path.resolveSibling("results.jsonl.new"), text.toString().getBytes(UTF_8));
        Files.move(next, path, StandardCopyOption.ATOMIC_MOVE);
    }

    void add(Entry entry) throws IOException {
        Files.write(path, line(entry).getBytes(UTF_8), StandardOpenOption.APPEND);
    }

    private String line(Entry entry) {
        JsonObject json = new JsonObject();
        json.addProperty("file", entry.file);
        entry.attempt.addTo(json);
        json.addProperty("options", options);
        json.addProperty("sha256", entry.sha256);
        return json + "\n";
    }
}
