package org.calcert.solver.programs.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.util.IdentityHashMap;
import org.calcert.certificate.CertificateWriter;
import org.calcert.certificate.Covering;
import org.calcert.certificate.Query;
import org.calcert.certificate.Step;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.frontend.smtlib.Decoder;

/** Makes the page for a script, its certificate and what the checker found in them. */
public final class Report {
    private static final int MAX_SCRIPT = 1_000_000;

    private Report() {}

    /** The HTML document. Needs a stack frame for each level of a covering. */
    public static String html(HashedFile script, HashedFile certificate, Findings findings) throws IOException {
        return html(script, certificate, findings, PageLimits.DEFAULT);
    }

    static String html(HashedFile script, HashedFile certificate, Findings findings, PageLimits limits)
            throws IOException {
        Excerpt excerpt;
        try (InputStream in = Files.newInputStream(certificate.file())) {
            excerpt = Excerpt.read(in, findings, limits.characters());
        }
        JsonObject data = new JsonObject();
        JsonObject listing = script(script);
        data.add("script", listing);
        data.add("certificate", identity(certificate));
        data.add("findings", FindingsData.of(findings, limits.characters()));
        Locator locator = new Locator(excerpt.queries(), limits.work());
        boolean whole = listing.get("whole").getAsBoolean();
        data.add("derived", Regions.of(whole ? listing.get("text").getAsString() : "", excerpt.results(), locator));
        data.add("numbers", numbers(excerpt, locator));
        data.addProperty("omitted", excerpt.omitted());
        data.addProperty("stop", excerpt.stop());
        script.requireUnchanged();
        certificate.requireUnchanged();
        StringWriter proof = new StringWriter();
        try (CertificateWriter writer = new CertificateWriter(proof)) {
            for (Query query : excerpt.queries()) {
                writer.write(query);
            }
        }
        return Page.of(data.toString(), proof.toString());
    }

    /** For each query the values of its model, and the number lines of its covering steps in their order. */
    private static JsonArray numbers(Excerpt excerpt, Locator locator) {
        IdentityHashMap<Step, JsonArray> first = new IdentityHashMap<>();
        for (Query query : excerpt.queries()) {
            for (Step step : query.steps()) {
                Covering.Reason reason = Reasons.of(step);
                if (reason != null && excerpt.isRejected(step)) {
                    // Before the budget can run out.
                    first.put(step, NumberLines.of(reason, locator));
                }
            }
        }
        JsonArray queries = new JsonArray();
        Point values = new Point();
        for (Query query : excerpt.queries()) {
            JsonObject numbers = new JsonObject();
            if (query.answer() instanceof Query.Sat sat) {
                values = sat.model().changes() ? values : new Point();
                numbers.add("values", ModelValues.of(sat.model(), values, locator));
            }
            JsonArray steps = new JsonArray();
            for (Step step : query.steps()) {
                Covering.Reason reason = Reasons.of(step);
                if (reason != null) {
                    steps.add(first.containsKey(step) ? first.get(step) : NumberLines.of(reason, locator));
                }
            }
            numbers.add("lines", steps);
            queries.add(numbers);
        }
        return queries;
    }

    private static JsonObject script(HashedFile script) throws IOException {
        JsonObject json = identity(script);
        CharBuffer text = CharBuffer.allocate(MAX_SCRIPT);
        try (InputStream in = Files.newInputStream(script.file());
                Reader reader = new Decoder(in)) {
            boolean more = true;
            while (more && text.hasRemaining()) {
                more = reader.read(text) >= 0;
            }
            json.addProperty("whole", reader.read() < 0);
        }
        json.addProperty("text", text.flip().toString());
        return json;
    }

    /** The folder is left out: a page is passed on, and the digest says more. */
    private static JsonObject identity(HashedFile file) {
        JsonObject json = new JsonObject();
        json.addProperty("name", String.valueOf(file.file().getFileName()));
        json.addProperty("sha256", file.hex());
        return json;
    }
}
