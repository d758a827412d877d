package org.calcert.solver.programs.cli;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.calcert.checker.Result;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.frontend.export.ProofWriter;
import org.calcert.solver.frontend.smtlib.Client;
import org.calcert.solver.optimize.Optima;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.work.Statistics;
import org.jspecify.annotations.Nullable;

/** Connects an interpreter to the console, the clock and the records of one run. */
final class Dialogue implements Client, Closeable {
    private final long start = System.nanoTime();
    private final Options options;
    private final Console console;
    private final Outputs outputs;
    private final Records records;
    private final Dossier dossier;
    private final @Nullable ResultsCertificate results;
    private final @Nullable StatusLine status;
    private final List<String> answers = new ArrayList<>();
    private OutputStream channel;
    private String channelName = "standard output";
    private boolean defective;
    private int resultCount;

    Dialogue(
            Options options,
            Console console,
            Outputs outputs,
            Records records,
            Dossier dossier,
            Statistics statistics) {
        this.options = options;
        this.console = console;
        this.outputs = outputs;
        this.records = records;
        this.dossier = dossier;
        this.results =
                options.has(Option.VERIFY) && !records.certificateHasResults() ? new ResultsCertificate(outputs) : null;
        this.status = console.terminal() ? new StatusLine(console.diagnostics(), statistics) : null;
        this.channel = console.out();
    }

    @Override
    public void reply(String text) throws IOException {
        endStatus();
        Console.write(channel, text.concat("\n"), channelName);
    }

    @Override
    public boolean redirect(String name) throws IOException {
        OutputStream next;
        try {
            next = name.equals("stdout") ? console.out() : name.equals("stderr") ? console.err() : outputs.append(name);
        } catch (IOException unusable) {
            return false;
        }
        closeChannel();
        channel = next;
        channelName = name;
        return true;
    }

    @Override
    public long checking() throws IOException {
        records.flush();
        if (status != null) {
            status.begin();
        }
        return Math.min(options.nanosPerCheck(), options.nanosInAll() - (System.nanoTime() - start));
    }

    @Override
    public void narrowed(int objective, double low, double high) {
        if (status != null) {
            status.narrowed(objective, low, high);
        }
    }

    @Override
    public void needsVersion(int version) {
        records.requireVersion(version);
    }

    @Override
    public void checked(Formulas formulas, Outcome outcome, @Nullable Optima optima) throws IOException {
        records.addQuery(formulas, outcome, optima);
        if (results != null) {
            results.passQuery();
        }
        answers.add(outcome instanceof Outcome.Sat ? "sat" : outcome instanceof Outcome.Unsat ? "unsat" : "unknown");
    }

    @Override
    public boolean keepsEvidence() {
        return options.has(Option.EVIDENCE)
                || options.has(Option.VERIFY)
                || options.has(Option.RECORD)
                || records.certificateHasResults();
    }

    @Override
    public void derived(Result result) throws IOException {
        dossier.add(result);
        addDerivation(writer -> writer.writeDerived(result.texts(), result.refutations()));
        resultCount++;
        if (records.certificateHasResults()) {
            answers.add("derived");
        }
    }

    @Override
    public void underived() throws IOException {
        addDerivation(ProofWriter::writeUnderived);
    }

    private void addDerivation(Records.Entry entry) throws IOException {
        records.addDerivation(entry);
        if (results != null) {
            entry.writeTo(results.nextEntry());
        }
    }

    @Override
    public void commandDone(long end) throws IOException {
        records.commandDone(end);
    }

    /** How many deriving commands have got a result. */
    int resultCount() {
        return resultCount;
    }

    /** The certificate that was kept apart for them, if one was. */
    @Nullable
    File finishResults() throws IOException {
        return results == null ? null : results.finish();
    }

    @Override
    public void failed(Throwable bug) {
        endStatus();
        defective = true;
        console.complain("internal error: " + bug + (options.has(Option.TRACE) ? "" : " (--trace shows where)"));
        if (options.has(Option.TRACE)) {
            bug.printStackTrace(console.diagnostics());
        }
    }

    @Override
    public String version() {
        return Help.version();
    }

    Job.Result result(Exit exit, Statistics statistics) {
        return new Job.Result(defective ? Exit.DEFECT : exit, answers, statistics.snapshot());
    }

    private void endStatus() {
        if (status != null) {
            status.end();
        }
    }

    private void closeChannel() throws IOException {
        if (channel != console.out() && channel != console.err()) {
            channel.close();
        }
    }

    @Override
    public void close() throws IOException {
        if (status != null) {
            status.close();
        }
        closeChannel();
    }
}
