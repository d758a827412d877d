package org.calcert.certificate;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/**
 * Streams a certificate, with each definition and step on its own line. Another thread, such as a shutdown hook, may
 * call {@link #close} at any time: it waits for the query that is being written.
 */
public final class CertificateWriter implements Closeable {
    private final Writer out;

    /** Whether the highest version was asked for, which then stands first. Any other is known only at the end. */
    private final boolean declared;

    private int version;
    private boolean first = true;
    private boolean closed;

    /** False after a failed write, which leaves a cut-off document that nothing more may be appended to. */
    private boolean whole = true;

    /** Starts a document in UTF-8, of the lowest version that its queries need. */
    public CertificateWriter(OutputStream out) throws IOException {
        this(out, 1);
    }

    /** Starts a document in UTF-8, of at least this version. */
    public CertificateWriter(OutputStream out, int version) throws IOException {
        this(new OutputStreamWriter(out, StandardCharsets.UTF_8), version);
    }

    /** Starts a document of the lowest version that its queries need. */
    public CertificateWriter(Writer out) throws IOException {
        this(out, 1);
    }

    /** Starts a document of at least this version. */
    public CertificateWriter(Writer out, int version) throws IOException {
        requireVersion(version);
        this.version = version;
        this.declared = version == CertificateReader.VERSION;
        this.out = new BufferedWriter(out, 1 << 16);
        this.out.write("{\"format\":\"" + CertificateReader.FORMAT + "\"," + (declared ? versionKey() + "," : "")
                + "\"queries\":[");
        this.out.flush();
    }

    /** A stream that writes gzip, and of which all that was flushed can be read even if it is never closed. */
    public static OutputStream gzip(OutputStream out) throws IOException {
        return new GZIPOutputStream(out, 1 << 16, true);
    }

    static void requireVersion(int version) {
        if (version < 1 || version > CertificateReader.VERSION) {
            throw new IllegalArgumentException("no such version of the certificate format: " + version);
        }
    }

    /** The version of the latest entry, which no later one falls below. */
    public synchronized int version() {
        return version;
    }

    private String versionKey() {
        return "\"version\":" + version;
    }

    /** Appends a query and flushes it. */
    public synchronized void write(Query query) throws IOException {
        if (closed || !whole) {
            throw new IOException(closed ? "the certificate is closed" : "an earlier write to the certificate failed");
        }
        whole = false;
        out.write(first ? "\n{" : ",\n{");
        first = false;
        int needed = Versions.needed(query.definitions(), query.steps(), query.answer());
        version = Math.max(version, Math.max(query.version(), needed));
        out.write(version == 1 ? "" : versionKey() + ",");
        String separator = "\"definitions\":[\n";
        for (Definition definition : query.definitions()) {
            out.write(separator);
            new Encoder(out).definition(definition);
            separator = ",\n";
        }
        out.write(query.definitions().isEmpty() ? "" : "],\n");
        if (!query.steps().isEmpty()) {
            out.write("\"steps\":[\n");
            steps(query.steps());
            out.write("],\n");
        }
        answer(query.answer());
        out.write('}');
        out.flush();
        whole = true;
    }

    private void steps(List<Step> steps) throws IOException {
        if (version == 1) {
            String separator = "";
            for (Step step : steps) {
                out.write(separator);
                new Encoder(out).step(step);
                separator = ",\n";
            }
        } else {
            SharedParts parts = new SharedParts();
            for (Step step : steps) {
                new Encoder(parts).step(step);
                parts.endStep();
            }
            parts.writeTo(out);
        }
    }

    private void answer(Query.Answer answer) throws IOException {
        if (answer instanceof Query.Sat sat) {
            out.write("\"answer\":\"sat\",\"model\":");
            new Encoder(out).model(sat.model());
            OptimumLayout.write(sat.optima(), out);
        } else if (answer instanceof Query.Unsat unsat) {
            out.write("\"answer\":\"unsat\",\"refutation\":" + unsat.refutation());
        } else if (answer instanceof Query.Unknown unknown) {
            out.write("\"answer\":\"unknown\"");
            if (unknown.reason() != null) {
                out.write(",\"reason\":");
                new JsonWriter(out).value(unknown.reason());
            }
        } else if (answer instanceof Query.Derived derived) {
            out.write("\"answer\":\"derived\",\"refutations\":" + derived.refutations() + ",\"results\":");
            JsonWriter results = new JsonWriter(out).beginArray();
            for (String result : derived.results()) {
                results.value(result);
            }
            results.endArray();
        } else if (answer instanceof Query.Underived) {
            out.write("\"answer\":\"underived\"");
        } else {
            throw new IllegalStateException("no layout for " + answer.getClass());
        }
    }

    /** Finishes the document and closes the stream. A second call does nothing. */
    @Override
    public synchronized void close() throws IOException {
        if (!closed) {
            closed = true;
            try (Writer closing = out) {
                closing.write(whole ? "\n]" + (declared ? "" : "," + versionKey()) + "}\n" : "");
            }
        }
    }
}
