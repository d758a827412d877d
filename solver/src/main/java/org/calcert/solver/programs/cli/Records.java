package org.calcert.solver.programs.cli;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.StringJoiner;
import org.calcert.certificate.CertificateWriter;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.frontend.export.ProofWriter;
import org.calcert.solver.optimize.Optima;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.work.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * The certificate and the statistics of a run. A signal's thread may finish them at any time: it waits for the query
 * that is being written, and no later one is accepted. So the certificate holds every answer that was printed.
 */
final class Records {
    /** The first format version that has derived formulas. A certificate covers them only if it is asked to be of it. */
    static final int VERSION_WITH_RESULTS = 3;

    /** What a command adds to a certificate. */
    interface Entry {
        void writeTo(ProofWriter writer) throws IOException;
    }

    private final @Nullable File certificateFile;
    private final @Nullable Recorder recorder;
    private final int version;
    private final @Nullable File statisticsFile;
    private final Statistics statistics;
    private @Nullable ProofWriter certificate;
    private @Nullable OutputStream statisticsStream;
    private boolean finished;

    Records(
            @Nullable File certificateFile,
            int version,
            @Nullable Recorder recorder,
            @Nullable File statisticsFile,
            Statistics statistics) {
        this.certificateFile = certificateFile;
        this.version = version;
        this.recorder = recorder;
        this.statisticsFile = statisticsFile;
        this.statistics = statistics;
    }

    boolean isEmpty() {
        return certificateFile == null && statisticsFile == null && recorder == null;
    }

    boolean certificateHasResults() {
        return certificateFile != null && version >= VERSION_WITH_RESULTS;
    }

    /** Opens the files, so that a bad path is known before any time is spent. */
    synchronized void start() throws Refusal {
        if (statisticsFile != null && !finished) {
            statisticsStream = Outputs.replace(statisticsFile);
        }
        if (certificateFile != null && !finished) {
            try {
                OutputStream out = Outputs.replace(certificateFile);
                boolean compressed = certificateFile.getName().endsWith(".gz");
                certificate = new ProofWriter(compressed ? CertificateWriter.gzip(out) : out, version);
            } catch (IOException failure) {
                throw certificateFailure(failure);
            }
        }
    }

    synchronized void requireVersion(int version) {
        if (certificate != null) {
            certificate.requireVersion(version);
        }
    }

    void addQuery(Formulas formulas, Outcome outcome, @Nullable Optima optima) throws Refusal {
        add(true, writer -> writer.write(formulas, outcome, optima));
    }

    void addDerivation(Entry entry) throws Refusal {
        add(certificateHasResults(), entry);
    }

    private synchronized void add(boolean toCertificate, Entry entry) throws Refusal {
        requireUnfinished();
        try {
            if (certificate != null && toCertificate) {
                entry.writeTo(certificate);
            }
        } catch (IOException failure) {
            throw certificateFailure(failure);
        }
        if (recorder != null) {
            recorder.add(entry);
        }
    }

    /** See {@link Recorder#commandDone}. */
    void commandDone(long end) throws Refusal {
        if (recorder != null) {
            synchronized (this) {
                requireUnfinished();
                recorder.commandDone(end);
            }
        }
    }

    /** A search is about to start, during which the process may be killed. */
    void flush() throws Refusal {
        if (recorder != null) {
            recorder.flush();
        }
    }

    private void requireUnfinished() throws Refusal {
        if (finished) {
            throw new Refusal("stopped by a signal");
        }
    }

    /** A second call does nothing. */
    synchronized void finish() throws Refusal {
        if (finished) {
            return;
        }
        finished = true;
        try {
            if (certificate != null) {
                certificate.close();
            }
        } catch (IOException failure) {
            throw certificateFailure(failure);
        } finally {
            writeStatistics();
        }
    }

    private void writeStatistics() throws Refusal {
        if (statisticsStream == null) {
            return;
        }
        StringJoiner json = new StringJoiner(", ", "{", "}\n");
        for (Map.Entry<String, Long> entry : statistics.snapshot().entrySet()) {
            json.add("\"" + entry.getKey() + "\": " + entry.getValue());
        }
        StringJoiner strategies = new StringJoiner(", ", "\"strategies\": {", "}");
        for (Map.Entry<String, Statistics.Account> entry : statistics.accounts().entrySet()) {
            Statistics.Account account = entry.getValue();
            strategies.add("\"" + entry.getKey() + "\": {\"work\": " + account.work() + ", \"micros\": "
                    + account.micros() + ", \"answers\": " + account.answers() + "}");
        }
        json.add(strategies.toString());
        try (OutputStream out = statisticsStream) {
            Console.write(out, json.toString(), String.valueOf(statisticsFile));
        } catch (IOException failure) {
            throw Refusal.of("cannot write " + statisticsFile, failure);
        }
    }

    private Refusal certificateFailure(IOException failure) {
        return Refusal.of("cannot write " + certificateFile, failure);
    }
}
