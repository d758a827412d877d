package org.calcert.checker;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.calcert.certificate.CertificateReader;
import org.calcert.checker.table.PartTable;

/** The command {@code calcert-check}. */
public final class Main {
    private static final String HELP = """
            Usage: calcert-check [OPTIONS] SCRIPT CERTIFICATE
                   calcert-check batch FOLDER --certificates RESULTS [--jobs N] [OPTIONS]

            Checks a certificate against an SMT-LIB script, and prints a line for each
            check-sat: verified sat, verified unsat, unanswered or rejected.
            If it covers commands such as get-qe, their verified results are printed too.
            In a batch, the certificate of FOLDER/a/b.smt2 is RESULTS/a/b.smt2.json,
            or else that name with .gz. Any certificate may be packed by gzip.

              --timeout SECONDS       stop a check after this time, in place of the limit on work
              --allow-skipped         take a faulty command as never sent, as in the log of a dialogue
              --rules                 list the parts of the checker, and the rules, that were used
              --parts NAME,NAME       reject what needs a part other than these and the kernel
              --certificates RESULTS  the folder that holds a batch's certificates
              --jobs N                check N scripts of a batch at once (default 1)
              --help, --version

            Parts:
            %s

            Exit codes:
              0  every check-sat has a verified answer, and there is one
              1  a certificate is rejected
              2  unreadable input or bad usage
              3  nothing is wrong with the certificate, but a query is unanswered, a limit was
                 reached, or the script has a skipped command or ambiguous text

            Example:
              calcert --certificate proof.json problem.smt2
              calcert-check problem.smt2 proof.json
            """;

    private static final List<String> VALUED = List.of("--timeout", "--certificates", "--jobs", "--parts");
    private static final List<String> FLAGS = List.of("--allow-skipped", "--rules");

    private Main() {}

    /** Runs the command and exits with its code. */
    public static void main(String[] args) {
        Launcher.watch();
        System.exit(Launcher.exitCode(run(args, System.out, System.err)));
    }

    static int run(String[] args, PrintStream out, PrintStream err) {
        try {
            Status status = dispatch(args, out, err);
            if (out.checkError()) {
                throw new IOException("cannot write to standard output");
            }
            return status.exitCode();
        } catch (IllegalArgumentException e) {
            err.println("calcert-check: " + e.getMessage() + "; see calcert-check --help");
        } catch (IOException | DirectoryIteratorException | InterruptedException | ExecutionException e) {
            err.println("calcert-check: " + e.getMessage());
        } catch (Error e) {
            // Left uncaught, it would end the JVM with the exit code of a rejection.
            err.println("calcert-check: internal error in the checker: " + e);
            return Status.INCOMPLETE.exitCode();
        }
        return Status.UNREADABLE.exitCode();
    }

    private static Status dispatch(String[] args, PrintStream out, PrintStream err)
            throws IOException, InterruptedException, ExecutionException {
        List<String> operands = new ArrayList<>();
        Map<String, String> options = new HashMap<>();

        List<String> rest = new ArrayList<>(List.of(args));
        while (!rest.isEmpty()) {
            String arg = rest.remove(0);
            String name = arg.contains("=") ? arg.substring(0, arg.indexOf('=')) : arg;
            if (arg.equals("--help") || arg.equals("-h") || arg.equals("--version")) {
                out.print(arg.equals("--version") ? version() : help());
                return Status.VERIFIED;
            } else if (VALUED.contains(name)) {
                require(!name.equals(arg) || !rest.isEmpty(), name + " needs a value");
                options.put(name, name.equals(arg) ? rest.remove(0) : arg.substring(name.length() + 1));
            } else if (FLAGS.contains(arg)) {
                options.put(arg, "");
            } else if (arg.equals("--")) {
                operands.addAll(rest);
                rest.clear();
            } else {
                require(!arg.startsWith("-"), "unknown option " + arg + suggestion(name));
                operands.add(arg);
            }
        }
        return check(operands, options, out, err);
    }

    private static Status check(List<String> operands, Map<String, String> options, PrintStream out, PrintStream err)
            throws IOException, InterruptedException, ExecutionException {
        require(operands.size() == 2, "expected a script and its certificate, or batch and a folder");
        boolean allowSkipped = options.remove("--allow-skipped") != null;
        Trust trust = new Trust(options.remove("--parts"), options.remove("--rules") != null);
        String seconds = options.remove("--timeout");
        Duration timeout =
                seconds == null ? null : Duration.ofMillis((long) Math.ceil(1000 * positive("--timeout", seconds)));
        Path second = Path.of(operands.get(1));
        if (operands.get(0).equals("batch")) {
            String certificates = options.getOrDefault("--certificates", "");
            require(!certificates.isEmpty(), "batch needs --certificates");
            double jobs = positive("--jobs", options.getOrDefault("--jobs", "1"));
            require(jobs == Math.rint(jobs), "--jobs needs a whole number");
            return new Batch(second, Path.of(certificates), new Job(timeout, allowSkipped, null), trust)
                    .run((int) jobs, out);
        }
        require(options.isEmpty(), "--certificates and --jobs are for batch only");
        PartTable parts = trust.table();
        Result result = new Job(timeout, allowSkipped, out).check(Path.of(operands.get(0)), second, parts);
        trust.add(parts);
        trust.print(out);
        result.notes().forEach(note -> err.println("calcert-check: " + note));
        if (result.status() != Status.VERIFIED) {
            err.println("calcert-check: " + (result.rejection() == null ? "" : "rejected: ") + result.message());
        }
        return result.status();
    }

    /** The options differ early, so a mistyped one is known by its first letters. */
    private static String suggestion(String typed) {
        for (String option : List.of(
                "--timeout",
                "--certificates",
                "--jobs",
                "--allow-skipped",
                "--rules",
                "--parts",
                "--help",
                "--version")) {
            if (typed.replace("-", "").regionMatches(true, 0, option, 2, 2)) {
                return " (did you mean " + option + "?)";
            }
        }
        return "";
    }

    private static String help() {
        return HELP.formatted(("  " + String.join(", ", Trust.names())).replaceAll("(.{60,}?,) ", "$1\n  "));
    }

    private static String version() {
        String version = Main.class.getPackage().getImplementationVersion();
        return "calcert-check " + (version == null ? "(unpackaged)" : version) + ", certificate format "
                + CertificateReader.VERSION + "\n";
    }

    private static double positive(String option, String text) {
        double value;
        try {
            value = Double.parseDouble(text);
        } catch (NumberFormatException e) {
            value = 0;
        }
        require(value > 0, option + " needs a positive number, not " + text);
        return value;
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
