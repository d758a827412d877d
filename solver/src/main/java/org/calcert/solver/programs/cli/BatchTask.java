package org.calcert.solver.programs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.calcert.checker.Checker;
import org.calcert.checker.Result;
import org.calcert.solver.frontend.smtlib.Decoder;
import org.calcert.solver.frontend.smtlib.Interpreter;
import org.calcert.solver.programs.batch.Attempt;
import org.calcert.solver.programs.batch.Requests;
import org.calcert.solver.programs.batch.Task;
import org.calcert.solver.programs.batch.Verdict;
import org.calcert.workers.WorkerProcess;

/** The work of a batch for one script: a function of the script and the options, with no state between calls. */
final class BatchTask implements Task {
    private final Options options;
    private final long checkMillis;

    /** With no limit on its time, the checker bounds its own work. */
    BatchTask(Options options, long checkMillis) {
        this.options = options;
        this.checkMillis = checkMillis;
    }

    /** A worker process. The arguments are the milliseconds for a check, and then the solver's options. */
    public static void main(String[] args) throws IOException {
        Options options = Options.parse(List.of(args).subList(1, args.length));
        Requests.serve(new BatchTask(options, Long.parseLong(args[0])));
    }

    @Override
    public Attempt solve(Path script, Path certificate) {
        long start = System.nanoTime();
        FirstError replies = new FirstError();
        ByteArrayOutputStream complaints = new ByteArrayOutputStream();
        Console console = new Console(InputStream.nullInputStream(), replies, complaints, false);
        Job.Result job = Job.Result.UNSTARTED;
        if (Files.isRegularFile(script)) {
            job = Job.run(script.toString(), certificate.toString(), optionsFor(script), console);
        } else {
            console.complain(script + " is not a regular file");
        }
        long nanos = System.nanoTime() - start;
        String complaint =
                complaints.toString(UTF_8).lines().findFirst().orElse("").replaceFirst("^calcert: ", "");

        Verdict verdict = Verdict.UNCHECKED;
        String message = "";
        if (job.exit() != Exit.SUCCESS) {
            verdict = job.exit() == Exit.DEFECT ? Verdict.CRASHED : Verdict.ERROR;
            message = job.exit() == Exit.COMMAND_ERROR ? replies.error : complaint;
        } else if (job.answers().isEmpty()) {
            verdict = Verdict.ERROR;
            message = "the script has no check-sat";
        } else if (job.answers().contains("unknown")) {
            verdict = Verdict.UNKNOWN;
            message = nanos >= options.nanosInAll() ? "timeout" : "a check reached a limit";
        }
        long bytes = certificate.toFile().length();
        return new Attempt(verdict, job.answers(), message, nanos / 1_000_000, 0, bytes, job.statistics());
    }

    /** A script that only derives formulas has no certificate below the version that has them. */
    private Options optionsFor(Path script) {
        try (Reader text = new Decoder(new FileInputStream(script.toFile()))) {
            return !options.has(Option.CERTIFICATE_VERSION) && Interpreter.onlyDerives(text)
                    ? options.coveringResults()
                    : options;
        } catch (IOException | UncheckedIOException unreadable) {
            // Solving it will report the fault.
            return options;
        }
    }

    @Override
    public Attempt check(Path script, Path certificate, Attempt solved) {
        boolean answered = !solved.answers().stream().allMatch("unknown"::equals);
        return answered || hadFaultyCommand(solved) ? checked(script, certificate, solved) : solved;
    }

    private static boolean hadFaultyCommand(Attempt solved) {
        return solved.verdict() == Verdict.ERROR && solved.message().startsWith(FirstError.START);
    }

    @Override
    public Attempt recheck(Path script, Path certificate) {
        return checked(script, certificate, Attempt.lost(Verdict.UNCHECKED, "", 0));
    }

    private Attempt checked(Path script, Path certificate, Attempt solved) {
        long start = System.nanoTime();
        Result result = verify(script, certificate);
        long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        Verdict verdict =
                switch (result.status()) {
                    case VERIFIED -> Verdict.VERIFIED;
                    case INCOMPLETE -> Verdict.UNCHECKED;
                    case UNREADABLE -> Verdict.ERROR;
                    case REJECTED -> Verdict.REJECTED;
                };
        if (verdict == Verdict.UNCHECKED && hadFaultyCommand(solved)) {
            // The higher exit code counts, as with --verify. A blocked query's message names the faulty line itself.
            boolean named = result.verdicts().stream()
                    .anyMatch(
                            query -> query.blocker() != null && result.message().endsWith(query.blocker()));
            return solved.checked(verdict, result.message() + (named ? "" : "; " + solved.message()), millis);
        }
        // Otherwise only a rejection matters more than what went wrong in solving.
        return solved.verdict() == Verdict.UNCHECKED || verdict == Verdict.REJECTED
                ? solved.checked(verdict, result.message(), millis)
                : solved.checked(solved.verdict(), solved.message(), millis);
    }

    private Result verify(Path script, Path certificate) {
        Duration timeout = checkMillis == WorkerProcess.NO_LIMIT ? null : Duration.ofMillis(checkMillis);
        if (options.has(Option.ALLOW_SKIPPED)) {
            return Checker.checkAllowingSkipped(script, certificate, timeout);
        }
        return timeout == null ? Checker.check(script, certificate) : Checker.check(script, certificate, timeout);
    }

    /** Drops all replies but the first error. A dialogue writes each reply in one piece. */
    private static final class FirstError extends OutputStream {
        static final String START = "(error ";

        private String error = "";

        @Override
        public void write(int single) {
            write(new byte[] {(byte) single}, 0, 1);
        }

        @Override
        public void write(byte[] reply, int offset, int length) {
            String text = new String(reply, offset, length, UTF_8);
            if (error.isEmpty() && text.startsWith(START)) {
                error = text.strip();
            }
        }
    }
}
