package org.calcert.solver.programs.cli;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.calcert.solver.frontend.session.DeepStack;
import org.calcert.solver.frontend.session.Session;
import org.calcert.solver.frontend.smtlib.Decoder;
import org.calcert.solver.frontend.smtlib.Interpreter;
import org.calcert.solver.work.Statistics;
import org.jspecify.annotations.Nullable;

/** Solves one script and, if the options ask for it, verifies the answers. Jobs share nothing. */
final class Job implements Supplier<Job.Result> {
    /** How a job ended, the answer to each query, and the counters. */
    record Result(Exit exit, List<String> answers, Map<String, Long> statistics) {
        static final Result UNSTARTED = new Result(Exit.UNUSABLE, List.of(), Map.of());
    }

    private final Script script;
    private final Options options;
    private final Console console;
    private final Statistics statistics = new Statistics();
    private final Outputs outputs;
    private final File scriptFile;
    private final @Nullable File certificate;
    private final Records records;
    private final Dossier dossier;
    private final @Nullable Recorder recorder;

    private Job(Script script, @Nullable String certificateName, Options options, Console console) throws IOException {
        this.script = script;
        this.options = options;
        this.console = console;
        this.outputs = new Outputs(script.source());
        String statisticsName = options.get(Option.STATS);
        File statisticsFile = statisticsName == null ? null : outputs.claim(statisticsName);
        File kept = certificateName == null ? null : outputs.claim(certificateName);
        boolean verify = options.has(Option.VERIFY);
        if (verify && kept != null && kept.exists() && !kept.isFile()) {
            throw new Refusal("--verify reads the certificate back, so " + kept + " must be a regular file");
        }
        this.dossier = new Dossier(options.get(Option.EVIDENCE), outputs);
        this.certificate = kept == null && verify ? outputs.temporary(".json") : kept;
        this.scriptFile = verify && !script.canBeReadAgain() ? outputs.temporary(".smt2") : script.source();
        if (verify && !script.canBeReadAgain()) {
            script.copyTo(Outputs.replace(scriptFile));
        }
        String folder = options.get(Option.RECORD);
        this.recorder = folder == null ? null : new Recorder(new File(folder));
        // A certificate that is not kept needs to suit no older checker.
        this.records = new Records(
                certificate, kept == null ? 2 : options.certificateVersion(), recorder, statisticsFile, statistics);
    }

    /**
     * Replies go to the console's output and every failure to its error stream; nothing is thrown.
     *
     * @param file the script, or null for the console's input
     * @param certificate where to keep the certificate, if anywhere
     */
    static Result run(@Nullable String file, @Nullable String certificate, Options options, Console console) {
        try (Script script = Script.open(file, console.in())) {
            return DeepStack.call(new Job(script, certificate, options, console));
        } catch (IOException failure) {
            console.complain(String.valueOf(failure.getMessage()));
            return Result.UNSTARTED;
        }
    }

    @Override
    public Result get() {
        Dialogue dialogue = new Dialogue(options, console, outputs, records, dossier, statistics);
        Thread onSignal = records.isEmpty() ? null : new OnSignal();
        Exit exit = Exit.UNUSABLE;
        try {
            if (onSignal != null) {
                Runtime.getRuntime().addShutdownHook(onSignal);
            }
            exit = solveAndVerify(dialogue);
        } catch (IOException failure) {
            console.complain(String.valueOf(failure.getMessage()));
        } catch (OutOfMemoryError full) {
            console.complain("out of memory; give Java more, for example with CALCERT_OPTS=-Xmx8g");
        } catch (RuntimeException | StackOverflowError | AssertionError bug) {
            dialogue.failed(bug);
        } finally {
            cleanUp();
            if (onSignal != null) {
                withdraw(onSignal);
            }
        }
        return dialogue.result(exit, statistics);
    }

    private Exit solveAndVerify(Dialogue dialogue) throws IOException {
        records.start();
        int errors;
        try (dialogue;
                recorder) {
            errors = interpret(dialogue);
        }
        records.finish();
        Exit exit = errors == 0 ? Exit.SUCCESS : Exit.COMMAND_ERROR;
        if (certificate == null || !options.has(Option.VERIFY)) {
            return exit;
        }
        Verification verification = new Verification(scriptFile, options.has(Option.ALLOW_SKIPPED));
        return exit.orWorse(verification.run(certificate, dialogue.finishResults(), dialogue.resultCount(), console));
    }

    /** The session ends with this call, so that the checker has the heap to itself. */
    private int interpret(Dialogue dialogue) throws IOException {
        Session session = new Session(options.engine(), !options.has(Option.NO_REUSE), statistics);
        Reader text = recorder == null ? new Decoder(script) : recorder.listenTo(new Decoder(script));
        return new Interpreter(text, session, options.scriptDefaults(), dialogue).run();
    }

    private void cleanUp() {
        try {
            records.finish();
        } catch (Refusal failure) {
            console.complain(String.valueOf(failure.getMessage()));
        }
        outputs.deleteTemporary();
    }

    private static boolean withdraw(Thread hook) {
        try {
            return Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            return false;
        }
    }

    /** Ctrl-C and SIGTERM. */
    private final class OnSignal extends Thread {
        @Override
        public void run() {
            cleanUp();
        }
    }
}
