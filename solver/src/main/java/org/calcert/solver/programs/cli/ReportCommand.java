package org.calcert.solver.programs.cli;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.calcert.checker.Rejection;
import org.calcert.checker.Result;
import org.calcert.checker.Verdict;
import org.calcert.solver.frontend.session.DeepStack;
import org.calcert.solver.programs.report.Findings;
import org.calcert.solver.programs.report.HashedFile;
import org.calcert.solver.programs.report.Report;

/** {@code calcert report}: runs the checker and writes its findings and the proof as a page. */
final class ReportCommand {
    static final String USAGE = "calcert report SCRIPT CERTIFICATE -o PAGE [--timeout SECONDS] [--allow-skipped]";

    private static final String HELP = "Usage: " + USAGE + """


            Checks the certificate against the script, and writes the verdicts and the proof as one HTML page that
            needs no network. A certificate that is rejected or cut off gets a page too.

              -o PAGE             the file to write
              --timeout SECONDS   stop the checker after this time, in place of its limit on work
              --allow-skipped     pass over faulty commands, as suits the log of a dialogue

            Exit codes, as for calcert-check:
              0  every answer is verified
              1  the certificate is rejected
              2  bad usage, unreadable input or a failed write
              3  nothing is wrong, but not everything is verified
            """;

    private final Options options;
    private final List<String> inputs;
    private final String output;

    private ReportCommand(List<String> args) throws Refusal {
        options = Options.parse(args, EnumSet.of(Option.PAGE, Option.TIMEOUT, Option.ALLOW_SKIPPED, Option.HELP));
        inputs = options.operands();
        output = Objects.requireNonNullElse(options.get(Option.PAGE), "");
    }

    static Exit run(List<String> args, Console console) {
        return DeepStack.call(() -> {
            try {
                return new ReportCommand(args).report(console);
            } catch (IOException | InvalidPathException failure) {
                console.complain(String.valueOf(failure.getMessage()));
            } catch (OutOfMemoryError full) {
                console.complain("out of memory; give Java more, for example with CALCERT_OPTS=-Xmx8g");
            } catch (RuntimeException | StackOverflowError bug) {
                console.complain("internal error in the report: " + bug + "; calcert-check still gives the verdicts");
                return Exit.DEFECT;
            }
            return Exit.UNUSABLE;
        });
    }

    private Exit report(Console console) throws IOException {
        if (options.has(Option.HELP)) {
            console.print(HELP);
            return Exit.SUCCESS;
        } else if (inputs.size() != 2 || output.isEmpty()) {
            throw new Refusal("expected a script, a certificate and -o PAGE; usage: " + USAGE);
        }
        HashedFile script = input(inputs.get(0), "script");
        HashedFile certificate = input(inputs.get(1), "certificate");
        File page = page();
        long nanos = options.nanosPerCheck();
        Duration timeout = nanos == Long.MAX_VALUE ? null : Duration.ofNanos(nanos);
        Result result =
                Verification.check(script.file(), certificate.file(), options.has(Option.ALLOW_SKIPPED), timeout);
        String html = Report.html(script, certificate, findings(result));
        try (OutputStream out = Outputs.replace(page)) {
            Console.write(out, html, output);
        }
        if (!result.message().isEmpty()) {
            console.complain(word(result.status()) + ": " + result.message() + "; see " + output);
        }
        // Only the number counts here: it has the checker's meaning.
        return switch (result.status()) {
            case VERIFIED -> Exit.SUCCESS;
            case REJECTED -> Exit.COMMAND_ERROR;
            case UNREADABLE -> Exit.UNUSABLE;
            case INCOMPLETE -> Exit.UNVERIFIED;
        };
    }

    private static HashedFile input(String name, String role) throws IOException {
        File file = new File(name);
        if (!file.exists()) {
            throw new Refusal("cannot read the " + role + " " + name + ": no such file");
        } else if (!file.isFile()) {
            throw new Refusal("the " + role + " is read more than once, so " + name + " must be a regular file");
        } else if (!file.canRead()) {
            throw new Refusal("cannot read the " + role + " " + name + ": permission denied");
        }
        return HashedFile.of(file.toPath());
    }

    /** Refused before the check, which may take long. */
    private File page() throws IOException {
        File page = new File(output);
        for (String input : inputs) {
            new Outputs(new File(input)).claim(output);
        }
        File folder = page.getAbsoluteFile().getParentFile();
        if (page.isDirectory() || (folder != null && !folder.isDirectory())) {
            throw new Refusal(
                    "cannot write " + output + (page.isDirectory() ? ": it is a folder" : ": no such folder"));
        } else if (page.isFile()
                && page.canRead()
                && (Script.firstCharacter(page) == '{' || Script.firstCharacter(page) == Script.GZIP_MARK)) {
            throw new Refusal("will not overwrite " + output + ", which looks like a certificate");
        }
        return page;
    }

    private static Findings findings(Result result) {
        Rejection at = result.rejection();
        return new Findings(
                word(result.status()),
                result.message(),
                result.verdicts().stream().map(ReportCommand::verdict).toList(),
                at == null ? null : new Findings.Rejection(at.query(), at.step(), at.cells(), at.rule(), at.message()),
                result.notes());
    }

    private static Findings.Verdict verdict(Verdict verdict) {
        String[] phrases = verdict.toString().split("; ", 2);
        return new Findings.Verdict(
                verdict.line(),
                word(verdict.outcome()),
                verdict.blocker(),
                verdict.faulty(),
                phrases.length > 1 ? phrases[1] : null,
                () -> verdict.core().stream()
                        .map(used -> new Findings.Assertion(used.line(), used.name(), used.assumption(), used.text()))
                        .toList());
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
