package org.calcert.solver.programs.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.frontend.smtlib.Settings;

/** The program {@code calcert}. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Unlike System.out, these streams report a failed write. Java cannot see whether standard error is a
        // terminal, so the launcher says it.
        Console console = new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("calcert.terminal"));
        List<String> all = new ArrayList<>(List.of(args));
        String folder = System.getenv("CALCERT_RECORD");
        if (folder != null
                && !folder.isEmpty()
                && (all.isEmpty() || !List.of("report", "batch").contains(all.get(0)))) {
            all.add(0, Option.RECORD.flag + "=" + folder);
        }
        System.exit(run(all, console).code());
    }

    static Exit run(List<String> args, Console console) {
        if (!args.isEmpty() && args.get(0).equals("report")) {
            return ReportCommand.run(args.subList(1, args.size()), console);
        }
        try {
            if (!args.isEmpty() && args.get(0).equals("batch")) {
                return BatchCommand.run(args.subList(1, args.size()), console);
            }
            return solve(Options.parse(args), console);
        } catch (IOException failure) {
            console.complain(String.valueOf(failure.getMessage()));
            return Exit.UNUSABLE;
        }
    }

    private static Exit solve(Options options, Console console) throws IOException {
        if (options.has(Option.HELP) || options.has(Option.VERSION)) {
            // Clients take the first number for Z3's version.
            String version = options.has(Option.AS_Z3)
                    ? "Z3 version " + Settings.Z3_VERSION + " - 64 bit - stand-in: Calcert "
                    : "calcert ";
            console.print(options.has(Option.HELP) ? Help.text() : version + Help.version() + "\n");
            return Exit.SUCCESS;
        }
        List<String> files = options.operands();
        if (files.size() > 1) {
            throw new Refusal("expected one script but got " + String.join(", ", files)
                    + "; --certificate FILE writes a certificate and calcert-check checks one");
        }
        String file = files.isEmpty() || files.get(0).equals("-") ? null : files.get(0);
        if (file != null && options.has(Option.STANDARD_INPUT)) {
            throw new Refusal("-in reads standard input, but " + file + " is given too");
        }
        return Job.run(file, options.get(Option.CERTIFICATE), options, console).exit();
    }
}
