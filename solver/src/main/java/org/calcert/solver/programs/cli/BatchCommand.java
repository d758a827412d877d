package org.calcert.solver.programs.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calcert.solver.programs.batch.Attempt;
import org.calcert.solver.programs.batch.Batch;
import org.calcert.solver.programs.batch.BatchOptions;
import org.calcert.solver.programs.batch.Summary;

/** The command {@code calcert batch}. */
final class BatchCommand {
    private static final String HELP = """
            Usage: calcert batch FOLDER --out RESULTS [OPTIONS]

            Solves and verifies every .smt2 file under FOLDER, and prints a table of the results.
            RESULTS gets results.jsonl, with a line for each file, and the certificates: that of
            FOLDER/a/b.smt2 is RESULTS/a/b.smt2.json. A rerun takes up where the last one stopped.

              --jobs N                  work on N files at once, each in a JVM of its own (default 1)
              --timeout SECONDS         the time for solving a whole file (default: no limit)
              --check-timeout SECONDS   the time for checking it (default: 6 times --timeout, at least 10)
              --engine, --closure, --order, --threads, --no-reuse, --tlimit-per   as in calcert --help

            Exit codes; the highest counts:
              0  every file is verified
              1  a file is unreadable, has a faulty command or has no query
              2  bad usage, or the results cannot be written
              3  a query has no answer, or the checker met a limit
              4  a crash, or the checker rejected a certificate
            """;

    private static final List<String> OWN = List.of("--out", "--jobs", "--check-timeout");
    private static final List<Option> PASSED_ON =
            List.of(Option.ENGINE, Option.CLOSURE, Option.ORDER, Option.THREADS, Option.NO_REUSE, Option.TLIMIT_PER);

    /** A worker keeps its time limits itself. Only one that is this much later is killed. */
    private static final long GRACE_MILLIS = 15_000;

    private static final long NO_LIMIT = Long.MAX_VALUE;

    private BatchCommand() {}

    static Exit run(List<String> args, Console console) {
        try {
            if (args.contains("--help") || args.contains("-h")) {
                console.print(HELP);
                return Exit.SUCCESS;
            }
            Summary summary = Batch.run(plan(args), console.terminal() ? console.diagnostics() : null);
            console.print(summary.text());
            return summary.attempts().values().stream().map(BatchCommand::exit).reduce(Exit.SUCCESS, Exit::orWorse);
        } catch (AccessDeniedException failure) {
            console.complain(failure.getFile() + ": permission denied");
        } catch (FileAlreadyExistsException failure) {
            console.complain(failure.getFile() + " is not a folder");
        } catch (IOException failure) {
            console.complain(String.valueOf(failure.getMessage()));
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            console.complain("interrupted");
        }
        return Exit.UNUSABLE;
    }

    private static Exit exit(Attempt attempt) {
        return switch (attempt.verdict()) {
            case VERIFIED -> Exit.SUCCESS;
            case ERROR -> Exit.COMMAND_ERROR;
            case UNKNOWN, UNCHECKED -> Exit.UNVERIFIED;
            case REJECTED, CRASHED -> Exit.DEFECT;
        };
    }

    private static BatchOptions plan(List<String> args) throws Refusal {
        Map<String, String> own = new HashMap<>();
        Options options = Options.parse(takeOwn(args, own));
        String out = own.get("--out");
        if (options.operands().size() != 1 || out == null) {
            throw new Refusal("batch needs one FOLDER and --out RESULTS; see calcert batch --help");
        }
        String jobs = own.getOrDefault("--jobs", "1");
        if (!jobs.matches("[1-9][0-9]{0,2}")) {
            throw new Refusal("--jobs needs a whole number from 1 to 999, not " + jobs);
        }
        String timeout = options.get(Option.TIMEOUT);
        String checkTimeout = own.get("--check-timeout");
        long solve = timeout == null ? NO_LIMIT : millis("--timeout", timeout);
        long check = solve == NO_LIMIT ? NO_LIMIT : Math.max(6 * solve, 10_000);
        check = checkTimeout == null ? check : millis("--check-timeout", checkTimeout);

        List<String> search = passedOn(options);
        List<String> worker = java(BatchTask.class);
        worker.add(String.valueOf(check));
        worker.addAll(search);
        worker.add(Option.TOTAL_SECONDS.flag + seconds(solve));
        search.add("--timeout=" + seconds(solve));
        search.add("--check-timeout=" + seconds(check));
        return new BatchOptions(
                Path.of(options.operands().get(0)),
                Path.of(out),
                Integer.parseInt(jobs),
                String.join(" ", search),
                worker,
                withGrace(solve),
                withGrace(check));
    }

    /** Moves the options that only a batch has into a map, and returns the other arguments. */
    private static List<String> takeOwn(List<String> args, Map<String, String> own) throws Refusal {
        List<String> rest = new ArrayList<>();
        for (int i = 0; i < args.size(); i++) {
            String[] parts = args.get(i).split("=", 2);
            if (rest.contains("--") || !parts[0].matches("--?[a-z].*")) {
                rest.add(args.get(i));
            } else if (OWN.contains(parts[0])) {
                String value = parts.length > 1 ? parts[1] : i + 1 < args.size() ? args.get(++i) : "";
                if (value.isEmpty() || value.startsWith("--")) {
                    throw new Refusal(parts[0] + " needs a value");
                }
                own.put(parts[0], value);
            } else {
                refuseMistyped(parts[0]);
                rest.add(args.get(i));
            }
        }
        return rest;
    }

    /** The solver's own suggestions do not know the options of a batch. */
    private static void refuseMistyped(String flag) throws Refusal {
        String typed = flag.replace("-", "");
        for (String option : OWN) {
            if (option.regionMatches(2, typed, 0, Math.min(2, typed.length()))) {
                throw new Refusal("unknown option " + flag + "; did you mean " + option + "?");
            }
        }
    }

    /** In the order of the table, so that the same options always read the same. */
    private static List<String> passedOn(Options options) throws Refusal {
        List<String> passed = new ArrayList<>();
        for (Option option : Option.values()) {
            if (options.has(option) && PASSED_ON.contains(option)) {
                passed.add(option.value.isEmpty() ? option.flag : option.flag + "=" + options.get(option));
            } else if (options.has(option) && option != Option.TIMEOUT && option != Option.VERIFY) {
                throw new Refusal(option.flag + " has no meaning in a batch; see calcert batch --help");
            }
        }
        return passed;
    }

    /** A JVM like this one, so that the launcher's options and class-data archive serve the workers too. */
    private static List<String> java(Class<?> main) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        return command;
    }

    private static long millis(String flag, String seconds) throws Refusal {
        if (!seconds.matches("[0-9]+\\.?[0-9]*|\\.[0-9]+")) {
            throw new Refusal(flag + " needs a number such as 10 or 0.5, not " + seconds);
        }
        double amount = Double.parseDouble(seconds);
        return amount == 0 || amount > Integer.MAX_VALUE ? NO_LIMIT : Math.max(1, Math.round(1000 * amount));
    }

    private static String seconds(long millis) {
        return millis == NO_LIMIT
                ? "0"
                : BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString();
    }

    private static long withGrace(long millis) {
        return millis == NO_LIMIT ? NO_LIMIT : millis + GRACE_MILLIS;
    }
}
