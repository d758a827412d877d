package org.calcert.solver.programs.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.Map;

/** The checker's findings as JSON. An assertion is written once, however many cores it is in. */
final class FindingsData {
    private static final int MAX_TEXT = 5_000;
    private static final int PER_MENTION = 8;

    private final JsonArray assertions = new JsonArray();
    private final Map<Findings.Assertion, Integer> positions = new HashMap<>();
    private long room;

    private FindingsData(long room) {
        this.room = room;
    }

    static JsonObject of(Findings findings, long room) {
        FindingsData data = new FindingsData(room);
        JsonObject json = new JsonObject();
        json.addProperty("status", findings.status());
        json.addProperty("message", findings.message());
        JsonArray verdicts = new JsonArray();
        findings.verdicts().forEach(verdict -> verdicts.add(data.verdict(verdict)));
        json.add("verdicts", verdicts);
        json.add("assertions", data.assertions);
        JsonArray notes = new JsonArray();
        findings.notes().forEach(notes::add);
        json.add("notes", notes);
        if (findings.rejection() != null) {
            json.add("rejection", rejection(findings.rejection()));
        }
        return json;
    }

    /** A core is whole, or else absent. */
    private JsonObject verdict(Findings.Verdict verdict) {
        JsonObject json = new JsonObject();
        json.addProperty("line", verdict.line());
        json.addProperty("outcome", verdict.outcome());
        if (verdict.blocker() != null) {
            json.addProperty("blocker", verdict.blocker());
        }
        if (verdict.optima() != null) {
            json.addProperty("optima", verdict.optima());
        }
        if (room > 0) {
            JsonArray core = new JsonArray();
            for (Findings.Assertion assertion : verdict.core().get()) {
                room -= PER_MENTION;
                core.add(positions.computeIfAbsent(assertion, this::append));
            }
            json.add("core", core);
        }
        return json;
    }

    private int append(Findings.Assertion assertion) {
        String text = assertion.text();
        JsonObject json = new JsonObject();
        json.addProperty("line", assertion.line());
        json.addProperty("name", assertion.name());
        json.addProperty("assumption", assertion.assumption());
        json.addProperty("text", text.length() > MAX_TEXT ? text.substring(0, MAX_TEXT) + " …" : text);
        room -= Math.min(text.length(), MAX_TEXT);
        assertions.add(json);
        return assertions.size() - 1;
    }

    private static JsonObject rejection(Findings.Rejection rejection) {
        JsonObject json = new JsonObject();
        json.addProperty("query", rejection.query());
        json.addProperty("step", rejection.step());
        JsonArray cells = new JsonArray();
        rejection.cells().forEach(cells::add);
        json.add("cells", cells);
        json.addProperty("rule", rejection.rule());
        json.addProperty("message", rejection.message());
        return json;
    }
}
