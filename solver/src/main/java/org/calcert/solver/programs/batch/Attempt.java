package org.calcert.solver.programs.batch;

import static org.calcert.workers.JsonLines.field;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The result of solving and checking one script.
 *
 * @param answers {@code sat}, {@code unsat} or {@code unknown} for each query that was reached, and {@code derived}
 *     for each derived result that the certificate has
 * @param message why the verdict is not {@link Verdict#VERIFIED}
 * @param statistics the counters of {@code --stats}
 */
public record Attempt(
        Verdict verdict,
        List<String> answers,
        String message,
        long solveMillis,
        long checkMillis,
        long certificateBytes,
        Map<String, Long> statistics)
        implements Serializable {

    /** For a script of which nothing is known but how long it ran. */
    public static Attempt lost(Verdict verdict, String message, long millis) {
        return new Attempt(verdict, List.of(), message, millis, 0, 0, Map.of());
    }

    /** The same answers, with what came of checking them. */
    public Attempt checked(Verdict outcome, String why, long millis) {
        return new Attempt(outcome, answers, why, solveMillis, millis, certificateBytes, statistics);
    }

    /** The same answers, whose certificate could not be kept. A defect stays on record. */
    Attempt unwritten(String why) {
        boolean defect = verdict == Verdict.REJECTED || verdict == Verdict.CRASHED;
        return new Attempt(
                defect ? verdict : Verdict.ERROR,
                answers,
                defect ? message : why,
                solveMillis,
                checkMillis,
                0,
                statistics);
    }

    JsonObject addTo(JsonObject json) {
        json.addProperty("verdict", verdict.word());
        JsonArray array = new JsonArray();
        answers.forEach(array::add);
        json.add("answers", array);
        json.addProperty("message", message);
        json.addProperty("seconds", BigDecimal.valueOf(solveMillis, 3));
        json.addProperty("check_seconds", BigDecimal.valueOf(checkMillis, 3));
        json.addProperty("certificate_bytes", certificateBytes);
        JsonObject counters = new JsonObject();
        statistics.forEach(counters::addProperty);
        json.add("stats", counters);
        return json;
    }

    /** Throws an unchecked exception for an object that {@link #addTo} did not write. */
    static Attempt of(JsonObject json) {
        List<String> answers = new ArrayList<>();
        field(json, "answers").getAsJsonArray().forEach(answer -> answers.add(answer.getAsString()));
        Map<String, Long> statistics = new LinkedHashMap<>();
        field(json, "stats").getAsJsonObject().asMap().forEach((key, count) -> statistics.put(key, count.getAsLong()));
        return new Attempt(
                Verdict.valueOf(field(json, "verdict").getAsString().toUpperCase(Locale.ROOT)),
                answers,
                field(json, "message").getAsString(),
                Math.round(1000 * field(json, "seconds").getAsDouble()),
                Math.round(1000 * field(json, "check_seconds").getAsDouble()),
                field(json, "certificate_bytes").getAsLong(),
                statistics);
    }
}
