package org.calcert.solver.programs.cli;

import static org.calcert.workers.WorkerProcess.NO_LIMIT;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.calcert.solver.programs.batch.Batch;
import org.calcert.solver.programs.batch.BatchOptions;
import org.calcert.solver.programs.batch.Summary;
import org.calcert.solver.programs.batch.Verdict;
import org.calcert.workers.Faults;
import org.calcert.workers.Platform;
import org.calcert.workers.ThisMachine;
import org.calcert.workers.WorkerProcess;

/** The command {@code calcert batch}. */
public final class BatchCommand {
    private static final String HELP = """
            Usage: calcert batch FOLDER --out RESULTS [OPTIONS]

            Solves and verifies every .smt2 file under FOLDER, and prints a table of the results.
            RESULTS gets results.jsonl, with a line for each file, and the certificates: that of
            FOLDER/a/b.smt2 is RESULTS/a/b.smt2.json. A rerun takes up where the last one stopped.

              --jobs N                  work on N files at once, each in a JVM of its own (default 1)
              --timeout SECONDS         the time for solving a whole file (default: no limit)
              --check-timeout SECONDS   the time for checking it (default: 6 times --timeout, at least 10)
              --gzip                    compress the certificates, as RESULTS/a/b.smt2.json.gz
              --allow-skipped           have the checker pass over commands that got an error

            As in calcert --help: --certificate-version, --engine, --closure, --order, --strategies,
            --without, --threads, --no-reuse and --tlimit-per.

            Exit codes; the highest counts:
              0  every file is verified
              1  a file is unreadable, has no query, or has a faulty command that blocks no verdict
              2  bad usage, or the results cannot be written
              3  a query has no answer, or the checker skipped a command or met a limit
              4  a crash, or the checker rejected a certificate
            """;

    private static final Set<Option> OWN =
            EnumSet.of(Option.OUT, Option.JOBS, Option.CHECK_TIMEOUT, Option.GZIP, Option.TIMEOUT, Option.VERIFY);
    private static final List<Option> PASSED_ON = List.of(
            Option.CERTIFICATE_VERSION,
            Option.ALLOW_SKIPPED,
            Option.ENGINE,
            Option.CLOSURE,
            Option.ORDER,
            Option.STRATEGIES,
            Option.WITHOUT,
            Option.THREADS,
            Option.NO_REUSE,
            Option.TLIMIT_PER);

    private BatchCommand() {}

    static Exit run(List<String> args, Console console) {
        return run(args, new ThisMachine(), console);
    }

    /**
     * Runs a batch on another platform, and returns the exit code.
     *
     * @param terminal whether a person is watching {@code err}
     */
    public static int run(List<String> args, Platform platform, OutputStream out, OutputStream err, boolean terminal) {
        return run(args, platform, new Console(InputStream.nullInputStream(), out, err, terminal))
                .code();
    }

    private static Exit run(List<String> args, Platform platform, Console console) {
        try {
            if (args.contains("--help") || args.contains("-h")) {
                console.print(HELP);
                return Exit.SUCCESS;
            }
            Summary summary = batch(args, platform, console);
            console.print(summary.text());
            return summary.verdicts().stream().map(BatchCommand::exit).reduce(Exit.SUCCESS, Exit::orWorse);
        } catch (IOException failure) {
            console.complain(Faults.describe(failure));
        } catch (InvalidPathException failure) {
            console.complain(failure.getMessage() + "; under an ASCII locale Java cannot name every file");
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            console.complain("interrupted");
        }
        return Exit.UNUSABLE;
    }

    private static Exit exit(Verdict verdict) {
        return switch (verdict) {
            case VERIFIED -> Exit.SUCCESS;
            case ERROR -> Exit.COMMAND_ERROR;
            case UNKNOWN, UNCHECKED -> Exit.UNVERIFIED;
            case REJECTED, CRASHED -> Exit.DEFECT;
        };
    }

    private static Summary batch(List<String> args, Platform platform, Console console)
            throws IOException, InterruptedException {
        Options options = Options.parse(args, EnumSet.complementOf(EnumSet.of(Option.PAGE)));
        String out = options.get(Option.OUT);
        if (options.operands().size() != 1 || out == null) {
            throw new Refusal("batch needs one FOLDER and --out RESULTS; see calcert batch --help");
        }

        String timeout = options.get(Option.TIMEOUT);
        String checkTimeout = options.get(Option.CHECK_TIMEOUT);
        long solve = timeout == null ? NO_LIMIT : millis(timeout);
        long check = solve == NO_LIMIT ? NO_LIMIT : Math.max(6 * solve, 10_000);
        check = checkTimeout == null ? check : millis(checkTimeout);

        List<String> search = passedOn(options);
        List<String> worker = new ArrayList<>(List.of(BatchTask.class.getName(), String.valueOf(check)));
        worker.addAll(search);
        worker.add(Option.TOTAL_SECONDS.flag + seconds(solve));
        search.add("--timeout=" + seconds(solve));
        search.add("--check-timeout=" + seconds(check));
        BatchOptions plan = new BatchOptions(
                platform.folder(options.operands().get(0)),
                platform.folder(out),
                String.join(" ", search),
                Help.version(),
                options.has(Option.GZIP),
                WorkerProcess.withGrace(solve),
                WorkerProcess.withGrace(check));
        return Batch.run(
                plan,
                platform.scheduler(worker, options.count(Option.JOBS)),
                console.terminal() ? console.diagnostics() : null);
    }

    /** In the order of the table, so that the same options always read the same. */
    private static List<String> passedOn(Options options) throws Refusal {
        List<String> passed = new ArrayList<>();
        for (Option option : Option.values()) {
            if (options.has(option) && PASSED_ON.contains(option)) {
                passed.add(option.value.isEmpty() ? option.flag : option.flag + "=" + options.get(option));
            } else if (options.has(option) && !OWN.contains(option)) {
                throw new Refusal(option.flag + " has no meaning in a batch; see calcert batch --help");
            }
        }
        return passed;
    }

    private static long millis(String seconds) {
        double amount = Double.parseDouble(seconds);
        return amount == 0 || amount > Integer.MAX_VALUE ? NO_LIMIT : Math.max(1, Math.round(1000 * amount));
    }

    private static String seconds(long millis) {
        return millis == NO_LIMIT
                ? "0"
                : BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString();
    }
}
