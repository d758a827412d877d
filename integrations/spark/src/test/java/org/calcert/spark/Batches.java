package org.calcert.spark;

import static org.junit.jupiter.api.Assertions.assertNull;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.calcert.workers.Digest;

/** Scripts for a batch, and its results without their times. */
final class Batches {
    private Batches() {}

    /** The scripts with these numbers, of which every third is unsatisfiable. */
    static void write(Path folder, int from, int to) throws IOException {
        for (int i = from; i < to; i++) {
            Path script = folder.resolve("group " + i % 2 + "/" + i + ".smt2");
            Files.createDirectories(script.getParent());
            Files.writeString(script, """
                    (declare-const x Real) (declare-const y Real)
                    (assert (= (+ (* x x) (* y y)) %d)) (assert (> (* x y) %d)) (check-sat)
                    """.formatted(i + 3, i % 3 == 0 ? i + 3 : 1));
        }
    }

    /** How many whole lines there are. */
    static long done(Path results) throws IOException {
        Path file = results.resolve("results.jsonl");
        return Files.exists(file)
                ? Files.readString(file).chars().filter(c -> c == '\n').count()
                : 0;
    }

    /** By script. None may have two lines. */
    static Map<String, JsonObject> lines(Path results) throws IOException {
        Map<String, JsonObject> lines = new TreeMap<>();
        for (String line : Files.readAllLines(results.resolve("results.jsonl"))) {
            JsonObject json = JsonParser.parseString(line).getAsJsonObject();
            json.keySet().removeIf(key -> key.endsWith("seconds"));
            json.getAsJsonObject("stats").keySet().removeIf(key -> key.endsWith("_micros"));
            assertNull(lines.put(json.get("file").getAsString(), json), line);
        }
        return lines;
    }

    /** The digest of each file but {@code results.jsonl}. */
    static Map<Path, String> files(Path results) throws IOException {
        try (Stream<Path> files = Files.walk(results)) {
            return files.filter(file -> Files.isRegularFile(file) && !file.endsWith("results.jsonl"))
                    .collect(Collectors.toMap(results::relativize, Digest::of));
        }
    }

    static String withoutTimes(String summary) {
        return summary.replaceAll("(?m)( +\\d+\\.\\d)+$", "");
    }
}
